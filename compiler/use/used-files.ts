import { readPatch } from '../patch/file.ts';
import type { Patch } from '../patch/patch.ts';
import { tokenize } from '../syntax/lexer.ts';

const USE = /^\s*use/;

/** The paths in the `use` declarations of a patch, of a saved patch or of a text model. */
export function usedPaths(model: string | Patch): string[] {
  if (typeof model !== 'string') {
    const boxes = model.tabs.flatMap((tab) => tab.boxes.filter(({ text }) => USE.test(text)));
    return [...new Set(boxes.flatMap(({ text }) => pathsIn(text)))];
  }
  if (!model.includes('use')) return [];
  if (!/^\s*\{/.test(model)) return [...new Set(pathsIn(model))];
  const { value } = readPatch(model);
  return value ? usedPaths(value) : [];
}

function pathsIn(text: string): string[] {
  const { tokens } = tokenize(text);
  const follows = (index: number): boolean => tokens[index - 1]?.kind === 'name' && tokens[index - 1].value === 'use';
  return tokens.filter(({ kind }, index) => kind === 'text' && follows(index)).map(({ value }) => value);
}

/** The ending of a file's name in lower case, without its dot. */
export function endingOf(file: string): string {
  return /\.([^./\\]*)$/.exec(file)?.[1].toLowerCase() ?? '';
}
