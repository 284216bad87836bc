import { expect } from 'vitest';
import { compilePatch, compileText } from '../../compiler/compile.ts';
import { formatDiagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { emptyPatch } from '../../compiler/patch/create.ts';
import type { Patch, Tab } from '../../compiler/patch/patch.ts';
import type { Model } from '../../runtime/tree/model.ts';

/** Boxes by id, and wires such as `a>b`, `a.1>b` (from outlet 1) or `a>b.2` (into inlet 2). A wire's id is its text. */
export function tabOf(boxes: Record<string, string>, wires = '', id = 't1'): Tab {
  return {
    id,
    boxes: Object.entries(boxes).map(([id, text], position) => ({ id, text, x: 40 + 7 * position, y: 60 * position })),
    wires: wires
      .split(/\s+/)
      .filter(Boolean)
      .map((id) => {
        const [[from, outlet = 0], [to, inlet = 0]] = id.split('>').map((end) => end.split('.'));
        return { id, from, outlet: Number(outlet), to, inlet: Number(inlet) };
      }),
  };
}

export function patchOf(boxes: Record<string, string>, wires = '', ...more: Tab[]): Patch {
  return { ...emptyPatch(), tabs: [tabOf(boxes, wires), ...more] };
}

export function compiled(source: string | Patch, options = {}) {
  return typeof source === 'string' ? compileText(source, options) : compilePatch(source, options);
}

export function modelOf(source: string | Patch, options = {}): Model {
  const { model, diagnostics } = compiled(source, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error').map((one) => formatDiagnostic(one))).toEqual([]);
  return model as Model;
}

export function messagesOf(source: string | Patch, options = {}): string[] {
  return compiled(source, options).diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, 'm'));
}

/** A tree without its origins, and with its definitions in the order of their names. */
export function shapeOf(tree: object) {
  const shape = JSON.parse(JSON.stringify(tree, (key, value) => (key === 'at' ? undefined : value)));
  shape.definitions?.sort((a, b) => (a.name < b.name ? -1 : 1));
  return shape;
}

export function boxesOf(patch: Patch) {
  return patch.tabs.flatMap((tab) => tab.boxes);
}
