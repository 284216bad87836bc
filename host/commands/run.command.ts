import { Option } from 'commander';
import { EXIT, type ModelCommand } from '../cli/command.ts';
import { printError } from '../cli/terminal.ts';
import { checkOutput } from '../files/check-output.ts';
import { writeAtomically } from '../files/write.ts';
import { filesOf } from '../models/loaded-model.ts';
import { Refusal } from '../refusal.ts';
import { addRunFlags } from '../run/run-flags.ts';
import { DEFAULT_UNITS, type OfflineFlags, runOffline } from '../run/run-offline.ts';
import { UnitPrinter } from '../run/unit-printer.ts';

export default {
  summary: 'Run a model offline, as fast as it can',

  define(command) {
    addRunFlags(command, 'stop');
    const clock = new Option('--clock <clock>', 'with "note", each note-on of --midi-in starts one unit');
    command.addOption(clock.choices(['internal', 'note']).default('internal'));
  },

  async runModel(loaded, flags) {
    const { clock, midiIn, midiOut, input, follow } = flags;
    if (clock === 'note' && midiIn === undefined) throw new Refusal('--clock note needs notes; add --midi-in FILE');
    if (midiOut !== undefined) checkOutput(midiOut, [...filesOf(loaded), midiIn, input, follow]);
    const printer = new UnitPrinter(loaded, flags);
    try {
      const { ending, midiFile } = runOffline(loaded, flags, printer);
      printer.flush();
      if (midiOut !== undefined && midiFile) await writeAtomically(midiOut, midiFile);
      if (ending === 'cut') printError(`Stopped after ${DEFAULT_UNITS} units; --units N runs more.`);
      return ending === 'conflict' ? EXIT.no : EXIT.done;
    } finally {
      printer.end();
    }
  },
} satisfies ModelCommand<OfflineFlags>;
