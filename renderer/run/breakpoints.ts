import { compileCondition } from '../../compiler/fragments.ts';
import type { Breakpoints } from '../../host/protocol/engine.ts';
import { useDocument } from '../document/store.ts';
import { command } from './command.ts';
import { useRun } from './store.ts';

export function changeBreakpoints(change: Partial<Breakpoints>): void {
  const breakpoints = { ...useRun.getState().breakpoints, ...change };
  useRun.setState({ breakpoints });
  void command({ kind: 'breakpoints', breakpoints });
}

export function toggleBreakpoint(box: string): void {
  const { boxes } = useRun.getState().breakpoints;
  changeBreakpoints({ boxes: boxes.includes(box) ? boxes.filter((other) => other !== box) : [...boxes, box] });
}

/** Returns what is wrong with the text, if it cannot be a breakpoint. */
export function addCondition(text: string): string | undefined {
  const { model } = useDocument.getState().compilation;
  if (!model) return 'The patch has a mistake. Put that right first.';
  const { value, diagnostics } = compileCondition(text, model);
  if (!value) return diagnostics[0].message;
  const others = useRun.getState().breakpoints.conditions.filter((condition) => condition.text !== text);
  changeBreakpoints({ conditions: [...others, { text, constraint: value }] });
  return undefined;
}

export function removeCondition(text: string): void {
  changeBreakpoints({ conditions: useRun.getState().breakpoints.conditions.filter((other) => other.text !== text) });
}

/** After an edit: a box may be gone, and a condition may have lost or regained its variables. */
export function reviseBreakpoints(): void {
  const { boxes, conditions } = useRun.getState().breakpoints;
  const { model, boxes: present } = useDocument.getState().compilation;
  if (!model || boxes.length + conditions.length === 0) return;
  changeBreakpoints({
    boxes: boxes.filter((box) => present.has(box)),
    conditions: conditions.map(({ text }) => ({ text, constraint: compileCondition(text, model).value })),
  });
}
