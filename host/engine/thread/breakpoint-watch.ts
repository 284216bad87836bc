import type { Machine } from '../../../runtime/machine/contract.ts';
import type { Expression } from '../../../runtime/tree/expression.ts';
import type { UnitTrace } from '../../../runtime/tree/trace.ts';
import type { UnitResult } from '../../../runtime/tree/unit.ts';
import type { Breakpoints, UnitFlag } from '../../protocol/engine.ts';

function holds(constraint: Expression, machine: Machine): boolean {
  try {
    return machine.entails(constraint);
  } catch {
    // It may name a variable of an edit that is still waiting for its bar, or divide by zero in this unit.
    return false;
  }
}

/** Says which breakpoints a unit has hit. */
export class BreakpointWatch {
  private boxes = new Set<string>();
  private conditions: Breakpoints['conditions'] = [];
  private onConflict = false;
  /** A condition hits as it becomes true, so that the run can go on while it stays true. */
  private holding = new Set<string>();

  set({ boxes, conditions, onConflict }: Breakpoints): void {
    this.boxes = new Set(boxes);
    this.conditions = conditions;
    this.onConflict = onConflict;
  }

  forgetPast(): void {
    this.holding.clear();
  }

  hits(result: UnitResult, trace: UnitTrace, machine: Machine): UnitFlag[] {
    const flags: UnitFlag[] = [];
    const seen = new Set<string>();
    for (const at of this.boxes.size > 0 ? trace.fired : []) {
      if (at.box === undefined || at.file !== undefined || !this.boxes.has(at.box) || seen.has(at.box)) continue;
      seen.add(at.box);
      flags.push({ kind: 'breakpoint', message: 'A box with a breakpoint ran.', at });
    }
    const before = this.holding;
    this.holding = new Set();
    for (const { text, constraint } of this.conditions) {
      if (constraint === undefined || !holds(constraint, machine)) continue;
      this.holding.add(text);
      if (!before.has(text)) flags.push({ kind: 'breakpoint', message: `The breakpoint “${text}” became true.` });
    }
    if (this.onConflict && result.conflicts.length > 0) {
      flags.push({ kind: 'breakpoint', message: 'The run pauses at each conflict.' });
    }
    return flags;
  }
}
