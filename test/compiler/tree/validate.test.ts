import { expect, it } from 'vitest';
import { compileFile } from '../../../compiler/compile.ts';
import { formatDiagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import { modelOf } from '../models.ts';

const TREE = JSON.stringify(modelOf('var x: 0..9\nmain = when x = 1 do prob { 1: play(x, length: 2) }'));

it.each([
  ['"version":1', '"version":7', 'comes from a newer version'],
  ['"talea-tree"', '"talea-patch"', 'not a compiled Talea tree'],
  ['"kind":"when"', '"kind":"whenever"', 'tree.main.kind must be one of'],
  ['"operator":"="', '"operator":"=="', 'tree.main.guard.operator must be one of'],
  ['"name":"x","role"', '"name":"x; y","role"', 'tree.variables[0].name must be a name'],
  ['"length":', '"__proto__":', 'tree.main.body.branches[0].body.options has the unknown field "__proto__"'],
  ['"weight":', '"wait":', 'tree.main.body.branches[0].weight must be an object'],
  ['"division":4', '"division":0.5', 'tree.division must be a whole number'],
  ['"name":"x","role"', '"name":"y","role"', 'm.json:2:8: `x` is not declared'],
])('refuses a tree in which %s became %s', (from, to, cause) => {
  const { model, diagnostics } = compileFile(TREE.replace(from, to), { file: 'm.json' });
  expect(model).toBeUndefined();
  expect(formatDiagnostic(diagnostics[0], 'm.json')).toContain(cause);
});
