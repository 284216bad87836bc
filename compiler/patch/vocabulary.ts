import { Report } from '../diagnostics/report.ts';
import { Source } from '../diagnostics/source.ts';
import { type BoxReading, parseBox, type Vocabulary } from '../syntax/box.ts';
import { formsOf } from '../syntax/head.ts';
import { boundName, present } from '../syntax/walk.ts';
import { NO_NAMES } from '../syntax/words.ts';
import type { Patch } from './patch.ts';

const NAMING = /^\s*(?:def|const|var|cell|input|let|local|par|(?:sum|prob)(?=\s+\S+\s*(?:in\b|∈)))\s/;

/** Reads a box without knowing the rest of its patch, which is enough for one that declares or binds a name. */
export function readAlone(text: string): BoxReading {
  return parseBox(new Source(text, ''), new Report(), { definitions: NO_NAMES, variables: NO_NAMES });
}

/** The names of values that a box declares or binds. */
export function namesGivenBy(reading: BoxReading): string[] {
  if (reading.role === 'process') return formsOf(reading.process).flatMap((form) => present(boundName(form)));
  if (reading.role !== 'declaration') return [];
  const { declaration } = reading;
  if (declaration.kind === 'const') return [declaration.constant.name];
  if (declaration.kind === 'variables') return declaration.variables.map(({ name }) => name);
  return declaration.kind === 'def' ? declaration.definition.parameters.map(({ name }) => name) : [];
}

/** The name in a box that starts with `def`, even if the rest of it is broken. */
export function definedName(text: string): string | undefined {
  return /^\s*def\s+([\p{L}_][\p{L}\p{M}\p{N}_]{0,200})/u.exec(text)?.[1].normalize();
}

export function vocabularyOf(patch: Patch, usedDefinitions: Iterable<string> = []): Vocabulary {
  const definitions = new Set(usedDefinitions);
  const variables = new Set<string>();
  const texts = new Set<string>();
  for (const tab of patch.tabs) for (const { text } of tab.boxes) if (NAMING.test(text)) texts.add(text);
  for (const text of texts) {
    for (const name of present(definedName(text))) definitions.add(name);
    for (const name of namesGivenBy(readAlone(text))) variables.add(name);
  }
  return { definitions, variables };
}
