import type { Core } from '../../machine/core.ts';
import { compileComprehension, compileValue, evaluateAll } from '../../machine/expression/evaluate.ts';
import { compileLocate, isReference, readsStore } from '../../machine/expression/locate.ts';
import { conjuncts, type Names } from '../../machine/expression/names.ts';
import { asWhole } from '../../machine/expression/partial.ts';
import { KNOWN_ARGUMENTS } from '../../machine/expression/residual.ts';
import type { Frame } from '../../machine/frame.ts';
import { Fault } from '../../store/faults.ts';
import type { BinaryOperator, Connective, Expression } from '../../tree/expression.ts';
import { CALLS, modulo } from './calls.ts';
import {
  argumentsText,
  bool,
  boolText,
  equality,
  int,
  intText,
  itemsOf,
  known,
  membership,
  notWhole,
  type Phrase,
  set,
} from './phrase.ts';
import type { Unknowns } from './unknowns.ts';

/** Gives nothing while an index is unknown. */
export type Translation = (frame: Frame) => Phrase | undefined;

const CONNECTIVES: Readonly<Record<Connective, string>> = { and: '/\\', or: '\\/', implies: '->' };

/**
 * Writes expressions as MiniZinc, with constants and indexes worked out. There too a comparison is false where one
 * of its sides has no meaning.
 */
export class Translator {
  constructor(
    private readonly core: Core,
    private readonly unknowns: Unknowns,
  ) {}

  compile(expression: Expression, names: Names | undefined): Translation {
    const { core } = this;
    if (isReference(core, expression, names)) {
      const locate = compileLocate(core, expression, names);
      return joined([locate], ([variable]) => this.unknowns.phraseFor(variable));
    }
    if (!readsStore(core, expression, names)) return this.value(expression, names);
    const each = (parts: readonly Expression[]): Translation[] => parts.map((part) => this.compile(part, names));
    switch (expression.kind) {
      case 'unary':
        return joined(each([expression.operand]), ([operand]) =>
          expression.operator === 'not' ? bool(`(not ${boolText(operand)})`) : int(`(0 - ${intText(operand)})`),
        );
      case 'binary':
        return this.binary(expression, names);
      case 'chain':
        return joined(each(conjuncts(expression)), (links) => bool(`(${links.map(boolText).join(' /\\ ')})`));
      case 'index': {
        const indexes = expression.indexes.map((index) => this.value(index, names));
        return joined([...each([expression.target]), ...indexes], (parts) => parts.reduce(itemAt));
      }
      case 'set':
        return joined(each(expression.members), (members) => set(`{${argumentsText(members)}}`));
      case 'list':
        return joined(each(expression.items), (items) => ({ sort: 'list', items }));
      case 'comprehension': {
        const list = compileComprehension(core, expression, names, (inner) => this.compile(expression.item, inner));
        return joined([list], ([items]) => ({ sort: 'list', items }));
      }
      case 'apply':
        return this.call(expression, names);
      default:
        return this.value(expression, names);
    }
  }

  private value(expression: Expression, names: Names | undefined): Translation {
    return joined([compileValue(this.core, expression, names)], ([value]) => known(value));
  }

  private binary({ operator, left, right }: Expression & { kind: 'binary' }, names: Names | undefined): Translation {
    if (operator === 'in' && right.kind === 'range' && readsStore(this.core, right, names)) {
      return this.compile({ kind: 'chain', operands: [right.from, left, right.to], operators: ['<=', '<='] }, names);
    }
    const sides = [this.compile(left, names), this.compile(right, names)];
    if (!(operator in CONNECTIVES)) return joined(sides, ([a, b]) => operation(operator, a, b));
    // A side that cannot be worked out was not needed, for the store took the tell: the other side decided it.
    const decides = [left, right].map((side) => compileValue(this.core, side, names));
    const deciding = [+(operator === 'or'), +(operator !== 'and')];
    return (frame) => {
      const a = sides[0](frame);
      if (a?.sort === 'known' && a.value === deciding[0]) return known(deciding[1]);
      const b = unlessFaulty(sides[1], frame, () => decides[0](frame) === deciding[0]);
      if (a && b) return bool(`(${boolText(a)} ${CONNECTIVES[operator as Connective]} ${boolText(b)})`);
      return a && operator === 'implies' ? bool(`(not ${boolText(a)})`) : (a ?? b);
    };
  }

  private call(expression: Expression & { kind: 'apply' }, names: Names | undefined): Translation {
    const { name, arguments: given } = expression;
    if (name === 'known') return this.value(expression, names);
    const [first] = given;
    if ((name === 'floor' || name === 'round') && first.kind === 'binary' && first.operator === '/') {
      return joined([this.compile(first.left, names), this.compile(first.right, names)], ([a, b]) => {
        if (name === 'floor') return operation('div', a, b);
        return int(`floor_div(2 * ${intText(a)} + ${intText(b)}, 2 * ${intText(b)})`);
      });
    }
    const parts = given.map((part, i) =>
      KNOWN_ARGUMENTS[name]?.includes(i) ? this.value(part, names) : this.compile(part, names),
    );
    const call = joined(parts, CALLS[name as keyof typeof CALLS]);
    if (name !== 'if') return call;
    const test = compileValue(this.core, first, names);
    return (frame) => {
      const condition = test(frame);
      return condition === undefined ? call(frame) : parts[condition === 0 ? 2 : 1](frame);
    };
  }
}

function joined<Part>(parts: ((frame: Frame) => Part | undefined)[], finish: (parts: Part[]) => Phrase): Translation {
  return (frame) => {
    const values = evaluateAll(parts, frame);
    return values && finish(values);
  };
}

function unlessFaulty(translation: Translation, frame: Frame, isSkipped: () => boolean): Phrase | undefined {
  try {
    return translation(frame);
  } catch (error) {
    if (error instanceof Fault && isSkipped()) return undefined;
    throw error;
  }
}

function itemAt(list: Phrase, index: Phrase): Phrase {
  const place = asWhole(Number(intText(index)), 'an index');
  const item = itemsOf(list)[place];
  if (!item) throw new Fault(`there is no item ${place} in this list`);
  return item;
}

function operation(operator: BinaryOperator, a: Phrase, b: Phrase): Phrase {
  switch (operator) {
    case '=':
      return equality(a, b);
    case '!=':
      return a.sort === 'int' || b.sort === 'int'
        ? bool(`(${intText(a)} != ${intText(b)})`)
        : bool(`(not ${equality(a, b).text})`);
    case 'in':
      return membership(a, b);
    case 'mod':
      return modulo(a, b);
    case 'div':
      return int(`floor_div(${argumentsText([a, b])})`);
    case '/':
      throw notWhole();
    default:
      return ('+-*'.includes(operator) ? int : bool)(`(${intText(a)} ${operator} ${intText(b)})`);
  }
}
