import { convertFile } from '../../compiler/convert/convert-file.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import { valueOrRefuse } from '../models/outcomes.ts';
import { treeText } from './exported-model.ts';
import type { ExportOptions } from './format.ts';

/** Converts from the source, which has the comments, unless the user replaced something in the model. */
export function convertedSource(loaded: LoadedModel, options: ExportOptions, to: 'ntcc' | 'talea'): string {
  const { source, set, file } = loaded;
  const replaced = Object.keys(set).length > 0 || options.seed !== undefined || options.tempo !== undefined;
  if (source && !replaced) return valueOrRefuse(convertFile(source.text, to, source.options), file);
  options.notice('With --set, --seed or --tempo, the export is made from the compiled model and has no comments.');
  return valueOrRefuse(convertFile(treeText(loaded, options), to, { file: 'tree.json' }), file);
}
