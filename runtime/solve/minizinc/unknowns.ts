import { Members } from '../../store/collection.ts';
import { Fault } from '../../store/faults.ts';
import { IntVariable, LARGEST_INT } from '../../store/int-variable.ts';
import type { RealVariable } from '../../store/real-variable.ts';
import { SetVariable } from '../../store/set-variable.ts';
import { possibleMembers } from '../../store/terms/sets.ts';
import type { Variable } from '../../store/variable.ts';
import { known, notWhole, type Phrase, setText, type Written } from './phrase.ts';

/** The variables of an export, each declared when it is first named. */
export class Unknowns {
  readonly declarations: string[] = [];
  private readonly written = new Map<Variable, Written>();
  private readonly taken = new Set<string>();

  /** What unit 0 began with, and every real, stands as its value. */
  phraseFor(variable: Variable): Phrase {
    if (variable instanceof IntVariable) {
      return isGiven(variable) && variable.fixed ? known(variable.min) : this.nameFor(variable);
    }
    if (variable instanceof SetVariable) {
      return isGiven(variable) && variable.value ? known(variable.value) : this.nameFor(variable);
    }
    const { value } = variable as RealVariable;
    if (!Number.isInteger(value)) throw notWhole();
    return known(value as number);
  }

  nameFor(variable: Variable): Written {
    const earlier = this.written.get(variable);
    if (earlier) return earlier;
    const text = this.freeName(variable);
    const sort = variable instanceof SetVariable ? 'set' : variable.family?.shape.kind === 'bool' ? 'bool' : 'int';
    this.declarations.push(variable instanceof SetVariable ? declareSet(variable, text) : declare(variable, text));
    this.written.set(variable, { sort, text });
    return { sort, text };
  }

  /** `v_3` for `v[3]`, and `x_` for `x`: nothing of MiniZinc's own ends in a line or in a line and a number. */
  private freeName({ name }: Variable): string {
    const [family, indexes = ''] = name.split('[');
    const letters = family.normalize('NFD').replace(/[^\w]/g, '');
    const stem = `${/^[a-z]/i.test(letters) ? '' : 'v'}${letters}`;
    const wanted = `${stem}_${indexes.replaceAll('-', 'm').replaceAll(',', '_').replace(/\W/g, '')}`;
    let free = wanted;
    for (let number = 2; this.taken.has(free); number++) free = `${wanted}_${number}`;
    this.taken.add(free);
    return free;
  }
}

function isGiven({ family }: Variable): boolean {
  return family?.shape.role !== 'var';
}

function declare(variable: Variable, name: string): string {
  const shape = variable.family?.shape;
  if (!(variable instanceof IntVariable) || !shape) throw new Fault(`${variable.name} is not a whole number`);
  const isFixed = isGiven(variable) && variable.fixed;
  if (shape.kind === 'bool') return `var bool: ${name}${isFixed ? ` = ${variable.min === 1}` : ''};`;
  // Gecode's integers are a little narrower than ours, so `int` takes the bounds that propagation has found.
  const { min, max } = isFixed || shape.max === LARGEST_INT || shape.min === -LARGEST_INT ? variable : shape;
  return `var ${Math.max(min, 1 - LARGEST_INT)}..${Math.min(max, LARGEST_INT - 1)}: ${name};`;
}

function declareSet(variable: SetVariable, name: string): string {
  const possible = possibleMembers(variable);
  const declaration = `var set of ${possible[0]}..${possible.at(-1)}: ${name};`;
  if (!isGiven(variable)) return declaration;
  const members = setText(known(Members.of(variable.members)));
  return `${declaration} constraint ${members} ${variable.value ? '=' : 'subset'} ${name};`;
}
