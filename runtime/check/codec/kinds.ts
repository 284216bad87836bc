import { lookUp } from '../../machine/expression/names.ts';
import { headOf } from '../../machine/program/fingerprint.ts';
import type { Form } from '../../machine/program/form.ts';
import type { Program } from '../../machine/program/program.ts';
import type { Dictionary } from './dictionary.ts';

/** What a form stands for between units. */
export interface Kind {
  id: number;
  /** The depths in its frame that it will read, in the order of their names. */
  slots: number[];
  /** What its task will start. */
  starts: Form;
  isStar: boolean;
  /** Its task counts the runs that are left. */
  counts: boolean;
}

/** Finds the tasks that do the same: `next Idle` in two places, `unless c next Idle`, and a `main` that is `Idle`. */
export class Kinds {
  private readonly kinds: (Kind | undefined)[];
  private readonly texts = new Map<Form, number>();

  constructor(
    private readonly dictionary: Dictionary,
    private readonly program: Program,
  ) {
    this.kinds = program.forms.map(() => undefined);
  }

  of(form: Form): Kind {
    const kind = this.kinds[form.id] ?? this.describe(form);
    this.kinds[form.id] = kind;
    return kind;
  }

  /** The form that stands for all of a kind. */
  formOf(kind: number): Form {
    return this.program.forms[this.dictionary.kinds.values[kind]];
  }

  private describe(form: Form): Kind {
    const { process } = form;
    const hasWindow = 'window' in process && process.window !== undefined;
    const isStar = process.kind === 'eventually' && !hasWindow;
    const counts = process.kind === 'replicate' && hasWindow;
    const startsItself =
      process.kind === 'wait' || process.kind === 'until' || (process.kind === 'replicate' && !counts);
    const starts = startsItself ? form : form.children[0];
    const read = process.kind === 'until' ? form.ownNames : starts.freeNames;
    const bound = [...read].sort().flatMap((name) => {
      const found = lookUp(form.names, name);
      return found ? [{ name, ...found }] : [];
    });
    const text = process.kind === 'until' ? `until ${form.id}` : this.textOf(starts);
    const key = `${text} ${isStar} ${counts} ${bound.map(({ name, role }) => `${role} ${name}`)}`;
    const slots = bound.map(({ depth }) => depth);
    return { id: this.dictionary.kinds.numberOf(key, form.id), slots, starts, isStar, counts };
  }

  private textOf(form: Form): number {
    const { process } = form;
    let text = this.texts.get(form);
    if (text === undefined) {
      const guarded = 'branches' in process ? process.branches.map(({ body }) => body.kind === 'when') : '';
      const key = `${headOf(process)} ${guarded} ${form.children.map((child) => this.textOf(child))}`;
      text = this.dictionary.texts.numberOf(key, undefined);
      this.texts.set(form, text);
    }
    return text;
  }
}
