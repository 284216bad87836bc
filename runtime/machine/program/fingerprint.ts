import type { Process } from '../../tree/process.ts';

/** What a node of the tree holds besides its own meaning. */
const IGNORED = new Set(['at', 'spelling', 'body', 'parts']);

/** Four words that follow from a text, the same on every machine. Each is a multiplicative hash, well stirred. */
export function hashWords(text: string): number[] {
  const words = [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x452821e6];
  const factors = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f];
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    for (let lane = 0; lane < 4; lane++) {
      const mixed = Math.imul(words[lane] ^ code, factors[lane]);
      words[lane] = mixed ^ (mixed >>> 15);
    }
  }
  return words.map((word, lane) => {
    const mixed = Math.imul(word ^ (words[(lane + 1) & 3] >>> 11), 0x2c1b3c6d);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39);
    return again ^ (again >>> 16);
  });
}

export function digest(text: string): string {
  return hashWords(text)
    .slice(0, 3)
    .map((word) => (word >>> 0).toString(36))
    .join('.');
}

/** A form without its place, its spelling and the processes that it starts: what text and patch have in common. */
export function headOf(process: Process): string {
  return canonical(process);
}

function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([key, part]) => part !== undefined && !IGNORED.has(key));
  const fields = entries.map(([key, part]) => `${key}:${canonical(part)}`).filter((field) => field !== 'options:{}');
  return `{${fields.sort().join()}}`;
}
