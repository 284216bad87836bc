import { describe, expect, it } from 'vitest';
import { compileText } from '../../../compiler/compile.ts';
import { compileFormula } from '../../../compiler/fragments.ts';
import { messagesOf, modelOf, shapeOf } from '../models.ts';

const NAMES = 'var x, y, z: int var a, b, c: bool var s: set cell n: 0..9 = 0\n';
const mainOf = (process: string) => shapeOf(modelOf(`${NAMES}main = ${process}`).main);

describe('how a text is grouped', () => {
  it.each([
    ['a implies b implies c', 'a implies (b implies c)'],
    ['a or b and c implies a', '(a or (b and c)) implies a'],
    ['not x = 1 and a', '(not (x = 1)) and a'],
    ['x - y - z = x * y mod z', '((x - y) - z) = ((x * y) mod z)'],
    ['-x div 2 + 1 in 0..y-1', '(((-x) div 2) + 1) in (0..(y - 1))'],
    ['x <-1', 'x < (-1)'],
    ['x <-y * 2', 'x < ((-y) * 2)'],
  ])('reads %s', (written, bracketed) => {
    expect(mainOf(`tell ${written}`)).toEqual(mainOf(`tell ${bracketed}`));
  });

  it('gives each form one process, and `||` the rest', () => {
    expect(mainOf('when a do next !skip || *skip')).toEqual(mainOf('(when a do (next (!skip))) || (*skip)'));
  });

  it('reads note names as MIDI numbers', () => {
    const { value } = modelOf('const p = [C4, F#3, Bb2, Cb4, A0, G9, F♯3, B♭2] main = skip').constants[0];
    expect(value).toMatchObject({ items: [60, 54, 46, 59, 21, 127, 54, 46].map((value) => ({ value })) });
  });

  it('ends a range before the first value of a cell', () => {
    const [cell] = modelOf('const n = 4 cell k: 0..n-1 = 0 main = skip').variables;
    expect(cell).toMatchObject({ type: { bounds: { to: { operator: '-' } } }, initial: { value: 0 } });
  });

  it.each([
    ['always a implies b', '(always a) implies b'],
    ['a and b until c or a', '(a and (b until c)) or a'],
    ['not a until next b', '(not a) until (next b)'],
    ['(x + 1) > 2 until a until b', '(x + 1 > 2) until (a until b)'],
  ])('reads the formula %s', (written, bracketed) => {
    const model = modelOf(`${NAMES}main = skip`);
    expect(compileFormula(written, model).value).toEqual(compileFormula(bracketed, model).value);
    expect(compileFormula(written, model).diagnostics).toEqual([]);
  });
});

describe('words that stay free', () => {
  const words = 'port use seed if tempo division title slider from count sum wait cell input play set always out';
  it.each(words.split(' '))('takes `%s` as the name of a cell', (name) => {
    const { main } = modelOf(`cell ${name}: 0..9 = 0\nmain = ${name} := ${name} + 1 || play(${name})\ntempo 90`);
    expect(main).toMatchObject({ parts: [{ kind: 'assign', target: { name } }, { arguments: [{ name }] }] });
  });

  it.each(['tempo', 'release', 'use', 'seed', 'parallel', 'A1', 'abs'])(
    'takes `%s` as the name of a definition',
    (name) => {
      expect(modelOf(`def ${name}(k) = skip\nmain = ${name}(1)`).main).toMatchObject({ kind: 'call', name });
    },
  );
});

describe('text as people paste it', () => {
  const plain =
    'var période, y: 0..9\nvar s: set\nmain = tell période <= 3 and not (y >= -1 or y != 2)\n || tell y in s || send("/é")';
  it.each([
    [
      'symbols',
      plain.replace('<=', '≤').replace('>=', '≥').replace('!=', '≠').replace('and', '∧').replace(' or', ' ∨'),
    ],
    ['more symbols', plain.replace('not', '¬').replace(' in ', ' ∈ ').replaceAll('||', '∥').replace('-', '−')],
    ['curly quotes', plain.replace('"/é"', '“/é”')],
    ['decomposed accents and signs', plain.replace('!=', '≠').normalize('NFD')],
    ['odd spaces and a mark', `\ufeff${plain.replaceAll(' ', '\u00a0')}\u200b`],
    ['Windows lines', plain.replaceAll('\n', ' // c\r\n')],
    ['old Mac lines', plain.replaceAll('\n', ' // c\r')],
  ])('reads %s', (_, text) => {
    expect(shapeOf(modelOf(text))).toEqual(shapeOf(modelOf(plain)));
  });

  it.each(['\n', '\r\n', '\r', '\u2028'])('counts lines that end in %j', (ending) => {
    expect(messagesOf(`\ufeffvar x: int${ending}${ending}main = tell  xx = 1`)[0]).toMatch(/^m:3:14: /);
  });
});

