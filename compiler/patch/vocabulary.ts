import { boundName, present } from '../../runtime/tree/process-parts.ts';
import { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { type BoxReading, parseBox, type Vocabulary } from '../syntax/box.ts';
import { formsOf } from '../syntax/head.ts';
import { NO_NAMES } from '../syntax/words.ts';
import type { Box, Patch } from './patch.ts';

const NO_VOCABULARY: Vocabulary = { definitions: NO_NAMES, variables: NO_NAMES };
const NAMING_WORDS = 'def const var cell input let local par sum prob'.split(' ');
const NAMING = /^\s*(?:def|const|var|cell|input|let|local|par|(?:sum|prob)(?=\s+\S+\s*(?:in\b|∈)))\s/;
const DEFINING = /^\s*def\s+([\p{L}_][\p{L}\p{M}\p{N}_]{0,200})/u;

/** Reads a box without knowing the rest of its patch, which is enough for one that declares or binds a name. */
export function readAlone(text: string): BoxReading {
  return parseBox(new Source(text, ''), new Report(), NO_VOCABULARY);
}

/** The names of values that a box declares or binds. */
export function namesGivenBy(reading: BoxReading): string[] {
  if (reading.role === 'process') {
    const { process } = reading;
    return process.kind === 'local'
      ? formsOf(process).map((form) => boundName(form) ?? '')
      : present(boundName(process));
  }
  if (reading.role !== 'declaration') return [];
  const { declaration } = reading;
  if (declaration.kind === 'const') return [declaration.constant.name];
  if (declaration.kind === 'variables') return declaration.variables.map(({ name }) => name);
  return declaration.kind === 'def' ? declaration.definition.parameters.map(({ name }) => name) : [];
}

/** The name in a box that starts with `def`, even if the rest of it is broken. */
export function definedName(text: string): string | undefined {
  return DEFINING.exec(text)?.[1].normalize();
}

interface Names {
  vocabulary: Vocabulary;
  /** Without those of used files. */
  definitions: Set<string>;
  /** The boxes that had to be read to find the names, in the patch's order. */
  readings: { box: Box; source: Source; reading: BoxReading }[];
}

/** Finds the names that a patch gives, which decide how its other boxes read. */
export function readNames(patch: Patch, report: Report, file?: string, usedDefinitions: Iterable<string> = []): Names {
  const definitions = new Set<string>();
  const variables = new Set<string>();
  const readings: Names['readings'] = [];
  for (const tab of patch.tabs) {
    for (const box of tab.boxes) {
      if (!NAMING.test(box.text)) continue;
      const source = new Source(box.text, box.id, file);
      const reading = parseBox(source, report, NO_VOCABULARY);
      if (reading.role !== 'broken') readings.push({ box, source, reading });
      const defined = definedName(box.text);
      if (defined) definitions.add(defined);
      for (const name of namesGivenBy(reading)) variables.add(name);
    }
  }
  const vocabulary = { definitions: new Set(definitions), variables };
  for (const name of usedDefinitions) vocabulary.definitions.add(name);
  // With a variable called `cell`, a box that starts with that word may read differently after all.
  const shadowed = NAMING_WORDS.some((word) => variables.has(word) || vocabulary.definitions.has(word));
  return { vocabulary, definitions, readings: shadowed ? [] : readings };
}
