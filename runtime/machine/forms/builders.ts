import type { Process, ProcessOf } from '../../tree/process.ts';
import type { Core } from '../core.ts';
import type { Names } from '../expression/names.ts';
import type { Form } from '../program/form.ts';
import type { Program } from '../program/program.ts';
import { buildCall, buildLet, buildLocal, buildPar, buildParallel } from './binding.ts';
import { buildChoice } from './choice.ts';
import { buildChoose } from './choose.ts';
import { buildAbsent, buildUnless, buildUntil, buildWait, buildWhen } from './guarded.ts';
import { buildOutput } from './output.ts';
import { buildAssign, buildTell } from './telling.ts';
import { buildEventually, buildNext, buildReplicate, buildStretch } from './timing.ts';

/** What a builder works with. */
export interface Site {
  core: Core;
  program: Program;
  /** The form whose closures the builder sets. */
  form: Form;
  names: Names | undefined;
  /** Compiles a process that this one starts, with more names if it binds any. */
  child(process: Process, names?: Names): Form;
}

export type Builder<Kind extends Process['kind']> = (process: ProcessOf<Kind>, site: Site) => void;

/** `x <- e` is missing because it is spelt out beforehand. */
export const BUILDERS: { [Kind in Exclude<Process['kind'], 'persist'>]: Builder<Kind> } = {
  skip: (_, { core, form }) => {
    form.run = () => core.tracer?.fire(form);
  },
  tell: buildTell,
  assign: buildAssign,
  when: buildWhen,
  unless: buildUnless,
  wait: buildWait,
  until: buildUntil,
  absent: buildAbsent,
  next: buildNext,
  replicate: buildReplicate,
  eventually: buildEventually,
  stretch: buildStretch,
  parallel: buildParallel,
  par: buildPar,
  local: buildLocal,
  let: buildLet,
  call: buildCall,
  sum: buildChoice,
  prob: buildChoice,
  choose: buildChoose,
  output: buildOutput,
};
