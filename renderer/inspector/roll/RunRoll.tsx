import type { ReactNode } from 'react';
import { formatCount } from '../../../runtime/tree/numerals.ts';
import { useDocument } from '../../document/store.ts';
import type { RunHistory } from '../../run/history.ts';
import { placeNotes } from '../../run/sounds.ts';
import type { TimeAxis } from '../chart/time-axis.ts';
import { type Chart, UnitChart } from '../chart/UnitChart.tsx';
import { drawKeys, drawNotes, type HeardNote, rangeOf } from './draw-roll.ts';
import { heardNotes } from './heard-notes.ts';

/** Notes that began this many units before the view are still found. They also steady the range of pitches. */
const LOOK_BACK = 128;

function rollOf(history: RunHistory, axis: TimeAxis, keyboards: readonly string[]): Chart {
  const first = Math.max(history.first, axis.start - LOOK_BACK);
  const records = Array.from({ length: axis.end - first }, (_, place) => history.record(first + place) ?? []).flat();
  const played = placeNotes(
    records.map(({ result }) => result),
    first,
  );
  const heard = heardNotes(
    records.map(({ inputs }) => inputs),
    first,
    keyboards,
  );
  const range = rangeOf([...played, ...heard]);
  const inView = ({ start, length }: HeardNote): boolean => start + length > axis.start;
  const [playedInView, heardInView] = [played.filter(inView), heard.filter(inView)];
  return {
    label: `Piano roll: ${formatCount(playedInView.length, 'note')} played, ${heardInView.length} heard`,
    drawBehind: (pen) => drawKeys(pen, range),
    draw: (pen) => drawNotes(pen, axis, range, playedInView, heardInView),
  };
}

/** What the run played and what it heard. */
export function RunRoll(): ReactNode {
  const controls = useDocument((document) => document.compilation.controls);
  const keyboards = controls
    .filter(({ kind, gives }) => kind === 'keyboard' && gives !== 'port')
    .map(({ input }) => input);
  return (
    <UnitChart chart={(history, axis) => rollOf(history, axis, keyboards)}>
      <div className="inspector-legend" aria-hidden>
        <i data-kind="played" /> played <i data-kind="heard" /> heard
      </div>
    </UnitChart>
  );
}
