import { compilePatch } from '../../compiler/compile.ts';
import { readPatch, writePatch } from '../../compiler/patch/file.ts';
import type { Box } from '../../compiler/patch/patch.ts';
import { printExpression } from '../../compiler/print/expression.ts';
import { parseSettings, withSettings } from '../models/constants.ts';
import { valueOrRefuse } from '../models/outcomes.ts';
import { UsedPatches } from '../models/used-patches.ts';
import { Refusal } from '../refusal.ts';

/** The text of a patch with what `--set` says written into its `const` boxes. */
export function withReplacedConstants(text: string, file: string, settings: string[]): string {
  const patch = valueOrRefuse(readPatch(text), file);
  const { model: value, diagnostics } = compilePatch(patch, { file, load: new UsedPatches(file).load });
  const model = valueOrRefuse({ value, diagnostics }, file);
  const set = parseSettings(settings, model);
  const texts = new Map<string | undefined, string>();
  for (const { name, value, at } of withSettings({ file, model, set }).constants) {
    if (!Object.hasOwn(set, name)) continue;
    if (at.file !== undefined) throw new Refusal(`--set ${name}: it is declared in ${at.file}; edit that file`);
    texts.set(at.box, `const ${name} = ${printExpression(value)}`);
  }
  const replaced = (box: Box): Box => ({ ...box, text: texts.get(box.id) ?? box.text });
  return writePatch({ ...patch, tabs: patch.tabs.map((tab) => ({ ...tab, boxes: tab.boxes.map(replaced) })) });
}
