/** What an export may need beyond MiniZinc's own, by name. Each may use those before it. */
const LIBRARY: Readonly<Record<string, string>> = {
  alldifferent: 'include "alldifferent.mzn";',

  floor_mod: `% The remainder with the sign of the divisor.
function var int: floor_mod(var int: a, var int: b) =
  if is_fixed(b) /\\ lb(b) > 0 /\\ has_bounds(a) then (a - b * (lb(a) div lb(b) - 1)) mod b
  else (a mod b + b) mod b endif;`,

  floor_div: `% Division that rounds down.
function var int: floor_div(var int: a, var int: b) = (a - floor_mod(a, b)) div b;`,

  intervals: `function array[int] of var int: intervals(array[int] of var int: x) =
  [x[i + 1] - x[i] | i in 1..length(x) - 1];`,

  occurrences: `function var int: occurrences(array[int] of var int: x, array[int] of var int: motive) =
  sum(i in 0..length(x) - length(motive))(forall(k in index_set(motive))(x[i + k] = motive[k]));`,

  is_row: `include "table.mzn";
predicate is_row(array[int] of var int: x, array[int, int] of int: rows) = table(x, rows);
predicate is_row_reif(array[int] of var int: x, array[int, int] of int: rows, var bool: holds) =
  holds <-> exists(r in index_set_1of2(rows))(forall(i in index_set(x))(x[i] = rows[r, i]));`,

  accepts: `% A step is [state, item, next state]. Several may leave a state on the same item.
function var bool: accepts(array[int] of var int: x, array[int, int] of int: steps, int: start, set of int: ends)
  :: promise_total = let {
    set of int: S = index_set_1of2(steps);
    array[0..length(x), S] of var bool: taken;
    constraint forall(s in S)(not taken[0, s]);
    constraint forall(i in 1..length(x), s in S)(taken[i, s] <-> x[i] = steps[s, 2] /\\
      if i = 1 then steps[s, 1] = start else exists(t in S where steps[t, 3] = steps[s, 1])(taken[i - 1, t]) endif);
  } in exists(s in S where steps[s, 3] in ends)(taken[length(x), s]);`,
};

/** The definitions that this text calls, directly or not. */
export function libraryFor(text: string): string[] {
  const needed: string[] = [];
  for (const [name, definition] of Object.entries(LIBRARY).reverse()) {
    if ([text, ...needed].some((user) => user.includes(`${name}(`))) needed.unshift(definition);
  }
  return needed;
}
