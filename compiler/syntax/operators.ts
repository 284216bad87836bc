import type { BinaryOperator, Expression } from '../../runtime/tree/expression.ts';

/** How tightly each kind of expression binds, from the loosest. */
export const LEVEL = {
  implies: 1,
  or: 2,
  and: 3,
  until: 4,
  not: 5,
  comparison: 6,
  range: 7,
  sum: 8,
  product: 9,
  sign: 10,
  atom: 11,
} as const;

export const BINARY_LEVELS: Readonly<Record<BinaryOperator, number>> = {
  implies: LEVEL.implies,
  or: LEVEL.or,
  and: LEVEL.and,
  '=': LEVEL.comparison,
  '!=': LEVEL.comparison,
  '<': LEVEL.comparison,
  '<=': LEVEL.comparison,
  '>': LEVEL.comparison,
  '>=': LEVEL.comparison,
  in: LEVEL.comparison,
  '+': LEVEL.sum,
  '-': LEVEL.sum,
  '*': LEVEL.product,
  '/': LEVEL.product,
  div: LEVEL.product,
  mod: LEVEL.product,
};

/** The most operands that are joined strictly from the left. The printer brackets longer runs to keep their shape. */
export const LONGEST_RUN = 100;
const GROUP = 16;

/** An operand with the operator before it; the first operand's is ignored. */
export interface Term {
  operator: BinaryOperator;
  operand: Expression;
}

type Join = (operator: BinaryOperator, left: Expression, right: Expression) => Expression;

/** Joins `a + b - c …`. A very long run is grouped, so that the tree stays shallow enough for any walk over it. */
export function joinRun(terms: readonly Term[], join: Join): Expression {
  const regroupable = terms.every(({ operator }) => operator !== '/' && operator !== 'div' && operator !== 'mod');
  let rest = terms;
  if (regroupable && terms.length > LONGEST_RUN) {
    while (rest.length > GROUP) rest = grouped(rest, join);
  }
  return joinFromLeft(rest, join);
}

function grouped(terms: readonly Term[], join: Join): Term[] {
  const groups: Term[] = [];
  for (let start = 0; start < terms.length; start += GROUP) {
    const members = terms.slice(start, start + GROUP);
    const { operator } = members[0];
    // a - b - c + d is a - (b + c - d).
    const inner = start > 0 && operator === '-' ? members.map(flipSign) : members;
    groups.push({ operator, operand: joinFromLeft(inner, join) });
  }
  return groups;
}

function flipSign({ operator, operand }: Term): Term {
  return { operator: operator === '-' ? '+' : '-', operand };
}

function joinFromLeft(terms: readonly Term[], join: Join): Expression {
  let joined = terms[0].operand;
  for (let position = 1; position < terms.length; position++) {
    joined = join(terms[position].operator, joined, terms[position].operand);
  }
  return joined;
}
