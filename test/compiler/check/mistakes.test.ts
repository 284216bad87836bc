import { describe, expect, it } from 'vitest';
import { compileText } from '../../../compiler/compile.ts';
import { compileCondition, compileFormula, parseSetting } from '../../../compiler/fragments.ts';
import { messagesOf, modelOf } from '../models.ts';
import { play } from '../playing.ts';

const NAMES = `const n = 4 const chord = {C4, E4} const steps = [1, 2]
var pitch: 0..127 var v[], m[,]: int var a: bool cell step: 0..3 = 0 input key: 0..127 port keys: in
def Answer(p) = skip def Count(var k) = Step(k) def Step(var k) = k := k + 1 def Fill(var f[]) = tell f[0] = 1
`;

describe('mistakes of name and sort', () => {
  it.each([
    ['tell pich = 60', 'pich', 'did you mean `pitch`?'],
    ['play(c4)', 'c4', 'did you mean `C4`?'],
    ['play(midi.note)', 'midi.note', 'is not declared'],
    ['Anser(1)', 'Anser', 'did you mean `Answer`?'],
    ['paly(60)', 'paly', 'did you mean `play`?'],
    ['play(totl(steps))', 'totl', 'did you mean `total`?'],
    ['play(v(1))', 'v', 'square brackets'],
    ['let q = 1 do skip || play(q)', 'q', 'is not declared'],
    ['Answer', 'Answer', 'takes 1 value, but is given none'],
    ['play(60, 80)', 'play(60, 80)', 'name the others, as in `velocity: 100`'],
    ['tell distinct(v[0], v[1])', 'distinct(v[0], v[1])', 'put the values in `[ ]`'],
    ['when pitch do skip', 'pitch', 'compare it'],
    ['play(chord)', 'chord', '`par x in chord` takes each member'],
    ['play(60 + a)', 'a', '`holds(a)` gives 1 or 0'],
    ['tell pitch = chord', 'chord', 'use `in`'],
    ['par i in n { skip }', 'n', 'write `0..n`'],
    ['tell pitch in [1..4]', '[1..4]', 'leave out the brackets'],
    ['play(v)', 'v', 'write `v[i]`'],
    ['play(m[1])', 'm[1]', 'write `m[i, j]`'],
    ['play(pitch[1])', 'pitch[1]', 'declare it as `pitch[]`'],
    ['play(chord[0])', 'chord[0]', 'only a list or a family takes an index'],
    ['when not known(pitch) do skip', 'known(pitch)', 'unless'],
    ['when not not known(pitch) do skip', 'known(pitch)', 'unless'],
    ['when known(pitch) implies a do skip', 'known(pitch)', 'unless'],
    ['when known(pitch) = false do skip', 'known(pitch)', 'only a condition for'],
    ['tell known(pitch)', 'known(pitch)', 'only a condition for'],
    ['pitch := 1', 'pitch', 'declare it with `cell`'],
    ['key := 1', 'key', 'an input comes from outside'],
    ['n <- 1', 'n', 'is a constant'],
    ['step := true', 'true', 'a number is needed'],
    ['Count(3)', '3', 'needs a variable for `k`'],
    ['Count(pitch)', 'pitch', 'must be a cell'],
    ['Fill(m)', 'm', 'a family with 1 index'],
    ['Fill(v[0])', 'v[0]', 'a family with 1 index'],
    ['next[-1] skip', '-1', '0 or more'],
    ['stretch 0 do skip', '0', '1 or more'],
    ['prob { -1: skip }', '-1', 'below 0'],
    ['choose(chord)', 'chord', 'write `sum x in chord`'],
    ['choose(pitch, order: "first")', '"first"', '"given", "tightest", "random"'],
    ['send("level", 1)', '"level"', 'starts with a slash'],
    ['play(60, port: keys)', 'keys', 'an output is needed'],
    ['play(60, channel: 17)', '17', '1 to 16'],
    ['skip var step: int', 'step', 'already declared (line 2)'],
    ['skip var played: set', 'played', 'built in'],
    ['skip main = skip', 'main', 'already given'],
    ['skip const k = pitch', 'pitch', 'cannot read `pitch`'],
    ['skip const k = j const j = k + 1', 'j', 'by way of itself'],
    ['skip var k: 9..1', '9', 'lower end first'],
    ['skip cell k: 0..3 = 4', '4', 'outside the range'],
    ['skip def D(p, p) = skip', 'p', 'two parameters'],
    ['skip def D(p) = p := 1', 'p', 'declare it as `var p`'],
    ['skip property p = entails(not known(pitch))', 'known(pitch)', 'unless'],
    ['skip slider pitch', 'pitch', 'needs an `input`'],
  ])('marks the mistake in %s', (process, words, advice) => {
    const text = `${NAMES}main = ${process}`;
    const found = compileText(text).diagnostics.map(({ span, message }) => [
      text.slice(span?.start, span?.end),
      message,
    ]);
    expect(found).toEqual([[words, expect.stringContaining(advice)]]);
  });

  it.each([
    'when a implies known(pitch) or known(v[1]) do skip',
    'Count(step) || local cell k: int = 0 do Count(k) || Fill(v)',
    'local pitch: bool do tell pitch',
    'par p in keys.on { play(p, velocity: keys.velocities[p]) } || when 60 in played do skip',
    'play(min(steps) + max(1, 2, n) + size(chord) + if(a, 1, 0))',
    'skip property p = not known(pitch) and always (known(key) implies a)',
  ])('finds nothing wrong with %s', (process) => {
    expect(messagesOf(`${NAMES}main = ${process}`)).toEqual([]);
  });

  it.each([
    ['when late do skip', 'var late: bool'],
    ['tell late = true', 'var late: bool'],
    ['play(tune[1, 2])', 'var tune[,]: 0..127'],
    ['beats := 1', 'cell beats: 0..127 = 0'],
    ['tell 60 in heard', 'var heard: set of 0..127'],
    ['skip toggle pedal', 'input pedal: bool'],
    ['skip var x: 0..top', 'const top = 1'],
    ['Echo(pitch, 2)', 'def Echo(pitch, p2)'],
    ['play(60, port: synth)', 'port synth: out'],
  ])('offers a declaration that repairs %s', (process, declaration) => {
    const text = `${NAMES}main = ${process}`;
    expect(compileText(text).diagnostics[0].fixes?.at(-1)).toMatchObject({ kind: 'declare', text: declaration });
    expect(messagesOf(`${text}\n${declaration}${declaration.startsWith('def') ? ' = skip' : ''}`)).toEqual([]);
  });
});

