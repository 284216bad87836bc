import { excerpt } from '../../compiler/diagnostics/diagnostic.ts';
import { parseSetting } from '../../compiler/fragments.ts';
import type { Expression, PlainValue } from '../../runtime/tree/expression.ts';
import type { Model } from '../../runtime/tree/model.ts';
import { Refusal } from '../refusal.ts';
import type { LoadedModel } from './loaded-model.ts';

/** Reads what the `--set` flags say. */
export function parseSettings(settings: string[], model: Model): Record<string, PlainValue> {
  return Object.fromEntries(
    settings.map((setting) => {
      const { value, diagnostics } = parseSetting(setting.normalize(), model);
      if (!value) throw new Refusal(`--set ${excerpt(setting)}: ${diagnostics[0].message}`);
      return [value.name, value.value];
    }),
  );
}

/** The model with its replaced constants written in, for a file that must stand alone. */
export function withSettings({ model, set }: LoadedModel): Model {
  const constants = model.constants.map((constant) =>
    Object.hasOwn(set, constant.name) ? { ...constant, value: literal(set[constant.name]) } : constant,
  );
  return { ...model, constants };
}

function literal(value: PlainValue): Expression {
  if (typeof value === 'number') return { kind: 'number', value };
  if (typeof value === 'boolean') return { kind: 'truth', value };
  if (Array.isArray(value)) return { kind: 'list', items: value.map(literal) };
  return { kind: 'set', members: value.set.map(literal) };
}
