import { describe, expect, test } from 'vitest';
import { ActionPlayer } from '../../../compiler/antescofo/playing/player.ts';
import { describeFired, fired, read } from './scores.ts';

/** Plays the events at these `[seconds, tempo]`; `null` leaves one out. */
function performed(text: string, ...arrivals: ([number, number] | null)[]): string[] {
  const messages: string[] = [];
  const player = new ActionPlayer(read(text), (message) => messages.push(describeFired(message)));
  for (const [index, arrival] of arrivals.entries()) if (arrival) player.arrive(index + 1, ...arrival);
  player.finish();
  return messages;
}

describe('a perfect performance', () => {
  test('a delay counts from the action before, and a group runs beside what follows it', () => {
    const old = 'NOTE 60 1\n1 a\nGFWD 1 g\n{\n2 b\n1 c\n}\n1 d';
    expect(fired(old)).toEqual(['1: a', '3: d', '4: b', '5: c']);
    expect(fired(old.replace('GFWD 1', '1 Group'))).toEqual(fired(old));
  });

  test('actions of one instant run in the order of the score', () => {
    const score =
      'BPM 70\nNOTE 60 1/3\ngroup { a\n1 d }\ngroup { b }\nc\nNOTE 60 1/3\n2/3 e\nNOTE 60 1/3\nNOTE 60 1\nf';
    expect(
      fired(score)
        .map((line) => line.at(-1))
        .join(''),
    ).toBe('abcdef');
  });

  test('beats follow the tempo and seconds do not', () => {
    expect(fired('NOTE 60 1\ngroup { 3 beats }\n3s seconds\nBPM 120\nNOTE 62 1')).toEqual(['2: beats', '3: seconds']);
  });

  test('a loop overlaps itself, and a kill ends all that it started', () => {
    const old = 'NOTE 60 3\nLFWD 0.5 l 1 {\nx\n1.25 y\n}\nNOTE 62 4\nKILL 0.25 l';
    expect(fired(old)).toEqual(['0.5: x', '1.5: x', '1.75: y', '2.5: x', '2.75: y']);
    expect(fired(old.replace('LFWD 0.5', '0.5 loop').replace('KILL 0.25', '0.25 abort'))).toEqual(fired(old));
  });

  test('a loop ends by its count, its duration, a late kill, or with the score', () => {
    const turns = (ending: string) => fired(`NOTE 60 3\nloop l 1 { x }${ending}`).length;
    expect([' during [5#]', '\nduring [2]', '\n6.5 kill l', ''].map(turns)).toEqual([5, 2, 7, 3]);
  });

  test('a killed label can start again', () => {
    expect(fired('NOTE 60 9\ngroup g { 5 a }\n1 kill g\ngroup g { 1 b }')).toEqual(['2: b']);
  });

  test('a curve is sampled at its grain and its breakpoints, in either spelling', () => {
    const expected = ['1: v 0 10', '1.75: v 3 10', '2: v 4 10', '2.75: v 4 5.5', '3: v 4 4'];
    expect(fired('NOTE 60 1\nCFWD 1 v 0.75 {\n0 0 10\n1 4 10\n1 4 4\n}')).toEqual(expected);
    const modern = '1 curve c @grain := 0.75, @action := v $x $y\n{\n$x, $y\n{\n{0 10}\n1 {4, 10}\n1 {4 4}\n}\n}';
    expect(fired(`NOTE 60 1\n${modern}`)).toEqual(expected);
  });

  test.each([
    ['loop l 0 { x }', /period must be above 0/],
    ['x (1/0)', /no result/],
    ['loop l 0.0000001 { }', /more than 1,000,000 actions/],
  ])('%s stops with its cause', (action, message) => {
    expect(() => fired(`NOTE 60 1\n${action}`)).toThrow(message);
  });
});

describe('strategies', () => {
  const score = (strategies: string) =>
    `NOTE 60 1 one\nNOTE 62 2 two\ngroup ${strategies} {\n1 a\n2 b\n}\nNOTE 64 2 three\nNOTE 65 1`;

  test('a missed event drops its local actions and runs its global ones at once', () => {
    expect(fired('NOTE 60 2 one\na @local\n1 b\n2 c\nNOTE 62 1\nd', 'one')).toEqual(['2: b', '2: d', '3: c']);
  });

  test.each([
    ['@loose @global', ['4: a', '6: b']],
    ['@loose @local', []],
    ['@tight @global', ['3: a', '4: b']],
    ['@tight @local', ['4: b']],
  ])('a %s group whose event is missed', (strategies, expected) => {
    expect(fired(score(strategies))).toEqual(['2: a', '4: b']);
    expect(fired(score(strategies), 'two')).toEqual(expected);
  });

  test('a tight action hangs on the event just before it', () => {
    expect(fired(score('@tight @local'), 'three')).toEqual(['2: a']);
    expect(fired(score('@loose @local'), 'three')).toEqual(['2: a', '4: b']);
  });

  test('a tight action waits for a late event, and a loose one goes by the tempo', () => {
    const late: [number, number][] = [
      [0, 60],
      [1, 60],
      [7, 30],
      [11, 30],
    ];
    expect(performed(score('@tight'), ...late)).toEqual(['2: a', '9: b']);
    expect(performed(score('@loose'), ...late)).toEqual(['2: a', '4: b']);
  });

  test('an early event brings a tight action with it, and hurries a loose one', () => {
    const early: [number, number][] = [
      [0, 60],
      [1, 60],
      [1.5, 120],
      [2.5, 120],
    ];
    expect(performed(score('@tight'), ...early)).toEqual(['1.5: a', '2: b']);
    expect(performed(score('@loose'), ...early)).toEqual(['1.75: a', '2.75: b']);
  });
});
