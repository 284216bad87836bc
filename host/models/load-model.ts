import { compileFile } from '../../compiler/compile.ts';
import { printError } from '../cli/terminal.ts';
import { readText } from '../files/read.ts';
import { parseSettings } from './constants.ts';
import type { LoadedModel } from './loaded-model.ts';
import { listDiagnostics, valueOrRefuse } from './outcomes.ts';
import { UsedPatches } from './used-patches.ts';

/** Reads and compiles a command's model, and prints its warnings. */
export function loadModel(file: string, settings: string[] = []): LoadedModel {
  const { load, paths } = new UsedPatches(file);
  const loaded = compileSource({ text: readText(file), options: { file, load } }, printError);
  return { ...loaded, set: parseSettings(settings, loaded.model), used: [...paths.values()] };
}

export function compileSource(source: Required<LoadedModel>['source'], warn: (text: string) => void): LoadedModel {
  const { file } = source.options;
  const { model: value, diagnostics } = compileFile(source.text, source.options);
  const model = valueOrRefuse({ value, diagnostics }, file);
  if (diagnostics.length > 0) warn(listDiagnostics(diagnostics, file));
  return { file, model, set: {}, source };
}