describe('origins', () => {
  it('quote the head of each form on one line, without comments', () => {
    const { main } = modelOf('var x: int\nmain =\n  when x >  // why\n 1 do play(C4)');
    expect(main.at).toEqual({ text: 'when x > 1', line: 3, column: 3 });
    expect(main).toMatchObject({ body: { at: { text: 'play(C4)', line: 4, column: 7 } } });
  });
});

describe('syntax errors', () => {
  it.each([
    ['main = when a play(60)', '2:15: expected `do` after `when …`, but found `play`'],
    [
      'main = when a do skip else skip',
      '2:23: there is no `else`; add `|| when not … do`, or `|| unless … next` if the store may not know',
    ],
    ['main = play(60) + play(62)', '2:17: a choice between processes is written `sum { P, Q }`'],
    ['main = tell n := 1', '2:15: `tell` takes `=`; to change a cell with `:=`, leave out `tell`'],
    [
      'var p: {1, 3} main = skip',
      '2:8: a type is a range such as `0..127`, or `int`, `bool`, `real` or `set`; for only some values, add `!tell … in {…}`',
    ],
    ['main = unless a do skip', '2:17: expected `next` after `unless …`, but found `do`'],
    ['main = play(60) play(62)', '2:17: put `||` between two processes, or `next` to start this one a unit later'],
    [
      'main = (play(60) || skip',
      '2:25: expected `)` to close the bracket, or `||` before another process, but the text ends here',
    ],
    ['main = tell x == 1', '2:15: `==` means nothing in a model; write a single `=`'],
    ['main = x = 1', '2:8: this is not a process; write `tell x …` to state a fact, or `x := …` for a cell'],
    ['main = play(60, velocty: 1)', '2:17: `play` has no setting `velocty`; did you mean `velocity`?'],
    ['main = next 2 skip', '2:13: a delay stands in square brackets, as in `next[2]`'],
    ['main = if a then skip', '2:8: write `when … do`, or `unless … next` for the opposite'],
    ['main = tell x not in s', '2:15: put `not` in front, as in `not (x in s)`'],
    ['main = play(?)', '2:13: `?` is an inlet of a box; in a text, write the value itself'],
    ['main = send("/a)', '2:13: this quotation never ends; close it on the same line'],
    ['main = skip var C4: int', '2:17: `C4` is a note (60); give the variable another name'],
    ['main = skip var k: boo', '2:20: `boo` is not a type; did you mean `bool`?'],
    ['main = skip cnst k = 1', '2:13: `cnst` starts no declaration; did you mean `const`?'],
    ['main = skip tempo 0', '2:19: the tempo must be a number from 0.01 to 1000000'],
    ['main = tell \u0007', '2:13: the character U+0007 means nothing in a model; remove it'],
    ['', '1:1: there is no `main`, so nothing would run; add one, as in `main = play(C4)`'],
  ])('explains %j', (text, message) => {
    expect(messagesOf(NAMES + text)).toEqual([`m:${message}`]);
  });

  it('finds every mistake at once, and none that only follows from another', () => {
    const text = [
      'var p: 0..',
      'def A(i = skip',
      'def B = play(p) || when do skip || sum { tell , play(q) } || A(1)',
      'main = (next[ || B',
      'var r: bool',
      'def C = tell r + 1',
    ].join('\n');
    const places = compileText(text).diagnostics.map(({ at }) => `${at.line}:${at.column}`);
    expect(places).toEqual(['2:1', '2:9', '3:25', '3:47', '3:54', '4:15', '6:14', '6:14']);
  });
});
