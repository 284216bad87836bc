import { expect } from 'vitest';
import { playThrough } from '../../../compiler/antescofo/playing/play-through.ts';
import { readAntescofo } from '../../../compiler/antescofo/read.ts';
import type { AntescofoScore } from '../../../compiler/antescofo/score.ts';

export function read(text: string): AntescofoScore {
  const { value, diagnostics } = readAntescofo(text);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return value as AntescofoScore;
}

export function describeFired({ seconds, atoms }): string {
  const short = (atom) => (typeof atom === 'number' ? Number(atom.toFixed(3)) : atom);
  return `${short(seconds)}: ${atoms.map(short).join(' ')}`;
}

/** `seconds: message` for each message of a perfect performance, less the events with these labels. */
export function fired(text: string, ...missed: string[]): string[] {
  const score = read(text);
  const leftOut = missed.map((name) => score.events.findIndex(({ label }) => label === name));
  const messages: string[] = [];
  playThrough(score, (message) => messages.push(describeFired(message)), new Set(leftOut));
  return messages;
}

/** Four processes in a row, each of one bar's lowest and highest notes. */
export const INTERVALS = `
@macro_def bar($low, $high, $long) {
  out /ntcc/tell p1 =: $low
  out /ntcc/tell d1 =: 75
  out /ntcc/tell p2 =: $high
  out /ntcc/tell d2 =: $long
}
@macro_def later($units, $low, $high, $long) {
  group {
    out /ntcc/next $units
    out /ntcc/par
    @bar($low, $high, $long)
    out /ntcc/par
  }
}
out /ntcc 0 200 p1 d1 p2 d2
out /ntcc/par
NOTE B3 1
  @bar(59, 76, 75)
NOTE E4 1
  @later(1, 59, 76, 50)
NOTE G4 1
  @later(2, 71, 86, 75)
NOTE B4 1
  out /ntcc/rep
  @later(3, 71, 86, 200)
  1/2 out /ntcc/par
`;

/** Two ways to resolve, each told only if its note is played, by actions that are delayed past one another. */
export const RESOLUTIONS = `
@MACRO_DEF Hold(Pitch) {
  GFWD 0 held {
    out /ntcc/rep
    out /ntcc/next 1
    out /ntcc/tell p1 =: Pitch
  }
}
BPM 120
EVENT 0 opening
  out /ntcc 0 200 p1 d1
  out /ntcc/par
NOTE 60 1
NOTE 62 1 short
  GFWD 0 first {
    out /ntcc/when d1 =: 100
    out /ntcc/sum
    9 out /ntcc/tell d1 =: 100 @local
  }
NOTE 64 1
  @Hold(71)
NOTE 65 2 long
  GFWD 0 second {
    3 out /ntcc/when d1 =: 200
    out /ntcc/sum
    7 out /ntcc/tell d1 =: 200 @local
  }
NOTE 67 3
  @Hold(74)
  out /ntcc/sum
NOTE 69 1
  1/2 @Hold(86)
NOTE 71 4
  @Hold(59)
  out /ntcc/sum
  out /ntcc/sum
NOTE 72 4
  3 out /ntcc/sum
  out /ntcc/par
`;

export const ON_BEATS = `
@macro_def beats($a, $b, $c, $d) {
  out /ntcc/next 1
  out /ntcc/par
  out /ntcc/tell on1 =: $a
  out /ntcc/tell on2 =: $b
  out /ntcc/tell on3 =: $c
  out /ntcc/tell on4 =: $d
  out /ntcc/par
}
out /ntcc 0 200 on1 on2 on3 on4
out /ntcc/rep
out /ntcc/par
NOTE 60 1
  out /ntcc/when on1 =: 71
  @beats(71, 78, 86, 78)
NOTE 62 1
  out /ntcc/unless on1 =: 71
  @beats(74, 74, 73, 62)
  out /ntcc/par
`;
