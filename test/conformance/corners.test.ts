import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileFile } from '../../compiler/compile.ts';
import { convertFile } from '../../compiler/convert/convert-file.ts';
import type { ConflictPolicy } from '../../runtime/machine/contract.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import type { Note, Reading } from '../../runtime/tree/unit.ts';

function readingText(reading: Reading): string {
  if (typeof reading !== 'object') return String(reading);
  if ('min' in reading) return `${reading.min}..${reading.max}`;
  return `{${reading.has}}${reading.lacks ? `-{${reading.lacks}}` : ''}`;
}

function noteText({ pitch, velocity, length, channel }: Note): string {
  return `#${pitch}/${velocity}/${length}/${channel}`.replace(/\/100\/1\/1$/, '');
}

/** Each unit's store, its `#` notes, `C` for a conflict and `W` for a warning; `-` if there is nothing. */
function runText(text: string, file: string, { gives, policy, inputs = '[]' }: Record<string, string>): string {
  const { model, diagnostics } = compileFile(text, { file });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const machine = createMachine(model, { onConflict: policy as ConflictPolicy });
  const units = gives.split(' | ').map((_, unit) => {
    const { notes, conflicts, warnings } = machine.step(JSON.parse(inputs)[unit]);
    const store = Object.entries(machine.store()).sort(([first], [second]) => (first < second ? -1 : 1));
    const words = [...store.map(([name, reading]) => `${name}=${readingText(reading)}`), ...notes.map(noteText)];
    if (conflicts.length > 0) words.push('C');
    if (warnings.length > 0) words.push('W');
    return words.join(' ') || '-';
  });
  return units.join(' | ');
}

for (const block of readFileSync(join(import.meta.dirname, 'corners.txt'), 'utf8')
  .trim()
  .split(/\r?\n\r?\n/)) {
  const [text, ...rows] = block.split(/\r?\n/);
  const fields = Object.fromEntries(rows.map((row) => row.split(/ (.*)/)));
  test(text, () => {
    const patch = convertFile(text, 'talea', { file: 'm.ntcc' }).value;
    const forms = {
      'text.ntcc': text,
      'patch.talea': patch,
      'printed.ntcc': convertFile(patch, 'ntcc', { file: 'm.talea' }).value,
      'tree.json': JSON.stringify(compileFile(text, { file: 'm.ntcc' }).model),
    };
    for (const [file, form] of Object.entries(forms)) expect(runText(form, file, fields), file).toBe(fields.gives);
  });
}
