import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../host/files/decode.ts';
import { readText } from '../../../host/files/read.ts';
import { readLines } from '../../../host/files/read-lines.ts';
import { MAX_INPUT_LINE_BYTES, MAX_MODEL_BYTES } from '../../../host/limits.ts';
import { Refusal } from '../../../host/refusal.ts';
import { InputLines } from '../../../host/run/input-lines.ts';
import { node, scratchFolder, TALEA } from '../../peers/talea.ts';
import { SAVED_AS } from './encodings.ts';

const TEXT = '// “Chœur” – 5 €\nvar période: 0..9\n\nmain = skip\n';
const folder = scratchFolder();

function saved(content: string | Buffer): string {
  writeFileSync(join(folder, 'file'), content);
  return join(folder, 'file');
}

describe.each(Object.entries(SAVED_AS))('%s', (_name, save) => {
  test('reads as the same text', () => {
    expect(readText(saved(save(TEXT)))).toBe(TEXT);
  });

  test('reads as the same lines, across many chunks', () => {
    const long = TEXT.repeat(9000);
    expect([...readLines(saved(save(long)))].flat().join('\n')).toBe(long);
  });
});

test('a line end that two chunks share is one line end', () => {
  const first = 'x'.repeat(2 ** 16 - 1);
  expect([...readLines(saved(`${first}\r\ny`))].flat()).toEqual([first, 'y']);
});

test('a file with lines in UTF-8 and in Windows-1252 reads rightly in both', () => {
  const bytes = Buffer.concat([Buffer.from('été\n'), SAVED_AS['Windows-1252']('œuvre\n')]);
  expect(decodeText(bytes, 'x')).toBe('été\nœuvre\n');
});

test.each([
  ['{\\rtf1\\ansi main = skip}', 'rich text'],
  ['MThd\0\0\0\x06', 'a MIDI file'],
  ['PK\x03\x04', 'zip archive'],
  ['\xff\xfe\0\0m\0\0\0', 'UTF-32'],
  [`${'main = skip\n'.repeat(200)}\0\0\0\0`, 'damaged'],
])('what is no text is refused with its cause: %#', (content, cause) => {
  expect(() => decodeText(Buffer.from(content, 'latin1'), 'piece.ntcc')).toThrow(new RegExp(`^piece.ntcc: .*${cause}`));
});

test('a pile of accents is parted once, and then reads the same', () => {
  const once = decodeText(Buffer.from(`x${'\u0316\u0301'.repeat(100_000)}`), 'x');
  expect(Math.max(...once.split('\u034f').map((part) => part.length))).toBe(31);
  expect(decodeText(Buffer.from(once), 'x')).toBe(once);
});

test.each([
  ['returns', '\r'],
  ['lines in Windows-1252', '\xa0\n'],
])('millions of %s are read in a small heap', (_name, piece) => {
  const path = join(
    scratchFolder({ 'a.ntcc': Buffer.from(`${piece.repeat(3_000_000)}main = skip`, 'latin1') }),
    'a.ntcc',
  );
  expect(node(['--max-old-space-size=64', TALEA, 'run', path, '--quiet'])).toMatchObject({ status: 0, stderr: '' });
});

test('a missing file and a folder are told apart', () => {
  expect(() => readText(join(folder, 'absent'))).toThrow('there is no such file');
  expect(() => readText(folder)).toThrow('it is a folder');
});

test('a file or a line past its limit is refused as a limit', () => {
  const path = saved('');
  truncateSync(path, MAX_MODEL_BYTES + 1);
  expect(() => readText(path)).toThrow(expect.objectContaining({ kind: 'limit' }));
  const lines = readLines(saved(`{}\n${'x'.repeat(2 * MAX_INPUT_LINE_BYTES)}`));
  expect(() => [...lines]).toThrow(/file:2:1: the line is longer than 1 MB/);
});

test('mutated JSON Lines give inputs or a refusal with a place, and nothing else', () => {
  const sample = '{"key": 60, "chord": [60, 64], "pédale": true}\n{}\n{"fader[2]": -0.5}\n';
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.constantFrom(...Object.values(SAVED_AS)), edits, (save, changes) => {
    const bytes = save(sample);
    for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
    const path = saved(bytes);
    try {
      const lines = new InputLines(path);
      for (let inputs = lines.next(); inputs; inputs = lines.next()) {
        for (const value of Object.values(inputs).flat()) expect(['number', 'boolean']).toContain(typeof value);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(error.message.startsWith(`${path}:`)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
