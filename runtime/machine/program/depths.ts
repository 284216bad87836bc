import type { Form } from './form.ts';
import type { Procedure } from './program.ts';

/** The most nesting, and the longest row of calls, that a shallow definition may put on the call stack. */
const DEEPEST_NESTING = 200;
const LONGEST_ROW = 16;

/** The forms that can run on the call stack of this one, as against those that a later unit starts. */
function startedAtOnce(form: Form): Form[] {
  const { process } = form;
  const delays = process.kind === 'unless' || (process.kind === 'next' && !process.delay);
  return delays ? [form] : [form, ...form.children.flatMap(startedAtOnce)];
}

/** Marks the definitions that cannot nest deeply within one unit, so that a call need not watch the stack. */
export function markShallow(procedures: Iterable<Procedure>): void {
  const depths = new Map<Procedure, number>();
  const depthOf = ({ nesting, callee }: Form): number => nesting + (callee ? (depths.get(callee) ?? Infinity) : 0);
  let open = [...procedures].map((procedure) => ({ procedure, forms: startedAtOnce(procedure.forms[0]) }));
  for (let row = 0; row < LONGEST_ROW; row++) {
    const found = open.map(({ forms }) => forms.reduce((most, form) => Math.max(most, depthOf(form)), 0));
    for (const [i, { procedure }] of open.entries()) {
      procedure.shallow = found[i] <= DEEPEST_NESTING;
      if (procedure.shallow) depths.set(procedure, found[i]);
    }
    const left = open.filter(({ procedure }) => !procedure.shallow);
    if (left.length === open.length) return;
    open = left;
  }
}
