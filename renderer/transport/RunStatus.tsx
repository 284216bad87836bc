import type { ReactNode } from 'react';
import { useDocument } from '../document/store.ts';
import { useRun } from '../run/store.ts';
import { setLoudness, useSynth, wakeSynth } from '../synth/output.ts';
import { Badge } from '../widgets/Badge.tsx';

function SoundStatus(): ReactNode {
  const { status, muted } = useSynth();
  if (status === 'unavailable') return <Badge tone="warning">This browser cannot run the built-in synth</Badge>;
  if (status === 'awake' && !muted) return null;
  function turnOn(): void {
    setLoudness({ muted: false });
    void wakeSynth();
  }
  return (
    <button type="button" className="transport-wake" onClick={turnOn}>
      <Badge tone="warning">The built-in synth is {muted ? 'muted' : 'off'}: click to hear it</Badge>
    </button>
  );
}

/** Whatever makes the music differ from what the canvas and the transport show. */
export function RunStatus(): ReactNode {
  const running = useRun((run) => run.state !== 'stopped');
  const waitsFor = useRun((run) => (run.editWaits ? run.settings.swapAt : undefined));
  const tempo = useRun((run) => Math.round(run.tempo));
  const ownTempo = useDocument((document) => Math.round(document.patch.tempo));
  const compiles = useDocument((document) => document.compilation.model !== undefined);
  return (
    <div className="transport-status" role="status">
      {running && !compiles && <Badge tone="warning">The last version without mistakes plays on</Badge>}
      {running && waitsFor && <Badge tone="accent">The edit waits for the next {waitsFor}</Badge>}
      {running && tempo !== ownTempo && <span className="soft numeric">Tempo now {tempo}</span>}
      {running && <SoundStatus />}
    </div>
  );
}
