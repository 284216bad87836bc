import type { Variable } from '../../store/variable.ts';
import type { Expression } from '../../tree/expression.ts';
import type { Origin } from '../../tree/origin.ts';
import type { Process } from '../../tree/process.ts';
import { boundName, expressionsOf, weightsOf } from '../../tree/process-parts.ts';
import { freeNames } from '../../tree/subexpressions.ts';
import type { Resumable } from '../agenda.ts';
import type { Task } from '../calendar.ts';
import type { Core } from '../core.ts';
import type { Guard } from '../expression/guard.ts';
import { compileMentions, type Mentions } from '../expression/mentions.ts';
import { lookUp, type Names } from '../expression/names.ts';
import type { Fact } from '../facts.ts';
import type { Frame } from '../frame.ts';
import type { Stream } from '../unit/streams.ts';
import type { Telling } from '../unit/tell-log.ts';
import { digest, headOf } from './fingerprint.ts';
import type { Procedure } from './program.ts';

const NO_CHILDREN: readonly Form[] = [];

export type Run = (frame: Frame) => void;

export function nothing(): void {}

/** A node of the process tree, compiled: closures that run it, and what is known of it beforehand. */
export class Form implements Resumable {
  readonly form: Form = this;
  /** Starts it in the present unit. A form that had to sleep is simply started again. */
  run: Run = nothing;
  /** Goes on with a task of this form, in the task's unit. */
  resume: (task: Task) => void = nothing;
  /** For a `wait`: asks its guard again within a unit. */
  retry: ((task: Task) => void) | undefined = undefined;
  /** For an `unless` or a `wait`: decides its task by the final store. */
  close: ((task: Task) => void) | undefined = undefined;
  guard: Guard | undefined = undefined;
  /** The forms that it starts; for a call, none. */
  children: readonly Form[] = NO_CHILDREN;
  /** For a call. */
  callee: Procedure | undefined = undefined;
  /** For a tell. */
  telling = undefined as unknown as Telling;
  /** For a choice or a `*`: its own random numbers. */
  stream = undefined as unknown as Stream;
  /** Its place in the text of its definition, with calls unfolded. */
  rank = 0;
  /** For a call: how far the callee's places lie from the caller's. */
  shift = 0;
  /** It is dropped with a warning if it never gets its values. */
  mustRun = false;
  /** It is a `!tell` whose facts can go into the lasting layer. */
  lasting = false;
  /** For such a form: the reason that it gave last, which the next variable may share. */
  reason: Fact | undefined = undefined;
  private cachedMentions: Mentions | undefined = undefined;
  private cachedFingerprint: string | undefined = undefined;
  private cachedFree: Set<string> | undefined = undefined;
  private cachedSlots: number[] | undefined = undefined;

  constructor(
    private readonly core: Core,
    /** Its place in the program's `forms`. */
    readonly id: number,
    readonly process: Process,
    /** The definition that it stands in, or `main`. */
    readonly definition: string,
    readonly names: Names | undefined,
    /** How deeply it is nested in its definition. */
    readonly nesting: number,
  ) {}

  get at(): Origin {
    return this.process.at;
  }

  /** The expressions that it works out in its own frame. */
  get expressions(): readonly Expression[] {
    const { process } = this;
    return process.kind === 'prob' && !process.binder ? weightsOf(process) : expressionsOf(process);
  }

  /** The variables that those name. */
  mentions(frame: Frame): Variable[] {
    this.cachedMentions ??= compileMentions(this.core, this.expressions, this.names);
    return this.cachedMentions(frame);
  }

  /** Where a value that it holds or assigns is written. */
  get source(): Origin {
    return this.lasting ? this.children[0].at : this.at;
  }

  /** Equal for forms that read the same, down to their leaves. */
  get fingerprint(): string {
    this.cachedFingerprint ??= digest(headOf(this.process) + this.children.map((child) => child.fingerprint).join());
    return this.cachedFingerprint;
  }

  /** The names in its own expressions. */
  get ownNames(): Set<string> {
    const names = new Set<string>();
    for (const expression of this.expressions) freeNames(expression, names);
    return names;
  }

  /** The depths in its frame that its own expressions read. */
  get ownSlots(): number[] {
    this.cachedSlots ??= this.slotsOf(this.ownNames);
    return this.cachedSlots;
  }

  /** The names that it, or anything that it starts, reads from around it. */
  get freeNames(): ReadonlySet<string> {
    if (this.cachedFree) return this.cachedFree;
    const free = this.ownNames;
    const bound = boundName(this.process);
    const weights = weightsOf(this.process);
    const inner = [...this.children.map((child) => child.freeNames), ...weights.map((weight) => freeNames(weight))];
    for (const names of inner) for (const name of names) if (name !== bound) free.add(name);
    this.cachedFree = free;
    return free;
  }

  /** The depths in its frame at which these names are bound, in rising order. */
  slotsOf(names: Iterable<string>): number[] {
    return [...names].flatMap((name) => lookUp(this.names, name)?.depth ?? []).sort((a, b) => a - b);
  }
}
