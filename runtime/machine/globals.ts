import { Members } from '../store/collection.ts';
import { Family, fitsShape, type Shape } from '../store/family.ts';
import { Fault } from '../store/faults.ts';
import { LARGEST_INT } from '../store/int-variable.ts';
import type { SetVariable } from '../store/set-variable.ts';
import type { Expression, PlainValue, VariableType } from '../tree/expression.ts';
import { midiDeclarations } from '../tree/midi-inputs.ts';
import type { Constant, Model, VariableDeclaration } from '../tree/model.ts';
import { grouped } from '../tree/numerals.ts';
import type { Core } from './core.ts';
import { InputError, ModelError, placed } from './errors.ts';
import { compileValue } from './expression/evaluate.ts';
import { readsStore } from './expression/locate.ts';
import { asMembers, asNumber, asWhole } from './expression/partial.ts';
import type { Value } from './frame.ts';
import type { Given } from './unit/inputs.ts';
import { describeType, describeValue } from './unit/wording.ts';

const PLAYED = 'played';

const PLAYED_DECLARATION: VariableDeclaration = {
  name: PLAYED,
  role: 'var',
  dimensions: 0,
  type: { kind: 'set', bounds: { from: { kind: 'number', value: 0 }, to: { kind: 'number', value: 127 } } },
  at: { text: PLAYED },
};

/** The model's constants and declared variables. */
export class Globals {
  /** In the order of their declarations. MIDI inputs join when they are first named. */
  readonly families: Family[] = [];
  /** The sets among the MIDI inputs, which are empty when not given. */
  readonly midiSets: Family[] = [];
  /** What single inputs are in a unit that does not give them. */
  readonly fallbacks: Given[] = [];
  /** The built-in `played`. It is kept up only once something names it. */
  played: SetVariable | undefined = undefined;
  private readonly byName = new Map<string, Family>();
  private readonly declarations = new Map<string, VariableDeclaration>();
  private readonly midi: ReadonlySet<VariableDeclaration>;
  private readonly constants = new Map<string, Constant>();
  private readonly values = new Map<string, Value | 'open'>();

  constructor(
    private readonly core: Core,
    private readonly model: Model,
  ) {
    this.midi = new Set(midiDeclarations(model.ports));
    for (const declaration of [PLAYED_DECLARATION, ...this.midi, ...model.variables]) {
      this.declarations.set(declaration.name, declaration);
    }
    for (const constant of model.constants) {
      this.constants.set(constant.name, constant);
      this.declarations.delete(constant.name);
    }
  }

  load(settings: Readonly<Record<string, PlainValue>>): void {
    for (const [name, value] of Object.entries(settings)) {
      if (!this.constants.has(name)) throw new InputError(`there is no constant ${name} to set`);
      this.values.set(name, fromPlain(value));
    }
    for (const { name } of this.model.constants) this.constant(name);
    for (const { name, dimensions } of this.model.variables) {
      const family = this.family(name);
      if (dimensions === 0) family?.member(0, 0);
    }
  }

  get inputNames(): string[] {
    return this.model.variables.filter(({ role }) => role === 'input').map(({ name }) => name);
  }

  family(name: string): Family | undefined {
    let family = this.byName.get(name);
    const declaration = family ? undefined : this.declarations.get(name);
    if (!declaration) return family;
    const shape = placed(declaration.at, () => shapeOf(declaration, false, (part) => this.evaluate(part))) as Shape;
    const { role, initial, dimensions } = shape;
    family = new Family(this.core.store, role === 'cell' ? shape : { ...shape, initial: undefined });
    if (role === 'input' && initial !== undefined && dimensions === 0) {
      this.fallbacks.push({ family, indexes: [], value: initial });
    }
    this.byName.set(name, family);
    this.families.push(family);
    if (this.midi.has(declaration) && declaration.type.kind === 'set') this.midiSets.push(family);
    if (declaration === PLAYED_DECLARATION) {
      this.played = family.member(0, 0) as SetVariable;
      if (this.core.store.trail.depth > 0) for (const { pitch } of this.core.outputs.notes) this.played.include(pitch);
    }
    return family;
  }

  isConstant(name: string): boolean {
    return this.constants.has(name);
  }

  constant(name: string): Value {
    const declared = this.constants.get(name);
    if (!declared) throw new Fault(`${name} is not declared`);
    const known = this.values.get(name);
    if (known === 'open') throw new ModelError(`the constant ${name} depends on itself`, declared.at);
    if (known !== undefined) return known;
    this.values.set(name, 'open');
    const value = placed(declared.at, () => this.evaluate(declared.value));
    this.values.set(name, value);
    return value;
  }

  /** The value of an expression that names only constants. */
  evaluate(expression: Expression): Value {
    const { core } = this;
    if (readsStore(core, expression, undefined)) throw new Fault('only constants may stand here');
    return compileValue(core, expression, undefined)(core.topFrame) as Value;
  }
}

function fromPlain(value: PlainValue): Value {
  if (Array.isArray(value)) return value.map(fromPlain);
  return typeof value === 'object' ? Members.of(value.set) : +value;
}

type Declared = Omit<VariableDeclaration, 'binding'>;

/** Nothing while a bound or the starting value is unknown. */
export function shapeOf(
  { name, role, dimensions, type, initial: start, at }: Declared,
  local: boolean,
  evaluate: (expression: Expression) => Value | undefined,
): Shape | undefined {
  const bounds = boundsOf(type, evaluate);
  const value = start && evaluate(start);
  if (!bounds || (start && value === undefined)) return undefined;
  const { kind } = type;
  const initial = value === undefined ? undefined : kind === 'set' ? asMembers(value) : asNumber(value);
  const shape: Shape = { name, kind, role, local, dimensions, min: bounds[0], max: bounds[1], initial, at };
  if (initial === undefined || fitsShape(shape, initial)) return shape;
  throw new Fault(`${name} cannot start at ${describeValue(initial, shape)}: its type is ${describeType(shape)}`);
}

function boundsOf(
  type: VariableType,
  evaluate: (expression: Expression) => Value | undefined,
): [number, number] | undefined {
  if (type.kind === 'bool') return [0, 1];
  if (type.kind === 'real' || !type.bounds) return [-LARGEST_INT, LARGEST_INT];
  const from = evaluate(type.bounds.from);
  const to = from === undefined ? undefined : evaluate(type.bounds.to);
  if (from === undefined || to === undefined) return undefined;
  const [min, max] = [asWhole(from, 'a bound'), asWhole(to, 'a bound')];
  if (min > max) throw new Fault(`the range ${min}..${max} is empty`);
  if (min < -LARGEST_INT || max > LARGEST_INT) throw new Fault(`a bound must lie within ±${grouped(LARGEST_INT)}`);
  return [min | 0, max | 0];
}
