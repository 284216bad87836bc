import { Dice } from '../../oracle/dice.ts';

/** A small problem that draws on every function of the language. Some of its variables are not chosen. */
export function randomProblem(seed: number): string {
  const dice = new Dice(seed);
  const one = (...makers: (() => string)[]) => dice.pick(makers)();
  const small = () => `${dice.roll(-2, 3)}`;
  const variable = () => dice.pick(['x', 'y', 'v[0]', 'v[-1]']);
  const list = () => `[${dice.several(2, 3, () => (dice.percent(85) ? variable() : small()))}]`;
  const set = (): string =>
    one(
      () => 's',
      () => `{${variable()}, ${small()}}`,
      () => `union(s, {${dice.roll(0, 3)}})`,
      () => `intersection(s, {0, ${variable()}})`,
    );
  const number = (depth: number): string => {
    if (depth === 0) return dice.percent(80) ? variable() : small();
    const part = () => number(depth - 1);
    return one(
      variable,
      () => `(${part()} ${dice.pick(['+', '-', '*'])} ${part()})`,
      () => `(${part()} ${dice.pick(['div', 'mod'])} ${dice.pick(['2', '3', '-2', 'y'])})`,
      () => `${dice.pick(['floor', 'round'])}(${part()} / ${dice.pick([2, -3])})`,
      () => `${dice.pick(['abs', '-'])}(${part()})`,
      () => `${dice.pick(['min', 'max', 'total'])}(${list()})`,
      () =>
        `total(${one(...['distances(L)', 'intervals(L)', 'intervals(L, 3)'].map((f) => () => f.replace('L', list())))})`,
      () => `count(${list()}, ${part()})`,
      () => `element(${list()}, y)`,
      () => `occurrences(intervals([x, y, v[0], v[-1]]), [${dice.several(1, 2, small)}])`,
      () => `if(${rule(depth - 1)}, ${part()}, ${part()})`,
      () => `holds(${rule(depth - 1)})`,
      () => `pow(${part()}, 2)`,
      () => `size(${set()})`,
    );
  };
  const rule = (depth: number): string => {
    const comparison = () => `${number(depth)} ${dice.pick(['=', '!=', '!=', '<', '<=', '>='])} ${number(0)}`;
    if (depth === 0) return dice.percent(25) ? 'b' : comparison();
    return one(
      comparison,
      comparison,
      comparison,
      () => `(${rule(depth - 1)} ${dice.pick(['or', 'or', 'and', 'implies'])} ${rule(depth - 1)})`,
      () => `(not ${rule(depth - 1)})`,
      () => `${dice.pick(['distinct', 'sorted'])}(${list()})`,
      () => `table([x, ${variable()}], [${dice.several(4, 9, () => `[${small()}, ${small()}]`)}])`,
      () =>
        `regular(${list()}, [${dice.several(6, 10, () => `[${dice.roll(0, 1)}, ${small()}, ${dice.roll(0, 1)}]`)}], 0, {0})`,
      () => `${number(depth - 1)} in ${one(set, list, () => `${small()}..${variable()}`)}`,
      () => `subset(${set()}, ${set()})`,
      () =>
        `${one(
          () => `${set()} != ${set()}`,
          () => `${list()} != ${list()}`,
        )}`,
      () => `inScale(${number(depth - 1)}, ${one(list, () => '{0, 2, 11}')})`,
      () => `-2 < ${variable()} <= ${variable()}`,
    );
  };
  const tells = dice.several(2, 3, () => `tell ${rule(2)}`);
  const chosen = ['x', ...['y', 'v[0]', 'v[-1]', 'b', 's'].filter(() => dice.percent(70))];
  return `var x, y: -2..2\nvar v[]: 0..2\nvar b: bool\nvar s: set of 0..2\nmain = ${tells.join('\n || ')} || choose(${chosen})`;
}
