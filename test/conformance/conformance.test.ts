import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Note, StoreReadings } from '../../runtime/tree/unit.ts';
import { scratchFolder, talea } from '../peers/talea.ts';

interface Line {
  store: StoreReadings;
  notes: Note[];
  conflict: boolean;
}

const CASES = join(import.meta.dirname, 'cases');
const words = (text: string) => text.split(/\s+/).filter(Boolean);

function holds({ store, notes, conflict }: Line, claim: string): boolean {
  if (claim === 'conflict') return conflict;
  const [name, wanted] = claim.split('=');
  if (name === 'notes') {
    const detailed = wanted.includes('/');
    const played = notes.map((n) => (detailed ? `${n.pitch}/${n.velocity}/${n.length}/${n.channel}` : `${n.pitch}`));
    return played.sort().join() === wanted.split(',').sort().join();
  }
  const reading = store[name];
  if (reading === undefined) return wanted === '?' || wanted === '{}';
  if (typeof reading !== 'object') return String(reading) === wanted;
  if ('has' in reading) return `{${reading.has.toSorted((a, b) => a - b)}}` === wanted;
  return wanted === '?' || wanted === `${reading.min}..${reading.max}`;
}

const SECTIONS: Record<string, (model: string, head: string, rows: string[], input: string[]) => void> = {
  run(model, head, rows, input) {
    const [units, ...flags] = words(head);
    const { status, stderr, lines } = talea([
      'run',
      model,
      '--json',
      '--seed',
      1,
      '--units',
      units,
      ...input,
      ...flags,
    ]);
    const stops = rows.some((row) => row.includes('conflict')) && !flags.includes('--on-conflict');
    expect(status, stderr).toBe(stops ? 1 : 0);
    for (const [unit, ...claims] of rows.map(words)) {
      const line: Line = lines[Number.parseInt(unit, 10)];
      expect(line.conflict, `a conflict in unit ${unit}`).toBe(claims.includes('conflict'));
      const broken = claims.filter((claim) => !holds(line, claim));
      expect(broken, JSON.stringify(line)).toEqual([]);
    }
  },
  share(model, units, rows) {
    const { status, stderr, lines } = talea(['run', model, '--json', '--seed', 1, '--units', units]);
    expect([status, lines.length], stderr).toEqual([0, Number(units)]);
    for (const [share, ...claims] of rows.map(words)) {
      const wanted = Number(share);
      const found = lines.filter((line) => claims.every((claim) => holds(line, claim))).length / lines.length;
      const fiveSigma = 5 * Math.sqrt((wanted * (1 - wanted)) / lines.length);
      expect(Math.abs(found - wanted), claims.join(' ')).toBeLessThanOrEqual(fiveSigma);
    }
  },
  error(model, wanted, rows) {
    const { status, stderr } = talea(['run', model, '--quiet', '--units', 4]);
    expect(status, stderr).toBe(Number(wanted));
    expect(stderr).not.toMatch(/\n\s+at /);
    for (const row of rows) expect(stderr).toContain(row);
  },
  check(model, formula, [verdict]) {
    const { status, stderr, lines } = talea(['check', model, '--json', '--property', formula]);
    expect([status, lines.at(-1)?.verdict], `${formula} ${stderr}`).toEqual([verdict === 'holds' ? 0 : 1, verdict]);
    if (verdict !== 'holds') expect(lines.at(-1).trace.length).toBeGreaterThan(0);
  },
  probability(model, formula, [row]) {
    const [min, max] = words(row).map(Number);
    const { stderr, lines } = talea(['check', model, '--json', '--probability', formula]);
    expect(Math.abs(lines.at(-1)?.min - min), `${formula} ${stderr}`).toBeLessThan(1e-5);
    expect(Math.abs(lines.at(-1)?.max - max), formula).toBeLessThan(1e-5);
  },
  solve(model, flags, [count]) {
    const { stderr, lines } = talea(['solve', model, '--json', '--all', '--count', ...words(flags)]);
    expect(lines.at(-1), stderr).toMatchObject({ count: Number(count), complete: true });
  },
};

describe.each(readdirSync(CASES))('%s', (file) => {
  for (const text of readFileSync(join(CASES, file), 'utf8').split(/^=== /m).slice(1)) {
    const [first, ...sections] = text.split(/^--- /m);
    const [name, ...source] = first.split('\n');
    test(name, () => {
      const folder = scratchFolder({ 'case.ntcc': source.join('\n') });
      let input: string[] = [];
      for (const section of sections) {
        const [header, ...rows] = section.trim().split('\n');
        const [kind, ...head] = header.split(' ');
        if (kind === 'input') {
          input = ['--input', join(folder, 'input.jsonl')];
          writeFileSync(input[1], `${rows.join('\n')}\n`);
        } else SECTIONS[kind](join(folder, 'case.ntcc'), head.join(' '), rows, input);
      }
    });
  }
});
