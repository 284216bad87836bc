import type { LoweredPatch } from '../lower/patch.ts';
import { isHead, type Node } from '../patch/node.ts';
import { printDeclaration } from '../print/declaration.ts';
import { bodyOf, type Declaration } from '../syntax/declaration.ts';
import { matchOutlines, pairUp } from './match.ts';
import { type Item, Outliner } from './outline.ts';

/** A declaration of the text, and the one of the old patch that it is. */
export interface Entry {
  declaration: Declaration;
  text: string;
  old?: Declaration;
  node?: Node;
  outline?: Item;
}

/** Pairs declarations by their text, then by name, then by kind. Of the shared boxes, only those in `fold` take part. */
export function matchDeclarations(
  declarations: readonly Declaration[],
  lowered: LoweredPatch,
  fold: ReadonlySet<string>,
): Entry[] {
  const entries = declarations.map((declaration): Entry => ({ declaration, text: printDeclaration(declaration) }));
  const unmatched = new Set(lowered.declarations.filter(({ at }) => at.box !== undefined));
  for (const key of [printDeclaration, nameOf, kindOf]) {
    const olds = [...unmatched].filter((old) => {
      const name = old.kind === 'def' ? old.definition.name : '';
      return !lowered.generated.has(name) || (fold.has(name) && key !== kindOf);
    });
    const news = entries.filter(({ old }) => !old);
    pairUp(olds, news, { old: key, new: ({ declaration }) => key(declaration) }, (old, entry) => {
      unmatched.delete(old);
      entry.old = old;
      entry.node = lowered.graph.nodes.get(old.at.box ?? '');
    });
  }
  const outliner = new Outliner();
  for (const entry of entries) entry.outline = matchedOutline(entry, outliner);
  return entries;
}

function matchedOutline({ declaration, old, node, text }: Entry, outliner: Outliner): Item | undefined {
  const body = bodyOf(declaration);
  if (!body) return undefined;
  const whole = node !== undefined && !isHead(node) && node.facts.slug !== 'when' && node.facts.slug !== 'parallel';
  const outline = outliner.head(text, declaration.at, body, whole);
  const oldBody = old && bodyOf(old);
  if (!oldBody) return outline;
  const before = outliner.head(text, old.at, oldBody, whole);
  // The name of a shared box's definition holds the id of that box, so the box stays whatever it now says.
  if (whole) matchOutlines(before.groups[0][0], outline.groups[0][0]);
  else matchOutlines(before, outline);
  return outline;
}

/** The first two words: `const n`, `def Voice`, but only `tempo` for a setting. */
function nameOf(declaration: Declaration): string {
  const words = printDeclaration(declaration).match(/^\s*(\p{L}+)\s*([\p{L}_][\p{L}\p{N}_]*)?/u) ?? [];
  return `${words[1]} ${words[2]}`;
}

function kindOf(declaration: Declaration): string {
  return nameOf(declaration).split(' ')[0];
}
