import type { ReactNode } from 'react';
import { FIRST_NOTE } from '../../../compiler/score/edits.ts';
import type { Content, Texture } from '../../../compiler/score/score.ts';
import { useDocument } from '../../document/store.ts';
import { noteName } from '../../inspector/readings.ts';
import { Segmented } from '../../widgets/Choice.tsx';
import { NumberField } from '../../widgets/NumberField.tsx';
import { change } from './change.ts';
import { TextField } from './fields.tsx';

const KINDS = [
  { value: 'note', label: 'Note' },
  { value: 'process', label: 'Process' },
  { value: 'none', label: 'Nothing' },
] as const;

function firstProcess(): string {
  const definitions = useDocument.getState().compilation.model?.definitions ?? [];
  const own = definitions.find(({ name, parameters }) => parameters.length === 0 && !/^(Score|Cue)_/.test(name));
  return own?.name ?? '!play(C4)';
}

export function ContentFields({ texture }: { texture: Texture }): ReactNode {
  const { content } = texture;
  const set = (next: Content | undefined): void => change(texture, 'content', { content: next });
  const choose = (kind: (typeof KINDS)[number]['value']): void => {
    if (kind === (content?.kind ?? 'none')) return;
    set(kind === 'none' ? undefined : kind === 'note' ? FIRST_NOTE : { kind, text: firstProcess() });
  };
  return (
    <>
      <h3 className="section-title">Plays</h3>
      <Segmented label="Plays" value={content?.kind ?? 'none'} options={KINDS} onChange={choose} />
      {content?.kind === 'process' && (
        <TextField
          label="Runs"
          code
          value={content.text}
          placeholder="Drone(C3)"
          onChange={(text) => set({ ...content, text })}
        />
      )}
      {content?.kind === 'note' && (
        <>
          <div className="score-field-row">
            <NumberField
              label="Pitch"
              integer
              min={0}
              max={127}
              value={content.pitch}
              onChange={(pitch) => set({ ...content, pitch })}
            />
            <span className="code soft">{noteName(content.pitch)}</span>
          </div>
          <NumberField
            label="Velocity"
            integer
            min={1}
            max={127}
            value={content.velocity}
            onChange={(velocity) => set({ ...content, velocity })}
          />
          <NumberField
            label="Channel"
            integer
            min={1}
            max={16}
            value={content.channel}
            onChange={(channel) => set({ ...content, channel })}
          />
        </>
      )}
    </>
  );
}
