import type { Task } from '../calendar.ts';
import type { Core } from '../core.ts';

/** The `absent` forms of the present unit. */
export class Defaults {
  readonly waiting: Task[] = [];
  private readonly started: Task[] = [];

  constructor(private readonly core: Core) {}

  begin(): void {
    if (this.waiting.length > 0) this.waiting.length = 0;
    if (this.started.length > 0) this.started.length = 0;
  }

  /** Starts together all those whose guard is not entailed. False if there were none to ask. */
  start(): boolean {
    if (this.waiting.length === 0) return false;
    const { tracer } = this.core;
    const starting = this.waiting.splice(0).filter(({ form, frame }) => {
      const entailed = this.core.entailed(form, frame);
      if (entailed) tracer?.block(form, frame);
      return !entailed;
    });
    for (const task of starting) {
      this.started.push(task);
      tracer?.fire(task.form);
      task.form.children[0].run(task.frame);
    }
    return true;
  }

  /** Reports each default whose guard has come to be entailed after all. False if there is none. */
  check(): boolean {
    if (this.started.length === 0) return false;
    const { report } = this.core;
    const broken = this.started
      .splice(0)
      .filter(({ form, frame }) => !report.failed && this.core.entailed(form, frame));
    for (const { form, frame } of broken) {
      const names = form.mentions(frame).map(({ name }) => name);
      const culprits = this.core.teller.tellersOf(form.mentions(frame));
      report.conflict(names, [form.at, ...culprits], `\`${form.at.text}\` started, and then its guard came to hold`);
    }
    return broken.length > 0;
  }
}
