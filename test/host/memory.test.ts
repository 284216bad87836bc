import { expect, test } from 'vitest';
import { scratchFolder, talea } from '../peers/talea.ts';

test('a run that would fill the heap is stopped, with advice', () => {
  const text = 'cell c[], n: int = 0 main = !(n := n + 1 || par i in 0..9999 { c[n * 10000 + i] := 1 })';
  const folder = scratchFolder({ 'grows.ntcc': text });
  const env = { NODE_OPTIONS: '--max-old-space-size=128' };
  const { status, stderr } = talea(['run', 'grows.ntcc', '--units', 900, '--quiet'], { cwd: folder, env });
  expect([status, stderr]).toEqual([3, expect.stringContaining('nearly filled')]);
});
