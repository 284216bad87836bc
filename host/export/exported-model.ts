import type { Model } from '../../runtime/tree/model.ts';
import { withSettings } from '../models/constants.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import type { ExportOptions } from './format.ts';

/** The model with all that the user replaced written in. */
export function exportedModel(loaded: LoadedModel, { seed, tempo }: ExportOptions): Model {
  const model = withSettings(loaded);
  return { ...model, seed: seed ?? model.seed, tempo: tempo ?? model.tempo };
}

export function treeText(loaded: LoadedModel, options: ExportOptions): string {
  return `${JSON.stringify(exportedModel(loaded, options))}\n`;
}
