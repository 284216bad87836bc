import { resolve } from 'node:path';

/** The models on a command line, which also holds the program, its script and Chromium's switches. */
export function namedFiles(words: string[], folder: string): string[] {
  const files = words.filter((word) => !word.startsWith('-') && /\.(talea|ntcc|json)$/i.test(word));
  return files.map((file) => resolve(folder, file));
}
