import { DEFAULT_UNITS, runOffline } from '../run/run-offline.ts';
import { UnitProblems } from '../run/unit-problems.ts';
import type { ExportFormat } from './format.ts';

export default {
  label: 'MIDI file',

  // Conflicts are refused, as they are live, so that the file holds what the editor plays.
  write(loaded, { target, units, seed, tempo, notice }) {
    const problems = new UnitProblems(loaded.file);
    const { ending, midiFile } = runOffline(
      loaded,
      { units, seed, tempo, midiOut: target, onConflict: 'refuse' },
      { closed: false, print: (result) => problems.describe(result).forEach(notice) },
    );
    problems.summary().forEach(notice);
    if (ending === 'cut') notice(`The file holds the first ${DEFAULT_UNITS} units; ask for more units to hear more.`);
    return midiFile as Uint8Array;
  },
} satisfies ExportFormat;
