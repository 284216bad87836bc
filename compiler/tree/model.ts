import { type Model, TREE_FORMAT, TREE_VERSION } from '../../runtime/tree/model.ts';
import { nothing } from '../catalogue/process-box.ts';
import { SETTINGS } from '../catalogue/settings.ts';
import { DEFAULT_SETTINGS, type Setting } from '../patch/patch.ts';
import { type Declaration, ofKind } from '../syntax/declaration.ts';

/** Puts checked declarations together. */
export function modelOf(declarations: readonly Declaration[]): Model {
  const settings: Record<Setting, number> = { ...DEFAULT_SETTINGS };
  for (const { setting, value } of ofKind(declarations, 'setting')) settings[setting] = value;
  return {
    format: TREE_FORMAT,
    version: TREE_VERSION,
    ...settings,
    constants: ofKind(declarations, 'const').map(({ constant }) => constant),
    variables: ofKind(declarations, 'variables').flatMap(({ variables }) => variables),
    ports: ofKind(declarations, 'port').map(({ port }) => port),
    definitions: ofKind(declarations, 'def').map(({ definition }) => definition),
    properties: ofKind(declarations, 'property').map(({ property }) => property),
    main: ofKind(declarations, 'main')[0]?.body ?? nothing(),
  };
}

/** The declarations of the settings that differ from the defaults. */
export function settingDeclarations(settings: Readonly<Record<Setting, number>>): Declaration[] {
  return SETTINGS.filter((setting) => settings[setting] !== DEFAULT_SETTINGS[setting]).map((setting) => {
    const value = settings[setting];
    return { kind: 'setting', setting, value, at: { text: `${setting} ${value}` } };
  });
}

export function declarationsOf(model: Model): Declaration[] {
  return [
    ...settingDeclarations(model),
    ...model.ports.map((port): Declaration => ({ kind: 'port', port, at: port.at })),
    ...model.constants.map((constant): Declaration => ({ kind: 'const', constant, at: constant.at })),
    ...model.variables.map((variable): Declaration => ({ kind: 'variables', variables: [variable], at: variable.at })),
    ...model.definitions.map((definition): Declaration => ({ kind: 'def', definition, at: definition.at })),
    { kind: 'main', body: model.main, at: { text: 'main' } },
    ...model.properties.map((property): Declaration => ({ kind: 'property', property, at: property.at })),
  ];
}
