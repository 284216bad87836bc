import { expect, test } from 'vitest';
import { compileText } from '../../../compiler/compile.ts';
import { Accompanist } from '../../../host/score/accompanist.ts';
import { ScoreListener } from '../../../host/score/score-listener.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';
import { describeFired, read } from '../../compiler/antescofo/scores.ts';

const SCORE = read(`
  ready
  NOTE 60 1
  NOTE 62 1
    kept
    dropped @local
  NOTE 64 1
  NOTE 0 1
    rest @local
  EVENT 0 bar
    bar
  NOTE 65 1
    last @local
    2 coda`);

function accompany(notes: [pitch: number, seconds: number][]): string[] {
  const fired: string[] = [];
  const accompanist = new Accompanist(SCORE, 0, (message) => fired.push(describeFired(message)));
  for (const note of notes) accompanist.hear(...note);
  accompanist.finish();
  return fired;
}

test('actions come with their notes, a rest by the clock, and a mark with the note after it', () => {
  const fired = accompany([
    [60, 5],
    [62, 6],
    [64, 7],
    [65, 9],
  ]);
  expect(fired).toEqual(['0: ready', '6: kept', '6: dropped', '8: rest', '9: bar', '9: last', '11: coda']);
});

test('a missed note loses its local actions, and a wrong one does not', () => {
  expect(
    accompany([
      [60, 0],
      [64, 2],
    ]).slice(0, 2),
  ).toEqual(['0: ready', '2: kept']);
  expect(
    accompany([
      [60, 0],
      [64, 2],
      [65, 4],
    ]).join(),
  ).not.toContain('dropped');
  expect(
    accompany([
      [60, 0],
      [61, 1],
      [64, 2],
    ]),
  ).toContain('1: dropped');
});

test('the notes that a performance never reaches are missed', () => {
  const names = accompany([[60, 0]]).map((line) => line.split(' ')[1]);
  expect(names).toEqual(['ready', 'kept', 'rest', 'bar', 'coda']);
});

function listenerFor(score: string, declarations: string) {
  const { model } = compileText(`${declarations} main = skip`);
  const failures: string[] = [];
  const hooks = { failed: ({ message }) => failures.push(message) };
  return { listener: new ScoreListener(read(score), { model, machine: createMachine(model) }, hooks), failures };
}

test('a model gets the position, the tempo and the messages that name its inputs', () => {
  const declarations = 'input score_event: int input score_beat, score_tempo: real input level: 0..100 input go: bool';
  const { listener } = listenerFor('NOTE 60 1\nlevel 80\nother 1\n1/2 go\nNOTE 62 1\nlevel 500', declarations);
  expect(listener.inputs(0)).toEqual({ score_event: 0, score_beat: 0, score_tempo: 60 });
  listener.hear(60, 1000);
  expect(listener.inputs(1250)).toEqual({ score_event: 1, score_beat: 0.25, score_tempo: 60, level: 80 });
  expect(listener.inputs(1750)).toMatchObject({ score_beat: 0.75, go: true });
  expect(listener.inputs(2400)).toEqual({ score_event: 1, score_beat: 1, score_tempo: 60 });
  listener.hear(62, 2400);
  const { score_tempo, ...others } = listener.inputs(2400);
  expect(others).toEqual({ score_event: 2, score_beat: 1 });
  expect(score_tempo).toBeLessThan(50);
});

test('a whole-number beat is the one in progress', () => {
  const { listener } = listenerFor('NOTE 60 4', 'input score_beat: int');
  listener.hear(60, 0);
  expect(listener.inputs(1900)).toEqual({ score_beat: 1 });
});

test("a score's fault ends the following once, and not the music", () => {
  const { listener, failures } = listenerFor('NOTE 60 1\nx (1/0)', 'input score_event: int');
  listener.hear(60, 0);
  expect([listener.inputs(10), listener.inputs(20)]).toEqual([{}, {}]);
  expect(failures).toEqual([expect.stringMatching(/no result/)]);
});