describe('controls', () => {
  it('start where a run without the editor does', () => {
    const { model, controls } = compileText('input a, b: 0..99 = 50 slider a = 60 slider b main = play(a) || play(b)');
    expect(controls.map(({ start }) => start)).toEqual([60, 50]);
    expect(play(model, 1).pitches).toEqual([60, 50]);
  });

  it('take their range from the input, unless they give one', () => {
    const { controls, diagnostics } =
      compileText(`${NAMES}input mix: real input fader[]: 0..n * 25 input go: bool main = skip
      slider mix = 0.5 slider fader[n - 1] slider key in C3..C5 toggle go = true keyboard keys
      keyboard
      button go`);
    expect(diagnostics).toEqual([]);
    expect(controls).toMatchObject([
      { input: 'mix', gives: 'real', min: 0, max: 1, start: 0.5 },
      { input: 'fader[3]', gives: 'int', min: 0, max: 100 },
      { input: 'key', min: 48, max: 72 },
      { kind: 'toggle', start: true },
      { input: 'keys', gives: 'port' },
      { input: 'midi', gives: 'port' },
      { kind: 'button', input: 'go' },
    ]);
  });
});

describe('pieces that are compiled against a model', () => {
  const model = modelOf(`${NAMES}main = skip`);

  it.each([
    ['n=8', 8],
    ['n = -0.5', -0.5],
    ['n=Bb2', 46],
    ['chord={G4, C4, C4}', { set: [60, 67] }],
    ['chord=1..3', { set: [1, 2, 3] }],
    ['steps=[[1, true], []]', [[1, true], []]],
  ])('reads the setting %s', (text, value) => {
    expect(parseSetting(text, model).value?.value).toEqual(value);
  });

  it.each([
    ['n', 'as in `n=8`'],
    ['chrd=1', 'did you mean `chord`?'],
    ['pitch=1', 'no constant `pitch`'],
    ['n={1}', '`n` is a number, and this is a set'],
    ['n=', 'expected the value'],
    ['n=key', 'write a number'],
    ['n=1 2', 'expected nothing more'],
  ])('refuses the setting %s', (text, message) => {
    expect(parseSetting(text, model)).toEqual({
      diagnostics: [expect.objectContaining({ message: expect.stringContaining(message) })],
    });
  });

  it('checks the names of a formula and of a condition', () => {
    expect(compileFormula('always pich > 1', model).diagnostics).toMatchObject([{ at: { column: 8 } }]);
    expect(compileFormula('(always a) = a', model).diagnostics[0].message).toContain('put it in front');
    expect(compileCondition('known(key) and key > n', model).value).toMatchObject({ operator: 'and' });
    expect(compileCondition('key', model).value).toBeUndefined();
  });
});
