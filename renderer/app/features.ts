import type { Feature } from './contributions.ts';

export const FEATURES: readonly Feature[] = Object.values(
  import.meta.glob<Feature>('../*/feature.{ts,tsx}', { eager: true, import: 'default' }),
);

function inOrder<Item extends { order: number }>(items: Item[]): Item[] {
  return items.sort((first, second) => first.order - second.order);
}

export const CANVAS = FEATURES.find((feature) => feature.canvas)?.canvas;
export const PANELS = inOrder(FEATURES.flatMap((feature) => feature.panels ?? []));
export const VIEWS = FEATURES.flatMap((feature) => feature.views ?? []);
export const TOOLBAR_ITEMS = inOrder(FEATURES.flatMap((feature) => feature.toolbar ?? []));
export const STATUS_ITEMS = inOrder(FEATURES.flatMap((feature) => feature.status ?? []));
