import type { Model } from '../../runtime/tree/model.ts';
import type { PatchText } from '../compilation.ts';
import { bodyOf, type Declaration } from '../syntax/declaration.ts';
import { declarationsOf } from '../tree/model.ts';
import { BodyPrinter } from './body.ts';
import { printDeclaration } from './declaration.ts';
import { ownBox, Writer } from './writer.ts';

/** What a patch adds to its declarations when it is printed. Each comment is a list of lines that start with `//`. */
export interface Annotations {
  /** They open the text, and close it. */
  opening: string[][];
  closing: string[][];
  /** By the box of a definition's head: they stand before it, set off by a blank line. */
  before: Map<string, string[][]>;
  /** By box: the lines just above it. */
  above: Map<string, string[]>;
  /** The boxes for which the last of those ends their own line instead. */
  beside: Set<string>;
  /** The boxes that could not be read. */
  unread: Set<string>;
}

export function printModel(model: Model): string {
  return printDeclarations(declarationsOf(model)).text;
}

export function printDeclarations(declarations: readonly Declaration[], annotations?: Annotations): PatchText {
  const writer = new Writer(annotations?.above ?? new Map(), annotations?.beside ?? new Set());
  const bodies = new BodyPrinter(writer, annotations?.unread ?? new Set());
  let previous: string | undefined;
  writeBlocks(writer, annotations?.opening ?? []);
  for (const declaration of declarations) {
    const { at } = declaration;
    const body = bodyOf(declaration);
    const section = body ? undefined : sectionOf(declaration);
    writeBlocks(writer, annotations?.before.get(ownBox(at) ?? '') ?? []);
    if (section === undefined || section !== previous) writer.blankLine();
    previous = section;
    writer.line(0, at);
    writer.write(printDeclaration(declaration), at);
    if (!body) continue;
    writer.write(' =');
    bodies.writeBody(body);
  }
  writeBlocks(writer, annotations?.closing ?? []);
  return writer.finish();
}

function writeBlocks(writer: Writer, blocks: readonly string[][]): void {
  for (const block of blocks) {
    writer.blankLine();
    for (const comment of block) {
      writer.line(0);
      writer.write(comment);
    }
  }
}

/** A blank line parts declarations of different sections. */
function sectionOf({ kind }: Declaration): string {
  if (kind === 'title' || kind === 'description' || kind === 'setting') return 'settings';
  return kind === 'property' ? kind : 'names';
}
