import type { Subject } from '../../host/protocol/check.ts';
import type { Formula } from '../../runtime/tree/formula.ts';
import { extendEngine } from '../run/extensions.ts';
import { useChecks } from './store.ts';

/** Whether some unit of a run could break the formula. A promise with no deadline can always be kept later. */
export function canBeBroken(formula: Formula, positive = true): boolean {
  switch (formula.kind) {
    case 'atom':
      return true;
    case 'not':
      return canBeBroken(formula.operand, !positive);
    case 'next':
      return canBeBroken(formula.operand, positive);
    case 'always':
    case 'eventually': {
      const isOpenPromise = !formula.window && (formula.kind === 'eventually') === positive;
      return !isOpenPromise && canBeBroken(formula.operand, positive);
    }
    case 'until': {
      const mustLast = positive && !formula.window;
      return canBeBroken(formula.right, positive) && (!mustLast || canBeBroken(formula.left, positive));
    }
    default: {
      const left = canBeBroken(formula.left, formula.kind === 'implies' ? !positive : positive);
      const right = canBeBroken(formula.right, positive);
      return (formula.kind === 'and') === positive ? left || right : left && right;
    }
  }
}

export function toggleWatching(subject: Subject): void {
  useChecks.setState(({ watching }) => ({
    watching: watching.includes(subject) ? watching.filter((other) => other !== subject) : [...watching, subject],
  }));
}

export function keepEngineWatching(): void {
  extendEngine('watch', useChecks.getState().watching);
  useChecks.subscribe(({ watching }, before) => {
    if (watching !== before.watching) extendEngine('watch', watching);
  });
}
