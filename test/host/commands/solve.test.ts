import { describe, expect, it } from 'vitest';
import { scratchFolder, talea } from '../../peers/talea.ts';

const PAIRS = 'const top = 3\nvar x, y: 0..top\nmain = tell x + 1 < y || choose(x, y)';
/** The best comes at once, but to show that it is the best takes for ever. */
const PIGEONS = (options: string) => `var v[]: 0..19
const all = 0..20
main = choose([v[i] for i in all], minimize: total([total([holds(v[i] = v[j]) for j in all if j > i]) for i in all])${options})`;

const solve = (text: string, flags = '') =>
  talea(['solve', 'p.ntcc', ...flags.split(' ').filter(Boolean)], { cwd: scratchFolder({ 'p.ntcc': text }) });

describe('talea solve', () => {
  it('prints one solution, all of them, or their count', () => {
    expect(solve(PAIRS).stdout).toMatch(/^x = \d, y = \d\n1 solution; --all looks for more.\n$/);
    const { status, lines } = solve(PAIRS, '--all --json');
    expect([status, lines.pop()]).toEqual([0, { count: 3, complete: true }]);
    expect(lines.map(({ solution: { x, y } }) => `${x}${y}`).sort()).toEqual(['02', '03', '13']);
    expect(solve(PAIRS, '--count --set top=4').stdout).toBe('6 solutions in all.\n');
  });

  it('writes members that follow each other together', () => {
    const model =
      'var v[], g[,]: 5..5 var s: set of 0..0 main = tell 0 in s || choose(v[0], v[1], v[3], g[1, 2], g[1, 3], s)';
    expect(solve(model).stdout).toContain('v[0..1] = 5 5, v[3] = 5, g[1,2..3] = 5 5, s = {0}\n');
  });

  it('shows what propagation leaves', () => {
    expect(solve(PAIRS, '--domains').stdout).toBe('x: 0..1\ny: 2..3\n');
    expect(solve(PAIRS, '--domains --all').status).toBe(2);
  });

  it('prints the best solution last', () => {
    const { status, lines } = solve(PAIRS.replace('(x, y)', '(x, y, values: "up", maximize: x + y)'), '--json');
    expect([status, ...lines.slice(-2)]).toEqual([
      0,
      { solution: { x: 1, y: 3 }, objective: 4 },
      { count: 3, complete: true, objective: 4 },
    ]);
  });

  it('repeats a random order by its seed', () => {
    const first = (seed: number) => solve('var x: 0..9999 main = choose(x, values: "random")', `--seed ${seed}`).stdout;
    expect(new Set([first(1), first(1), first(2)]).size).toBe(2);
  });

  it('ends with 1 where there is no solution, and names only the rules that clash', () => {
    const model =
      'var x, y, z, w: 0..1\nmain = tell x != y\n|| tell w = 1\n|| tell y != z\n|| tell z != x || choose(x, y, z)';
    const { status, lines, stderr } = solve(model, '--json');
    expect([status, lines]).toEqual([1, [{ count: 0, complete: true }]]);
    expect(stderr.match(/tell \w .*/g)).toEqual(['tell x != y', 'tell y != z', 'tell z != x']);
  });

  it.each([
    ['', '--time-limit 0.5'],
    [', seconds: 0.5', ''],
    [', failures: 2000', ''],
  ])('ends with 3 at a limit (%s%s), keeping the best so far', (options, flags) => {
    const { status, lines } = solve(PIGEONS(options), `--json ${flags}`);
    const closing = lines.pop();
    expect([status, closing.complete, closing.count]).toEqual([3, false, lines.length]);
    expect(closing.objective).toBe(lines.at(-1)?.objective);
  });

  it.each([
    ['main = play(60)', '', 'nothing to solve'],
    [PAIRS, '--time-limit 0', '--time-limit'],
    ['var i, v[]: 0..3\nmain = choose(v[i])', '', 'p.ntcc:2:8'],
  ])('ends with 2 for %j %s', (text, flags, message) => {
    const { status, stderr } = solve(text, flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
