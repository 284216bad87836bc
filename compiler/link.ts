import type { Model } from '../runtime/tree/model.ts';
import { Context } from './check/context.ts';
import { checkDeclarations, checkLoose, type LoosePart } from './check/model.ts';
import type { Compilation, Control, NamedThing } from './compilation.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import type { Report } from './diagnostics/report.ts';
import { withScore } from './lower/score.ts';
import { type Declaration, ofKind } from './syntax/declaration.ts';
import { modelOf } from './tree/model.ts';
import { borrow } from './use/borrow.ts';
import type { Library } from './use/library.ts';

/** A model as it was read from its own file. */
export interface Parts {
  report: Report;
  own: Declaration[];
  library?: Library;
  score?: unknown;
  /** Of a patch: the definitions that stand for shared boxes, and the boxes that never run. */
  generated?: ReadonlySet<string>;
  loose?: () => LoosePart[];
}

export interface Linked {
  compilation: Compilation;
  /** The whole model: with its score and all that it borrows, and without `use`. */
  declarations: Declaration[];
  borrowed: Declaration[];
}

/** Joins a model with its score and the files that it uses, and checks the whole. */
export function link({ report, own, library, score, generated, loose }: Parts): Linked {
  const scored = withScore(own, score, report);
  const borrowed = borrow(scored, library?.declarations ?? [], report);
  const declarations = [...borrowed, ...scored.filter(({ kind }) => kind !== 'use')];
  const context = new Context(report, generated);
  report.namesMayBeMissing ||= library?.incomplete ?? false;
  const controls = checkDeclarations(context, declarations);
  library?.reportOn(own);
  const spare = ofKind(library?.declarations ?? [], 'def')
    .filter(({ definition }) => !context.names.definitions.has(definition.name))
    .map(({ definition, at }): NamedThing => ({ name: definition.name, kind: 'def', at, places: [] }));
  report.lenient = true;
  for (const { name } of spare) report.brokenNames.add(name);
  checkLoose(context, loose?.() ?? []);
  const names = [...context.names.finish(), ...spare].filter(
    ({ kind, name }) => kind !== 'def' || !generated?.has(name),
  );
  const [title, description] = (['title', 'description'] as const).map((kind) => ofKind(own, kind)[0]?.text);
  const compilation: Compilation = {
    ...(!report.failed && { model: withControlStarts(modelOf(declarations), own, controls) }),
    diagnostics: inReadingOrder(report.diagnostics),
    names,
    controls,
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
  };
  return { compilation, declarations, borrowed };
}

/** Where a control starts is its input's usual value, so that a run without the editor sounds the same. */
function withControlStarts(model: Model, own: readonly Declaration[], controls: readonly Control[]): Model {
  const written = new Map(ofKind(own, 'control').map(({ at, start }) => [at, start]));
  const starts = new Map(controls.filter(({ at }) => written.get(at)).map(({ input, at }) => [input, written.get(at)]));
  const variables = model.variables.map((variable) =>
    starts.has(variable.name) ? { ...variable, initial: starts.get(variable.name) } : variable,
  );
  return { ...model, variables };
}

/** Errors first, then by line. The loose boxes of a used file are not this model's concern. */
function inReadingOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const rank = ({ severity, at }: Diagnostic): number =>
    (severity === 'error' ? 0 : 2) + (at.file === undefined ? 1 : 0);
  return diagnostics
    .filter(({ severity, at }) => severity === 'error' || at.file === undefined)
    .sort(
      (a, b) => rank(a) - rank(b) || (a.at.line ?? 0) - (b.at.line ?? 0) || (a.at.column ?? 0) - (b.at.column ?? 0),
    );
}
