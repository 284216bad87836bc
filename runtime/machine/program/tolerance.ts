import { Fault } from '../../store/faults.ts';
import type { Core } from '../core.ts';
import { TELL_DEPTH } from '../unit/clash.ts';
import { type Form, nothing } from './form.ts';

/** Wraps some of a form's work so that a fault drops only that process, with a warning, and the music goes on. */
export function tolerant<Arguments extends unknown[], Result>(
  core: Core,
  form: Form,
  work: (...given: Arguments) => Result,
  fallback: Result,
): (...given: Arguments) => Result {
  if (!core.tolerant) return work;
  const { agenda, store, report } = core;
  return (...given) => {
    const { depth } = agenda;
    try {
      return work(...given);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      agenda.depth = depth;
      agenda.blocker = undefined;
      store.fail();
      store.trail.popTo(TELL_DEPTH);
      report.warn(`${error.message}, so \`${form.at.text}\` is dropped`, form.at);
      return fallback;
    }
  };
}

export function tolerate(core: Core, form: Form): void {
  form.run = tolerant(core, form, form.run, undefined);
  if (form.resume !== nothing) form.resume = tolerant(core, form, form.resume, undefined);
}
