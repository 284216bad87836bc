import type { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { grown, NONE } from '../grouping.ts';
import { type BoxReading, parseBox, type Vocabulary } from '../syntax/box.ts';
import { NO_NAMES } from '../syntax/words.ts';
import type { Box, Patch, Tab, Wire } from './patch.ts';
import { vocabularyOf } from './vocabulary.ts';

export interface ReadBox {
  box: Box;
  tab: Tab;
  source: Source;
  /** What it was read with, to read it again in the same way. */
  vocabulary: Vocabulary;
  reading: BoxReading;
  /** Every wire of its tab that ends on it or starts from it, in the patch's order, fitting or not. */
  incoming: Wire[];
  outgoing: Wire[];
}

export interface ReadOptions {
  /** Set when the patch is one that the model uses. */
  file?: string;
  usedDefinitions?: Iterable<string>;
}

/** Parses every box, by id. */
export function readBoxes(
  patch: Patch,
  report: Report,
  { file, usedDefinitions }: ReadOptions = {},
): Map<string, ReadBox> {
  const vocabulary = vocabularyOf(patch, usedDefinitions);
  const boxes = new Map<string, ReadBox>();
  for (const tab of patch.tabs) {
    for (const box of tab.boxes) {
      const source = new Source(box.text, box.id, file);
      const reading = parseBox(source, report, vocabulary);
      boxes.set(box.id, { box, tab, source, vocabulary, reading, incoming: NONE, outgoing: NONE });
    }
    for (const wire of tab.wires) {
      const from = boxes.get(wire.from);
      const to = boxes.get(wire.to);
      if (from?.tab !== tab || to?.tab !== tab) continue;
      from.outgoing = grown(from.outgoing, wire);
      to.incoming = grown(to.incoming, wire);
    }
  }
  for (const read of boxes.values()) settleBareName(read, report);
  return boxes;
}

/** One word may be a call or a value. Its wires settle that; without wires, an unknown capitalised word is a call. */
function settleBareName(read: ReadBox, report: Report): void {
  const { reading, vocabulary, incoming, outgoing } = read;
  if (reading.size !== 2) return;
  let definitions: ReadonlySet<string> | undefined;
  if (reading.role === 'process' && reading.process.kind === 'call') {
    const isValue = incoming.length === 0 && outgoing.length > 0 && vocabulary.variables.has(reading.process.name);
    if (isValue) definitions = NO_NAMES;
  } else if (reading.role === 'value' && reading.inlets.length === 0) {
    const { expression } = reading;
    const name = expression.kind === 'name' ? expression.name : expression.kind === 'number' && expression.spelling;
    if (!name || outgoing.length > 0) return;
    const looksDefined = expression.kind === 'name' && /^\p{Lu}[^.]*$/u.test(name) && !vocabulary.variables.has(name);
    if (incoming.length > 0 || looksDefined) definitions = new Set([name]);
  }
  if (!definitions) return;
  read.vocabulary = { ...vocabulary, definitions };
  read.reading = parseBox(read.source, report, read.vocabulary);
}
