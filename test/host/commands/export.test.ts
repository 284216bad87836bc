import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { node, scratchFolder, talea } from '../../peers/talea.ts';

const ODD_TEXT = '/</script>`$&\u0024{process.exit(9)}';
const cwd = scratchFolder({
  'piece.ntcc': `// Any chord tone. ${ODD_TEXT} */
    use "lib/voice.ntcc"
    const chord = {C4, E4, G4}
    var pitch: 0..127
    main = !(sum p in chord { tell pitch = p } || Voice(pitch) || send("/say", "${ODD_TEXT}"))`,
  'lib/voice.ntcc': 'def Voice(p) = prob { 2: play(p), 1: play(p + 12) }',
  'broken.ntcc': 'main = play(pich)',
});
const RUN = ['--units', 24, '--json'];
const original = (...flags: (string | number)[]) => talea(['run', 'piece.ntcc', ...RUN, ...flags], { cwd }).stdout;

/** Exports into an empty folder. */
function exported(name: string, ...flags: (string | number)[]): string {
  const target = join(scratchFolder(), name);
  const { status, stderr } = talea(['export', 'piece.ntcc', '-o', target, ...flags], { cwd });
  expect(status, stderr).toBe(0);
  return target;
}

test.each(['tree.json', 'text.ntcc', 'PATCH.TALEA'])('%s stands alone and runs as its model does', (name) => {
  expect(talea(['run', exported(name), ...RUN]).stdout).toBe(original());
  const flags = ['--set', 'chord={50, 55}', '--seed', 7];
  expect(talea(['run', exported(name, ...flags), ...RUN]).stdout).toBe(original(...flags));
});

test('comments come along into a text and a patch', () => {
  for (const name of ['a.ntcc', 'a.talea']) expect(readFileSync(exported(name), 'utf8')).toContain('Any chord tone.');
});

describe('a runnable piece', () => {
  test('comes with a notice if Node would refuse its ending', () => {
    const { status, stderr } = talea(['export', 'piece.ntcc', '-o', 'PIECE.MJS'], { cwd });
    expect([status, stderr]).toEqual([0, expect.stringContaining('in lower case')]);
  });

  test('prints what talea run prints, with the same flags', () => {
    const piece = exported('piece.mjs');
    expect(original()).toContain(ODD_TEXT);
    expect(node([piece, 'run', ...RUN]).stdout).toBe(original());
    const flags = ['--set', 'chord={50, 55}', '--seed', 7];
    expect(node([piece, 'run', ...RUN, ...flags]).stdout).toBe(original(...flags));
  });

  test('plays, and says what a MIDI port needs', () => {
    const piece = exported('piece.mjs');
    expect(node([piece, 'play', ...RUN, '--tempo', 900]).stdout).toBe(original());
    const { status, stderr } = node([piece, 'play', '--out', 'Synth'], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining('easymidi')]);
  });

  test('tells nothing of the machine that made it', () => {
    const text = readFileSync(exported('piece.mjs'), 'utf8');
    for (const unwanted of [cwd, process.cwd(), '</script>']) expect(text.includes(unwanted)).toBe(false);
  });
});

test.skipIf(process.platform === 'win32').each([
  ['pd', /^#X text (?:[^;$\\]|\\.)*;$/],
  ['mzn', /^%/],
  ['pml', /^$/],
  ['prism', /^$/],
])("in a .%s file, the model's name and words stand only in comments", (ending, comment) => {
  const name = 'odd; $1 `x`\nodd.ntcc';
  const model = `title "*/ odd \\n odd" var x: 0..3
    main = !(tell x > 0 // */ odd
      and x < 3 || choose(x) || send("/odd;$1", "\\n odd"))`;
  const folder = scratchFolder({ [name]: model });
  const { status, stderr } = talea(['export', name, '-o', `out.${ending}`], { cwd: folder });
  expect(status, stderr).toBe(0);
  const lines = readFileSync(join(folder, `out.${ending}`), 'utf8').split('\n');
  expect(lines.filter((line) => line.includes('odd') && !comment.test(line))).toEqual([]);
});

test('a MIDI file is the one that run writes', () => {
  original('--midi-out', 'run.mid');
  expect(readFileSync(exported('piece.mid', '--units', 24))).toEqual(readFileSync(join(cwd, 'run.mid')));
});

test.each([
  ['piece.ntcc -o out.wav', 'give one of .json'],
  ['piece.ntcc -o piece.ntcc', 'would replace'],
  ['piece.ntcc -o lib/voice.ntcc', 'would replace'],
  ['piece.ntcc -o absent/out.mjs', 'no such folder'],
  ['piece.ntcc -o broken.ntcc/out.mjs', 'is not a folder'],
  ['piece.ntcc', '--output'],
  ['broken.ntcc -o out.mjs', 'broken.ntcc:1:13: '],
])('export %s is refused, and writes nothing', (words, cause) => {
  const { status, stderr } = talea(['export', ...words.split(' ')], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(existsSync(join(cwd, 'out.mjs'))).toBe(false);
});
