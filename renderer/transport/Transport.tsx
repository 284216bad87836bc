import { Dices, OctagonX, Pause, Play, Square, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { FASTEST_TEMPO, SLOWEST_TEMPO } from '../../runtime/tree/outputs.ts';
import { runAction, tooltipOf } from '../actions/registry.ts';
import { editDraft } from '../document/edits.ts';
import { useDocument } from '../document/store.ts';
import { type RunState, shownUnit, useRun } from '../run/store.ts';
import { isPlaying, newSeed } from '../run/transport.ts';
import { IconButton } from '../widgets/Button.tsx';
import { NumberField } from '../widgets/NumberField.tsx';
import { RunSettings } from './RunSettings.tsx';
import './transport.css';

function setSeed(seed: number): void {
  editDraft('change the seed', (patch) => {
    patch.seed = seed;
  });
}

function setTempo(tempo: number): void {
  editDraft('change the tempo', (patch) => {
    patch.tempo = tempo;
  });
}

/** The transport plays a finished run while one is open, so it then shows that run's place. */
function placeOf(run: RunState): { state: RunState['state']; unit: number } {
  if (run.finishedRun) return { state: run.replaying ? 'playing' : 'paused', unit: shownUnit(run) ?? 0 };
  return { state: run.state, unit: run.state === 'stopped' ? 0 : Math.max(0, run.liveUnit) };
}

function Position(): ReactNode {
  const { state, unit } = useRun(useShallow(placeOf));
  const beatsInBar = useRun((run) => run.settings.beatsInBar);
  const division = useDocument((document) => document.patch.division);
  const beat = Math.floor(unit / division);
  return (
    <div className="transport-position numeric" data-state={state} title="Bar and beat, and the unit">
      <strong>
        {Math.floor(beat / beatsInBar) + 1}.{(beat % beatsInBar) + 1}
      </strong>
      <span>{state === 'stopped' ? 'stopped' : `unit ${unit}`}</span>
    </div>
  );
}

export function Transport(): ReactNode {
  const playing = useRun(isPlaying);
  const tempo = useDocument((document) => document.patch.tempo);
  const seed = useDocument((document) => document.patch.seed);
  const button = (id: string): { title: string; onClick: () => void } => ({
    title: tooltipOf(id),
    onClick: () => void runAction(id),
  });
  return (
    <fieldset className="transport" aria-label="Transport">
      <IconButton
        look="primary"
        className="transport-play"
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        {...button('run.playPause')}
      />
      <IconButton icon={Square} label="Stop" {...button('transport.stop')} />
      <IconButton icon={StepForward} label="Step" {...button('run.step')} />
      <Position />
      <NumberField label="Tempo" value={tempo} min={SLOWEST_TEMPO} max={FASTEST_TEMPO} digits={4} onChange={setTempo} />
      <NumberField label="Seed" value={seed} min={0} max={2 ** 31 - 1} integer digits={5} onChange={setSeed} />
      <IconButton icon={Dices} label="New seed, for the next start" onClick={() => setSeed(newSeed())} />
      <RunSettings />
      <IconButton icon={OctagonX} label="Panic" {...button('run.panic')} />
    </fieldset>
  );
}
