import { resolve } from 'node:path';

export interface NamedFile {
  path: string;
  /** What `--set` replaces in it. */
  settings?: string[];
}

const SET = '--set=';

/** The models on a command line, which also holds the program, its script and Chromium's switches. */
export function namedFiles(words: string[], folder: string): NamedFile[] {
  const files = words.filter((word) => !word.startsWith('-') && /\.(talea|ntcc|json)$/i.test(word));
  const settings = words.filter((word) => word.startsWith(SET)).map((word) => word.slice(SET.length));
  return files.map((file) => ({ path: resolve(folder, file), settings }));
}
