import { Fault } from '../../store/faults.ts';
import type { Model, Parameter } from '../../tree/model.ts';
import { grouped } from '../../tree/numerals.ts';
import type { Process } from '../../tree/process.ts';
import type { Core } from '../core.ts';
import { LimitError, placed } from '../errors.ts';
import type { Names } from '../expression/names.ts';
import { BUILDERS, type Builder } from '../forms/builders.ts';
import { Stream } from '../unit/streams.ts';
import { markShallow } from './depths.ts';
import { Form } from './form.ts';
import { assignRanks } from './ranks.ts';
import { rewrite } from './rewrite.ts';
import { tolerate } from './tolerance.ts';

/** Compiled, this many take up to 400 MB. */
const MOST_FORMS = 120_000;

/** Past this many voices, a call is one voice, whatever it holds. */
const MOST_VOICES = 10_000;

const RANDOM_KINDS: ReadonlySet<Process['kind']> = new Set(['sum', 'prob', 'choose', 'eventually']);

/** A definition, or `main`, compiled. */
export interface Procedure {
  name: string;
  parameters: readonly Parameter[];
  /** In the order of the text; the first is the body. */
  forms: Form[];
  /** It can come to call itself. */
  recursive: boolean;
  /** Within one unit its calls cannot nest deeply. */
  shallow: boolean;
}

/** One of the parallel parts of `main`, looking through calls without arguments. A live edit restarts only these. */
export interface Voice {
  /** Its task starts the voice. */
  start: Form;
  form: Form;
  place: number;
}

/** A model, compiled once for one machine. */
export class Program {
  readonly forms: Form[];
  readonly procedures = new Map<string, Procedure>();
  readonly main: Procedure = { name: 'main', parameters: [], forms: [], recursive: false, shallow: false };
  readonly voices: Voice[] = [];
  readonly streams: Stream[] = [];

  constructor(
    readonly core: Core,
    readonly model: Model,
    seed: number,
  ) {
    this.forms = core.forms;
    for (const { name, parameters } of model.definitions) {
      this.procedures.set(name, { name, parameters, forms: [], recursive: false, shallow: false });
    }
    for (const { name, parameters, body } of model.definitions) {
      const bind = (outer: Names | undefined, parameter: Parameter): Names => {
        return { name: parameter.name, role: roleOf(parameter), outer };
      };
      this.compile(body, this.procedures.get(name) as Procedure, parameters.reduce(bind, undefined), 1);
    }
    this.compile(model.main, this.main, undefined, 1);
    assignRanks(this.main);
    markShallow(this.procedures.values());
    for (const procedure of [this.main, ...this.procedures.values()]) this.openStreams(procedure, seed);
    this.findVoices();
  }

  private compile(written: Process, procedure: Procedure, names: Names | undefined, nesting: number): Form {
    const { core } = this;
    if (this.forms.length >= MOST_FORMS) {
      throw new LimitError(`the model has more than ${grouped(MOST_FORMS)} processes, which is the limit`, written.at);
    }
    return placed(written.at, () => {
      const process = rewrite(core, written, names);
      const form = this.addForm(process, procedure.name, names, nesting);
      procedure.forms.push(form);
      const child = (body: Process, inner = names): Form => {
        const compiled = this.compile(body, procedure, inner, nesting + 1);
        if (form.children.length === 0) form.children = [compiled];
        else (form.children as Form[]).push(compiled);
        return compiled;
      };
      const build = BUILDERS[process.kind as keyof typeof BUILDERS] as Builder<Process['kind']> | undefined;
      if (!build) throw new Fault(`there is no form ${process.kind}`);
      build(process, { core, program: this, form, names, child });
      if (core.tolerant) tolerate(core, form);
      return form;
    });
  }

  private addForm(process: Process, definition: string, names: Names | undefined, nesting: number): Form {
    const form = new Form(this.core, this.forms.length, process, definition, names, nesting);
    this.forms.push(form);
    return form;
  }

  /** A stream's key is what text and patch share: the definition, the form, and its number among equal ones there. */
  private openStreams({ name, forms }: Procedure, seed: number): void {
    const seen = new Map<string, number>();
    for (const form of forms.filter(({ process }) => RANDOM_KINDS.has(process.kind))) {
      const ordinal = seen.get(form.fingerprint) ?? 0;
      seen.set(form.fingerprint, ordinal + 1);
      form.stream = new Stream(`${name} ${form.fingerprint} ${ordinal}`, seed);
      this.streams.push(form.stream);
    }
  }

  private findVoices(): void {
    const { tracer } = this.core;
    const stack = [{ form: this.main.forms[0], place: 0, calls: [] as Form[] }];
    for (let top = stack.pop(), looked = 0; top; top = stack.pop(), looked++) {
      const { form, place, calls } = top;
      const { callee } = form;
      if (form.process.kind === 'parallel') {
        const through = [...calls, form];
        for (const part of form.children.toReversed()) stack.push({ form: part, place, calls: through });
      } else if (callee?.parameters.length === 0 && !callee.recursive && looked < MOST_VOICES) {
        stack.push({ form: callee.forms[0], place: place + form.shift, calls: [...calls.slice(-16), form] });
      } else {
        const start = this.addForm({ kind: 'next', body: form.process, at: form.at }, form.definition, undefined, 1);
        start.rank = form.rank;
        start.children = [form];
        start.resume = ({ frame }) => {
          for (const call of calls) tracer?.fire(call);
          form.run(frame);
        };
        this.voices.push({ start, form, place });
      }
    }
  }
}

function roleOf({ byReference, dimensions }: Parameter): Names['role'] {
  if (!byReference) return 'value';
  return dimensions ? 'family' : 'variable';
}
