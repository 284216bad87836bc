import { Fault } from '../../store/faults.ts';
import type { Variable } from '../../store/variable.ts';
import type { Expression } from '../../tree/expression.ts';
import { subexpressions } from '../../tree/subexpressions.ts';
import type { Core } from '../core.ts';
import type { Frame } from '../frame.ts';
import { compileItems } from './evaluate.ts';
import { compileLocate, isReference } from './locate.ts';
import type { Names } from './names.ts';

/** The variables that expressions name, as far as their indexes are known. */
export type Mentions = (frame: Frame) => Variable[];

type Gather = (frame: Frame, into: Set<Variable>) => void;

export function compileMentions(core: Core, expressions: readonly Expression[], names: Names | undefined): Mentions {
  const gatherers = expressions.flatMap((expression) => gatherersOf(core, expression, names));
  return (frame) => {
    const found = new Set<Variable>();
    gatherAll(gatherers, frame, found);
    return [...found];
  };
}

function gatherAll(gatherers: readonly Gather[], frame: Frame, into: Set<Variable>): true {
  for (const gather of gatherers) {
    try {
      gather(frame, into);
    } catch (error) {
      // A part that evaluation would skip, as behind a false `and`, may well have no meaning.
      if (!(error instanceof Fault)) throw error;
    }
  }
  return true;
}

function gatherersOf(core: Core, expression: Expression, names: Names | undefined): Gather[] {
  if (expression.kind === 'comprehension') {
    const { inner, each } = compileItems(core, { ...expression, condition: undefined }, names);
    const [over, ...rest] = subexpressions(expression);
    const perItem = rest.flatMap((part) => gatherersOf(core, part, inner));
    const items: Gather = (frame, into) => each(frame, (bound) => gatherAll(perItem, bound, into));
    return [...gatherersOf(core, over, names), items];
  }
  const nested = subexpressions(expression).flatMap((part) => gatherersOf(core, part, names));
  if (!isReference(core, expression, names)) return nested;
  const locate = compileLocate(core, expression, names);
  const own: Gather = (frame, into) => {
    const variable = locate(frame);
    if (variable) into.add(variable);
  };
  return [own, ...nested];
}
