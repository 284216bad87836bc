import { entryBySlug } from '../../../compiler/catalogue/catalogue.ts';
import type { BoxFacts } from '../../../compiler/catalogue/entry.ts';
import { CATEGORY_HUES } from '../../theme/hues.ts';

export type Look = BoxFacts['role'] | 'call' | 'property';

export function lookOf({ role, slug, definition }: BoxFacts): Look {
  if (role === 'process' && definition !== undefined) return 'call';
  return role === 'declaration' && slug === 'property' ? 'property' : role;
}

/** A colour token. */
export function hueOf({ role, slug }: BoxFacts): `--${string}` {
  if (role === 'head') return '--ink';
  if (slug === 'property') return '--good';
  const category = role === 'value' ? 'Values' : entryBySlug(slug ?? '')?.category;
  return CATEGORY_HUES[category ?? 'Structure'];
}
