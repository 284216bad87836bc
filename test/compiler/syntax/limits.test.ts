import { describe, expect, it } from 'vitest';
import { compileFile, compileText } from '../../../compiler/compile.ts';
import { applyText } from '../../../compiler/convert/apply-text.ts';
import { patchToText } from '../../../compiler/convert/patch-to-text.ts';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { LIMITS } from '../../../compiler/limits.ts';
import { printModel } from '../../../compiler/print/model.ts';
import type { Expression } from '../../../runtime/tree/expression.ts';
import { messagesOf, modelOf, patchOf } from '../models.ts';

const times = (count: number, item: (index: number) => string, between = '') =>
  Array.from({ length: count }, (_, index) => item(index)).join(between);

function totalOf(node: Expression): number {
  if (node.kind !== 'binary') return (node as { value: number }).value;
  return totalOf(node.left) + (node.operator === '+' ? 1 : -1) * totalOf(node.right);
}

/** Takes a model through every form that it can have. */
function expectToTravel(text: string) {
  const model = modelOf(text);
  const printed = printModel(model);
  expect(compileFile(JSON.stringify(model), { file: 'm.json' }).diagnostics).toEqual([]);
  expect(printModel(modelOf(printed))).toBe(printed);
  const patch = textToPatch(text).value;
  expect(printModel(modelOf(patch))).toBe(printed);
  expect(printModel(modelOf(applyText(patch, `${patchToText(patch).text} `).value))).toBe(printed);
}

describe('large models below the limits', () => {
  it('adds up a chain of 10,000 terms rightly', () => {
    const sign = (index: number) => (index % 3 === 1 || index % 7 === 2 ? -1 : 1);
    const text = `const k = 5 ${times(10_000, (index) => `${sign(index) < 0 ? '-' : '+'} ${index}`, ' ')} main = skip`;
    let total = 5;
    for (let index = 0; index < 10_000; index++) total += sign(index) * index;
    expect(totalOf(modelOf(text).constants[0].value)).toBe(total);
    expectToTravel(text);
  });

  it.each([
    ['10,000 processes together', `main = ${times(10_000, (index) => `play(${index % 128})`, ' || ')}`],
    ['10,000 conditions', `var a: bool main = tell ${times(10_000, () => 'a', ' and ')}`],
    ['a bracketed run that goes on', `const k = (${times(90, String, '+')}) + ${times(90, String, '+')} main = skip`],
    ['a melody of nested delays', `main = ${times(499, () => 'next (play(60) || ')}skip${')'.repeat(499)}`],
    [
      'the deepest choices',
      `main = ${'sum { '.repeat(999)}play(${'abs('.repeat(249)}1${')'.repeat(249)})${'}'.repeat(999)}`,
    ],
  ])('takes %s', (_, text) => expectToTravel(text));

  it.each(['\u0301\u0323', '\\u0301\\u0323'])('takes a quotation with a tall pile of accents', (pair) => {
    const { main } = modelOf(`main = send("/a", "x${pair.repeat(200_000)}")`);
    // Composing a pile that is not parted takes minutes.
    expect(JSON.stringify(main)).toContain('\u034f');
  });

  it('takes a long chain of constants, declared backwards', () => {
    const text = `${times(20_000, (index) => `const k${index} = k${index + 1} + 1\n`)} const k20000 = 0 main = skip`;
    expect(modelOf(text).constants).toHaveLength(20_001);
  });
});

describe('models past a limit', () => {
  const many = 50_000;
  it.each([
    ['brackets', `main = ${'('.repeat(many)}skip`],
    ['delays', `main = ${'next '.repeat(many)}skip`],
    ['choices', `main = ${'sum { skip || '.repeat(many)}`],
    ['locals', `main = local ${times(many, (index) => `x${index}`, ',')}: int do skip`],
    ['values', `const k = ${'(['.repeat(many)} main = skip`],
    ['signs', `const k = ${'-'.repeat(many)}k main = skip`],
    ['indexes', `const k = [1]${'[0]'.repeat(many)} main = skip`],
    ['divisions', `const k = 1${' div 1'.repeat(many)} main = skip`],
    ['formulas', `main = skip property p = ${'always '.repeat(many)}true`],
    ['words', `main = ${'skip || '.repeat(LIMITS.tokens / 2)}skip`],
    ['characters', ' '.repeat(LIMITS.fileSize + 1)],
  ])('refuses too many %s', (_, text) => {
    expect(messagesOf(text)[0]).toContain('which is the limit');
  });

  it('reads a quotation of very many escapes', () => {
    const { title } = compileText(`title "${'\\\\n\\u00e9\\"'.repeat(5000)}" main = skip`);
    expect(title).toBe('\\né"'.repeat(5000));
  });

  it('stops listing mistakes', () => {
    const { diagnostics } = compileText(`main = ${times(5000, (index) => `Missing${index}`, ' || ')}`);
    expect(diagnostics).toHaveLength(LIMITS.diagnostics);
  });

  const chain = (count: number, text: string, wire: (from: string, to: string) => string) => ({
    boxes: Object.fromEntries(Array.from({ length: count }, (_, index) => [`n${index}`, text])),
    wires: times(count - 1, (index) => wire(`n${index}`, `n${index + 1}`), ' '),
  });

  it('refuses too long a chain of boxes', () => {
    const { boxes, wires } = chain(20_000, 'next', (from, to) => `${from}>${to}`);
    expect(messagesOf(patchOf({ m: 'main', ...boxes }, `m>n0 ${wires}`))).toEqual([
      expect.stringContaining('1,000 deep'),
    ]);
    expect(messagesOf(patchOf({ m: 'main', s: 'skip', ...boxes }, `m>s ${wires}`))).toEqual([]);
  });

  it.each([
    ['doubles at each step', 80, '+', (from, to) => `${from}>${to} ${from}>${to}.1`],
    ['is too deep', 20_000, '+ 1', (from, to) => `${from}>${to}`],
  ])('refuses a value that %s', (_, count, text, wire) => {
    const { boxes, wires } = chain(count, text, wire);
    const patch = patchOf({ m: 'main', p: 'play', ...boxes, n0: '1' }, `m>p ${wires} n${count - 1}>p.1`);
    expect(messagesOf(patch)).toEqual([expect.stringContaining('which is the limit')]);
  });

  it.each(['m.json', 'm.talea'])('refuses deep JSON in %s', (file) => {
    expect(compileFile('['.repeat(many), { file }).diagnostics[0].message).toContain('which is the limit');
  });
});
