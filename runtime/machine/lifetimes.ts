import type { Variable } from '../store/variable.ts';
import type { Core } from './core.ts';
import { type Frame, Scope } from './frame.ts';
import type { Form } from './program/form.ts';

/** How far out an `until` looks for a copy of itself that it can share. */
const SHARING_REACH = 16;

/** One run of an `until`, or of a voice, which never ends. All that was started in it ends with it. */
export class Lifetime {
  alive = true;
  /** Its tasks in the calendar. */
  tasks = 0;
  /** The variables on which it holds lasting facts, if it has proposed any and can end. */
  held: Variable[] | undefined = undefined;
  /** Some `until` inside it still has a future. */
  needed = false;

  constructor(
    /** The part of `main` that it descends from. */
    readonly voice: number,
    /** The `until` form with the frame around it; absent for a voice. */
    readonly until?: { form: Form; frame: Frame },
    /** The next unit in which its guard is asked. */
    public dueAt = 0,
  ) {}

  get parent(): Lifetime | undefined {
    return this.until?.frame.scope.lifetime;
  }
}

/** The `until` forms that are running. */
export class Lifetimes {
  /** Outer ones come before inner ones. */
  running: Lifetime[] = [];

  constructor(private readonly core: Core) {}

  /** The frame for the body of an `until`. */
  enter(form: Form, frame: Frame): Frame {
    if (isInside(form, frame)) return frame;
    const { lifetime, period } = frame.scope;
    const inner = new Lifetime(lifetime.voice, { form, frame }, this.core.unit);
    this.core.agenda.count(1);
    this.running.push(inner);
    return frame.within(new Scope(inner, period));
  }

  /** At the end of a unit: ends those whose guard is entailed, and forgets those with nothing left in them. */
  decide(): void {
    const { running, core } = this;
    if (running.length === 0) return;
    for (let i = running.length - 1; i >= 0; i--) {
      const lifetime = running[i];
      lifetime.needed ||= lifetime.tasks > 0 || lifetime.held !== undefined;
      if (lifetime.needed) (lifetime.parent as Lifetime).needed = true;
    }
    this.running = running.filter((lifetime) => {
      const { needed } = lifetime;
      lifetime.needed = false;
      if (!needed || this.goesOn(lifetime)) return needed;
      lifetime.alive = false;
      core.calendar.bury(lifetime.tasks);
      core.facts.withdraw(lifetime);
      return false;
    });
    core.calendar.tidy();
  }

  private goesOn(lifetime: Lifetime): boolean {
    const { form, frame } = lifetime.until as { form: Form; frame: Frame };
    if (!frame.scope.lifetime.alive) return false;
    if (lifetime.dueAt !== this.core.unit) return true;
    lifetime.dueAt += frame.scope.period;
    return !this.core.entailed(form, frame);
  }
}

/** A recursion that passes through the same `until` with the same values need not nest it ever deeper. */
function isInside(form: Form, frame: Frame): boolean {
  let { until } = frame.scope.lifetime;
  for (let reach = 0; until && reach < SHARING_REACH; reach++, { until } = until.frame.scope.lifetime) {
    const outer = until.frame;
    if (outer.scope.period !== frame.scope.period) return false;
    if (until.form === form && form.ownSlots.every((depth) => outer.at(depth) === frame.at(depth))) return true;
  }
  return false;
}
