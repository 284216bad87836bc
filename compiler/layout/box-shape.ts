import type { BoxFacts } from '../catalogue/entry.ts';
import type { Box } from '../patch/patch.ts';
import { type Size, snap, snapUp } from './geometry.ts';
import { columnsOf, type Line, wrap } from './wrap.ts';

/** How a box is drawn. It follows from the text alone, so the layout and the canvas agree without measuring. */
export interface BoxShape extends Size {
  lines: Line[];
  /** How far each port stands from the box's left edge. */
  inlets: number[];
  outlets: number[];
}

/** These match `renderer/canvas/boxes/boxes.css`. */
export const BOX_METRICS = {
  character: 7.83,
  commentCharacter: 6.6,
  line: 16,
  paddingX: 8,
  paddingY: 6,
  /** Where the first inlet and outlet stand, so that boxes with one left edge are joined by straight wires. */
  firstPort: 12,
  /** The strip under a `prob` that shows its shares. */
  shares: 16,
} as const;

const COLUMNS = { code: 60, comment: 42, heading: 96 };
/** A longer text is cut short on the canvas, and shows whole when it is edited. */
const MOST_LINES = 24;
const PORT_SPACING = 24;

/** The room that a control takes beside or under its text. */
const CONTROL_ROOM: Readonly<Record<string, { beside: number; under: number; leastWidth: number }>> = {
  button: { beside: 24, under: 0, leastWidth: 0 },
  toggle: { beside: 32, under: 0, leastWidth: 0 },
  slider: { beside: 0, under: 20, leastWidth: 176 },
  keyboard: { beside: 0, under: 60, leastWidth: 288 },
};

/** A comment's words, without the `//` that starts each line. */
function commentWords(text: string): string {
  return text.replace(/^[ \t]*\/\/ ?/gm, '');
}

export function boxShape(box: Pick<Box, 'text' | 'width' | 'about'>, facts: BoxFacts): BoxShape {
  const { paddingX, paddingY, line, firstPort, shares } = BOX_METRICS;
  const comment = facts.role === 'comment';
  const character = comment ? BOX_METRICS.commentCharacter : BOX_METRICS.character;
  const usual = !comment ? COLUMNS.code : box.about === undefined ? COLUMNS.heading : COLUMNS.comment;
  const columns = box.width ? Math.max(4, Math.floor((box.width - 2 * paddingX) / character)) : usual;
  const lines = shownLines(comment ? commentWords(box.text) : box.text, columns);
  const textWidth = character * Math.max(...lines.map(({ text }) => columnsOf(text))) + 2 * paddingX;

  const room = facts.role === 'control' ? CONTROL_ROOM[facts.slug ?? ''] : undefined;
  const weighted = showsShares(facts);
  const spacing = weighted ? shareWidth(facts) : PORT_SPACING;
  const outlets = facts.outlets.map((_, outlet) => firstPort + outlet * spacing);
  const portsWidth = Math.max(facts.inlets.length * PORT_SPACING, outlets.length * spacing);
  const width = snapUp(Math.max(32, box.width ?? textWidth + (room?.beside ?? 0), room?.leastWidth ?? 0, portsWidth));
  const height = lines.length * line + 2 * paddingY + (room?.under ?? 0) + (weighted ? shares : 0);
  return { width, height, lines, inlets: inletPlaces(facts, lines, width), outlets };
}

export function showsShares(facts: BoxFacts): boolean {
  return facts.role === 'process' && facts.slug === 'prob' && facts.outlets.length > 0;
}

/** Room for a short weight and its share: `0.25 100%`. */
function shareWidth(facts: BoxFacts): number {
  const longest = facts.outlets.reduce((most, { label }) => Math.max(most, columnsOf(label)), 1);
  return snapUp(6 * Math.min(longest, 12) + 46);
}

function shownLines(text: string, columns: number): Line[] {
  const lines = wrap(text.slice(0, 4 * MOST_LINES * columns), columns);
  if (lines.length <= MOST_LINES) return lines;
  return [...lines.slice(0, MOST_LINES - 1), { text: '…', start: text.length }];
}

/** A value inlet stands over its `?` where it can; otherwise the inlets spread from edge to edge, as in Pd. */
function inletPlaces({ inlets }: BoxFacts, lines: readonly Line[], width: number): number[] {
  const { firstPort, character } = BOX_METRICS;
  const text = lines.length === 1 ? lines[0].text : '';
  const marks = [...text.matchAll(/\?/g)].map(
    ({ index }) => firstPort + snap(columnsOf(text.slice(0, index)) * character),
  );
  const places = inlets[0]?.kind === 'process' ? [firstPort, ...marks] : marks;
  const apart = places.every((place, index) => index === 0 || place - places[index - 1] >= 16);
  if (places.length === inlets.length && apart) return places;
  const step = inlets.length > 1 ? (width - 2 * firstPort) / (inlets.length - 1) : 0;
  return inlets.map((_, inlet) => firstPort + snap(inlet * step));
}
