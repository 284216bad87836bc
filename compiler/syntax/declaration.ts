import type { Bounds, Expression } from '../../runtime/tree/expression.ts';
import type { Constant, Definition, Port, Property, VariableDeclaration } from '../../runtime/tree/model.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { Process } from '../../runtime/tree/process.ts';
import type { Control } from '../compilation.ts';
import type { Setting } from '../patch/patch.ts';

export interface ControlDeclaration {
  kind: 'control';
  control: Control['kind'];
  /** Absent on a keyboard that plays into the default port. */
  target?: Expression;
  bounds?: Bounds;
  start?: Expression;
}

/** What a text, a patch and a tree are all read into, and what a model is put together from. */
export type Declaration = { at: Origin } & (
  | { kind: 'const'; constant: Constant }
  /** Declared together, so they share their role, type and first value. */
  | { kind: 'variables'; variables: VariableDeclaration[] }
  | { kind: 'port'; port: Port }
  | { kind: 'def'; definition: Definition }
  | { kind: 'main'; body: Process }
  | { kind: 'property'; property: Property }
  | { kind: 'setting'; setting: Setting; value: number }
  | { kind: 'title' | 'description' | 'use'; text: string }
  | ControlDeclaration
  /** A box that could not be read. It has a body if it was meant as a head. */
  | { kind: 'unread'; body?: Process }
);

export type DeclarationOf<Kind extends Declaration['kind']> = Declaration & { kind: Kind };

export function ofKind<Kind extends Declaration['kind']>(
  declarations: readonly Declaration[],
  kind: Kind,
): DeclarationOf<Kind>[] {
  return declarations.filter((declaration): declaration is DeclarationOf<Kind> => declaration.kind === kind);
}

/** The process of a `def` or of `main`. */
export function bodyOf(declaration: Declaration): Process | undefined {
  if (declaration.kind === 'def') return declaration.definition.body;
  return 'body' in declaration ? declaration.body : undefined;
}

export function setDeclaredBody(declaration: Declaration, body: Process): void {
  if (declaration.kind === 'def') {
    declaration.definition.body = body;
  } else if ('body' in declaration) {
    declaration.body = body;
  }
}
