import { X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { bindInput } from '../../compiler/assist/binding.ts';
import type { Knob } from '../../host/protocol/devices.ts';
import type { VariableDeclaration } from '../../runtime/tree/model.ts';
import { request } from '../connection/connection.ts';
import { applyEdit } from '../document/edits.ts';
import { Button, IconButton } from '../widgets/Button.tsx';

function bind(name: string, knob: Knob | undefined): void {
  applyEdit(knob ? 'learn a knob' : 'forget a knob', (patch) => bindInput(patch, name, knob));
}

/** MIDI learn. A binding is written into the input's box, so it is saved, undone and exported with the patch. */
export function Knobs({ inputs }: { inputs: readonly VariableDeclaration[] }): ReactNode {
  const [learning, setLearning] = useState<string>();

  useEffect(() => {
    if (learning === undefined) return undefined;
    const leaving = new AbortController();
    const done = (knob: Knob | undefined): void => {
      if (leaving.signal.aborted) return;
      if (knob) bind(learning, knob);
      setLearning(undefined);
    };
    request('devices/learn', {}, { signal: leaving.signal }).then(done, () => done(undefined));
    return () => leaving.abort();
  }, [learning]);

  if (inputs.length === 0) {
    return (
      <p className="devices-hint">
        Add a box such as <code>input level: 0..100</code>, and a knob or pedal can be bound to it here.
      </p>
    );
  }
  return inputs.map(({ name, binding, at }) => (
    <div className="devices-row" key={name}>
      <code className="clipped">{name}</code>
      <span className={`devices-grow clipped ${binding && learning !== name ? 'code' : 'faint'}`}>
        {learning === name ? 'Move a knob…' : binding ? `${binding.port}.cc[${binding.controller}]` : 'No knob'}
      </span>
      {binding && !at.file && (
        <IconButton icon={X} label={`Forget the knob of ${name}`} onClick={() => bind(name, undefined)} />
      )}
      <Button
        aria-label={`Learn a knob for ${name}`}
        aria-pressed={learning === name}
        disabled={at.file !== undefined}
        title={at.file && `It is declared in ${at.file}`}
        onClick={() => setLearning(learning === name ? undefined : name)}
      >
        Learn
      </Button>
    </div>
  ));
}
