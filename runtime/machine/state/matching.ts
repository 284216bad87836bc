import { headOf } from '../program/fingerprint.ts';
import type { Form } from '../program/form.ts';
import type { Program } from '../program/program.ts';
import { Outlines } from './outline.ts';

/** How the forms and voices of an earlier version of a model go on in a later one. */
export interface Matching {
  /** The same form, perhaps edited. */
  form(old: Form): Form | undefined;
  /** The same form, if it and all below it read as before, constants included. */
  unchanged(old: Form): Form | undefined;
  /** For each old voice that carries on, its new number. */
  voices: Map<number, number>;
}

/** From the surest sign that two forms are the same to the weakest. */
const LIKENESSES: readonly ((form: Form) => string | undefined)[] = [
  (form) => boxOf(form) && `${boxOf(form)} ${form.fingerprint}`,
  (form) => form.fingerprint,
  boxOf,
  (form) => headOf(form.process),
  (form) => form.process.kind,
];

function boxOf({ at, process }: Form): string | undefined {
  return at.box && `${at.file ?? ''} ${at.box} ${process.kind}`;
}

/** Pairs places in two lists. Among equally alike forms, the first goes with the first. */
function pairUp(olds: readonly Form[], news: readonly Form[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const taken = new Set<number>();
  for (const likeness of LIKENESSES) {
    if (pairs.size === Math.min(olds.length, news.length)) break;
    const free = new Map<string | undefined, number[]>();
    for (let i = news.length - 1; i >= 0; i--) {
      const key = taken.has(i) ? undefined : likeness(news[i]);
      if (key !== undefined && !free.get(key)?.push(i)) free.set(key, [i]);
    }
    for (const [i, old] of olds.entries()) {
      const partner = pairs.has(i) ? undefined : free.get(likeness(old))?.pop();
      if (partner === undefined) continue;
      pairs.set(i, partner);
      taken.add(partner);
    }
  }
  return pairs;
}

function throughParallels(forms: readonly Form[]): Form[] {
  return forms.flatMap((form) => (form.process.kind === 'parallel' ? throughParallels(form.children) : [form]));
}

export function match(before: Program, after: Program): Matching {
  if (before === after) {
    return { form: (old) => old, unchanged: (old) => old, voices: new Map(before.voices.map((_, i) => [i, i])) };
  }
  const forms = new Map<Form, Form>();
  const align = (oldForms: readonly Form[], newForms: readonly Form[]): void => {
    const [olds, news] = [throughParallels(oldForms), throughParallels(newForms)];
    for (const [i, j] of pairUp(olds, news)) {
      if (forms.has(olds[i])) continue;
      forms.set(olds[i], news[j]);
      align(olds[i].children, news[j].children);
    }
  };
  for (const { name, forms: old } of before.procedures.values()) {
    align(old.slice(0, 1), after.procedures.get(name)?.forms.slice(0, 1) ?? []);
  }

  const [oldOutlines, newOutlines] = [new Outlines(before), new Outlines(after)];
  const voices = new Map<number, number>();
  const [oldVoices, newVoices] = [before, after].map((program) => program.voices.map(({ form }) => form));
  for (const [i, j] of pairUp(oldVoices, newVoices)) {
    if (oldOutlines.ofVoice(oldVoices[i]) !== newOutlines.ofVoice(newVoices[j])) continue;
    voices.set(i, j);
    align([before.voices[i].start], [after.voices[j].start]);
  }

  // A box that was rewired, or moved to another definition, is found by its id.
  const byBox = new Map(after.forms.toReversed().map((form) => [boxOf(form), form]));
  byBox.delete(undefined);
  const form = (old: Form): Form | undefined => forms.get(old) ?? byBox.get(boxOf(old));
  const verdicts = new Map<Form, Form | undefined>();
  const unchanged = (old: Form): Form | undefined => {
    if (verdicts.has(old)) return verdicts.get(old);
    const now = form(old);
    verdicts.set(old, now && oldOutlines.inFull(old) === newOutlines.inFull(now) ? now : undefined);
    return verdicts.get(old);
  };
  return { form, unchanged, voices };
}
