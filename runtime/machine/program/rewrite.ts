import type { Expression } from '../../tree/expression.ts';
import type { Process, ProcessOf } from '../../tree/process.ts';
import type { Core } from '../core.ts';
import { type Plain, plainOf } from '../expression/constraint.ts';
import { readsStore } from '../expression/locate.ts';
import { conjuncts, type Names } from '../expression/names.ts';

/** The name under which `x <- e` keeps its value. No model can write it. */
export const PERSISTED = '<-';

/** Brings a node into the shape that the machine runs. Each step keeps the meaning. */
export function rewrite(core: Core, process: Process, names: Names | undefined): Process {
  if (process.kind === 'persist') return spellOutPersist(process);
  if (process.kind === 'replicate' && !process.window) return splitFacts(core, process, names);
  if (process.kind !== 'parallel') return process;
  const parts = partsOf(process);
  return parts.length === 1 ? rewrite(core, parts[0], names) : together(parts, process);
}

/** The parts of nested parallels, without `skip`. */
function partsOf(process: Process): Process[] {
  const parts: Process[] = [];
  const stack = [process];
  for (let part = stack.pop(); part; part = stack.pop()) {
    if (part.kind === 'parallel') for (const inner of part.parts.toReversed()) stack.push(inner);
    else if (part.kind !== 'skip') parts.push(part);
  }
  return parts;
}

function together(parts: Process[], { at }: Process): Process {
  if (parts.length === 1) return parts[0];
  return parts.length === 0 ? { kind: 'skip', at } : { kind: 'parallel', parts, at };
}

function spellOutPersist({ target, value, at }: ProcessOf<'assign' | 'persist'>): Process {
  const constraint: Expression = {
    kind: 'binary',
    operator: '=',
    left: target,
    right: { kind: 'name', name: PERSISTED },
  };
  const forever: Process = { kind: 'replicate', body: { kind: 'tell', constraint, at }, at };
  return { kind: 'let', name: PERSISTED, value, body: { kind: 'next', body: forever, at }, at };
}

/** The values that a process tells, if that is all that it does and they are the same in every unit. */
export function steadyFacts(core: Core, process: Process, names: Names | undefined): Plain[] | undefined {
  if (process.kind !== 'tell') return undefined;
  const plains = conjuncts(process.constraint).map((part) => plainOf(core, part, names));
  return plains.every((plain) => plain?.steady) ? (plains as Plain[]) : undefined;
}

function tellsOnlyFacts(core: Core, process: Process, names: Names | undefined): boolean {
  if (process.kind !== 'par') return steadyFacts(core, process, names) !== undefined;
  const inner: Names = { name: process.binder.name, role: 'value', outer: names };
  const steady = !readsStore(core, process.binder.over, names);
  return steady && partsOf(process.body).every((part) => tellsOnlyFacts(core, part, inner));
}

/** `!(P || tell x = 1)` becomes `!P || !tell x = 1`, so that the fact can last without being told again. */
function splitFacts(core: Core, replicate: ProcessOf<'replicate' | 'eventually'>, names: Names | undefined): Process {
  const repeat = (body: Process): Process => ({ kind: 'replicate', body, at: replicate.at });
  const pieces: Process[] = [];
  let others: Process[] = [];
  const flush = (): void => {
    if (others.length > 0) pieces.push(repeat(together(others, replicate.body)));
    others = [];
  };
  for (const part of partsOf(replicate.body)) {
    if (!tellsOnlyFacts(core, part, names)) others.push(part);
    else {
      flush();
      pieces.push(part.kind === 'par' ? { ...part, body: repeat(part.body) } : repeat(part));
    }
  }
  if (pieces.length === 0) return replicate;
  flush();
  return together(pieces, replicate.body);
}
