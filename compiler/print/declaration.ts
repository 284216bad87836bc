import type { Definition, Parameter, VariableDeclaration } from '../../runtime/tree/model.ts';
import type { Declaration, DeclarationOf } from '../syntax/declaration.ts';
import { printBounds, printDeclaredName, printExpression, printQuoted, printType } from './expression.ts';
import { printFormula } from './formula.ts';

/** A declaration without its body: the text of its box. */
export function printDeclaration(declaration: Declaration): string {
  switch (declaration.kind) {
    case 'main':
      return 'main';
    case 'def':
      return printDefinition(declaration.definition);
    case 'const':
      return `const ${declaration.constant.name} = ${printExpression(declaration.constant.value)}`;
    case 'variables':
      return printVariables(declaration.variables);
    case 'port': {
      const { name, direction, channels } = declaration.port;
      return `port ${name}: ${direction}${channels?.length ? ` channel ${channels.join(', ')}` : ''}`;
    }
    case 'property':
      return `property ${declaration.property.name} = ${printFormula(declaration.property.formula)}`;
    case 'setting':
      return `${declaration.setting} ${declaration.value}`;
    case 'control':
      return printControl(declaration);
    case 'unread':
      return declaration.at.text;
    default:
      return `${declaration.kind} ${printQuoted(declaration.text)}`;
  }
}

export function printParameter(parameter: Parameter): string {
  return (parameter.byReference ? 'var ' : '') + printDeclaredName(parameter);
}

function printDefinition({ name, parameters }: Definition): string {
  return parameters.length > 0 ? `def ${name}(${parameters.map(printParameter).join(', ')})` : `def ${name}`;
}

/** The variables share all but their names and indexes. */
export function printVariables(variables: readonly VariableDeclaration[]): string {
  const { role, type, initial, binding } = variables[0];
  const start = initial ? ` = ${printExpression(initial)}` : '';
  const learned = binding ? ` from ${binding.port}.cc[${binding.controller}]` : '';
  return `${role} ${variables.map(printDeclaredName).join(', ')}: ${printType(type)}${start}${learned}`;
}

function printControl({ control, target, bounds, start }: DeclarationOf<'control'>): string {
  return [
    control,
    target ? ` ${printExpression(target)}` : '',
    bounds ? ` in ${printBounds(bounds)}` : '',
    start ? ` = ${printExpression(start)}` : '',
  ].join('');
}
