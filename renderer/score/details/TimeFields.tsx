import type { ReactNode } from 'react';
import { suppleRange } from '../../../compiler/score/edits.ts';
import { withContents } from '../../../compiler/score/lanes.ts';
import {
  type DurationRange,
  isSpan,
  LAST_UNIT,
  type Score,
  type ScoreObject,
  type Span,
} from '../../../compiler/score/score.ts';
import { Segmented, Select } from '../../widgets/Choice.tsx';
import { NumberField } from '../../widgets/NumberField.tsx';
import { shift } from '../editing.ts';
import { useTimeline } from '../state.ts';
import { change } from './change.ts';
import { CheckField, TextField } from './fields.tsx';

const FIRMNESS = [
  { value: 'rigid', label: 'Rigid' },
  { value: 'supple', label: 'Supple' },
] as const;

const UNITS = { integer: true, max: LAST_UNIT };

function DurationFields({ span }: { span: Span }): ReactNode {
  const { id, duration, range } = span;
  const setRange = (next: DurationRange | undefined): void => change(span, 'range of durations', { range: next });
  const setLongest = (text: string, min: number): void => {
    const max = Math.min(LAST_UNIT, Math.round(Number(text)));
    if (text === '') setRange({ min });
    else if (max >= 1) setRange({ min: Math.min(min, max), max });
  };
  return (
    <>
      <NumberField
        label="Duration"
        {...UNITS}
        min={1}
        value={duration}
        onChange={(next) => shift([id], 'end', next - duration)}
      />
      <Segmented
        label="Rigid or supple"
        value={range ? 'supple' : 'rigid'}
        options={FIRMNESS}
        onChange={(firmness) => setRange(firmness === 'rigid' ? undefined : (range ?? suppleRange(duration)))}
      />
      {range && (
        <>
          <NumberField
            label="Shortest"
            {...UNITS}
            min={1}
            value={range.min}
            onChange={(min) => setRange(range.max === undefined ? { min } : { min, max: Math.max(min, range.max) })}
          />
          <TextField
            label="Longest"
            value={String(range.max ?? '')}
            placeholder="no limit"
            onChange={(text) => setLongest(text, range.min)}
          />
        </>
      )}
    </>
  );
}

export function TimeFields({ object, score }: { object: ScoreObject; score: Score }): ReactNode {
  const room = useTimeline(({ rooms }) => rooms.get(object.id));
  const own = withContents(score, [object.id]);
  const holders = score.objects
    .filter((other) => !own.has(other.id) && (object.kind === 'point' ? isSpan(other) : other.kind === 'texture'))
    .map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      <h3 className="section-title">Time</h3>
      <div className="score-field-row">
        <NumberField
          label="Start"
          {...UNITS}
          min={0}
          value={object.start}
          onChange={(next) => shift([object.id], 'whole', next - object.start)}
        />
        <CheckField
          label="Pinned"
          checked={object.pinned === true}
          onChange={(pinned) => change(object, 'pin', { pinned: pinned || undefined })}
        />
      </div>
      {isSpan(object) && <DurationFields span={object} />}
      {holders.length > 0 && (
        <Select
          label={object.kind === 'point' ? 'On' : 'Inside'}
          value={object.parent ?? ''}
          options={object.kind === 'point' ? holders : [{ value: '', label: 'nothing' }, ...holders]}
          onChange={(parent) => change(object, 'place', { parent: parent || undefined })}
        />
      )}
      {room && (
        <p className="faint">
          May lie from unit {room.from} {room.to === null ? 'on' : `to ${room.to}`}.
        </p>
      )}
    </>
  );
}
