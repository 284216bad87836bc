import { Family, type Shape } from '../../store/family.ts';
import { Variable } from '../../store/variable.ts';
import type { Task } from '../calendar.ts';
import type { CellValue } from '../cells.ts';
import type { MachineState } from '../contract.ts';
import { knownValue } from '../expression/evaluate.ts';
import { current } from '../expression/locate.ts';
import { factsOf } from '../facts.ts';
import type { Bound, Frame, Value } from '../frame.ts';
import type { Lifetime } from '../lifetimes.ts';
import type { Form } from '../program/form.ts';
import type { Program } from '../program/program.ts';

// A snapshot shares only what never changes with its machine: values, shapes and compiled forms.

export interface SavedLifetime {
  voice: number;
  until: SavedProcess | undefined;
  dueAt: number;
}

export interface SavedFact {
  form: Form;
  lifetime: SavedLifetime;
  value: CellValue;
}

export interface SavedMember {
  first: number;
  second: number | string;
  facts: SavedFact[];
}

export interface SavedFamily {
  shape: Shape;
  members: SavedMember[];
}

export type SavedBound =
  { value: Value } | { family: SavedFamily; member: Pick<SavedMember, 'first' | 'second'> | undefined };

/** A form with its frame. */
export interface SavedProcess {
  form: Form;
  /** One for each of the form's names, innermost first. */
  bound: SavedBound[];
  lifetime: SavedLifetime;
  period: number;
  place: number;
}

export interface SavedTask extends SavedProcess {
  count: number;
  /** Absent for a `wait` that sleeps across units. */
  unit: number | undefined;
}

export interface Snapshot extends MachineState {
  program: Program;
  seed: number;
  streams: ReadonlyMap<string, readonly number[]>;
  /** The declared ones, and the locals that some process can still reach. */
  families: SavedFamily[];
  /** Outer ones first. */
  untils: SavedLifetime[];
  tasks: SavedTask[];
  /** From a tracing machine: the names whose lasting values have changed since its last trace. */
  untold: string[] | undefined;
}

/** Between units. */
export function save(program: Program, seed: number): Snapshot {
  const { globals, calendar, lifetimes, agenda, unit } = program.core;
  const families = new Map<Family, SavedFamily>();
  const savedLifetimes = new Map<Lifetime, SavedLifetime>();

  const saveFamily = (family: Family): SavedFamily => {
    const saved = families.get(family) ?? { shape: family.shape, members: [] };
    families.set(family, saved);
    return saved;
  };
  const saveBound = (bound: Bound): SavedBound => {
    if (bound instanceof Family) return { family: saveFamily(bound), member: undefined };
    if (!(bound instanceof Variable)) return { value: bound };
    const { family, first, second } = current(bound);
    return { family: saveFamily(family as Family), member: { first, second } };
  };
  const saveProcess = ({ form, frame }: { form: Form; frame: Frame }): SavedProcess => {
    const bound: SavedBound[] = [];
    for (let names = form.names, at: Frame | undefined = frame; names && at; names = names.outer, at = at.parent) {
      bound.push(saveBound(at.value));
    }
    return {
      form,
      bound,
      lifetime: saveLifetime(frame.scope.lifetime),
      period: frame.scope.period,
      place: frame.place,
    };
  };
  const saveLifetime = (lifetime: Lifetime): SavedLifetime => {
    const { voice, until, dueAt } = lifetime;
    const saved = savedLifetimes.get(lifetime) ?? { voice, until: until && saveProcess(until), dueAt };
    savedLifetimes.set(lifetime, saved);
    return saved;
  };

  for (const family of globals.families) saveFamily(family);
  const untils = lifetimes.running.map(saveLifetime);
  const tasks: SavedTask[] = [];
  const saveTask = (task: Task, due?: number): void =>
    void tasks.push({ ...saveProcess(task), count: task.count, unit: due });
  calendar.forEach(saveTask);
  for (const task of calendar.parked.keys()) if (task.alive) saveTask(task);

  for (const [family, { members }] of families) {
    const isCell = family.shape.role === 'cell';
    for (const member of family.members()) {
      const facts = factsOf(member).map(({ form, lifetime, member: value }) => ({
        form,
        lifetime: saveLifetime(lifetime),
        value: value ?? (knownValue(member, agenda) as CellValue),
      }));
      if (facts.length > 0 || isCell) members.push({ first: member.first, second: member.second, facts });
    }
  }
  const streams = new Map(program.streams.map(({ key, state }) => [key, state]));
  return {
    unit,
    program,
    seed,
    streams,
    families: [...families.values()],
    untils,
    tasks,
    untold: program.core.tracer?.untold,
  };
}
