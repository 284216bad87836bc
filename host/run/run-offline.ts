import type { Machine } from '../../runtime/machine/contract.ts';
import { InputError } from '../../runtime/machine/errors.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import { OfflineMidi } from '../../runtime/midi-file/offline.ts';
import type { Inputs } from '../../runtime/tree/unit.ts';
import { readMidi } from '../files/read-midi.ts';
import { MemoryWatch } from '../memory.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import { followFile } from '../score/score-file.ts';
import { InputLines } from './input-lines.ts';
import { machineOptions, type RunFlags } from './run-flags.ts';
import type { UnitPrinter } from './unit-printer.ts';

/** How long a model with no end runs when nothing else says. */
export const DEFAULT_UNITS = 64;

export interface OfflineFlags extends RunFlags {
  clock?: 'internal' | 'note';
}

export interface OfflineRun {
  /** `cut`: the model would have gone on past `DEFAULT_UNITS`. */
  ending: 'done' | 'cut' | 'conflict';
  /** With `midiOut`. */
  midiFile?: Uint8Array;
}

/** Steps a model as fast as it goes. The run lasts `units`, or else as long as the longer of its input files. */
export function runOffline(
  loaded: LoadedModel,
  flags: OfflineFlags,
  printer: Pick<UnitPrinter, 'print' | 'closed'>,
): OfflineRun {
  const machine = createMachine(loaded.model, machineOptions(loaded, flags));
  const lines = flags.input === undefined ? undefined : new InputLines(flags.input);
  const midi = offlineMidi(loaded, flags, machine);
  const hasInput = flags.input !== undefined || flags.midiIn !== undefined;
  const untilInputEnds = flags.units === undefined && hasInput;
  const untilFinished = flags.units === undefined && !hasInput;
  const units = flags.units ?? (hasInput ? Number.POSITIVE_INFINITY : DEFAULT_UNITS);
  const end = (ending: OfflineRun['ending']): OfflineRun => ({
    ending,
    midiFile: flags.midiOut === undefined ? undefined : midi?.toFile(),
  });

  const memory = new MemoryWatch(loaded.file);
  for (let unit = 0; unit < units; unit++) {
    const line = lines?.next();
    if (untilInputEnds && !line && (flags.midiIn === undefined || midi?.ended)) break;
    const inputs: Inputs | undefined = midi ? { ...midi.nextInputs(), ...line } : line;
    try {
      const result = machine.step(inputs);
      midi?.played(result);
      printer.print(result, machine);
      if (result.conflicts.length > 0 && flags.onConflict === 'stop') return end('conflict');
    } catch (error) {
      throw error instanceof InputError && line && lines ? lines.refusal(error.message) : error;
    }
    memory.unitDone();
    if ((untilFinished && machine.finished) || (printer.closed && flags.midiOut === undefined)) return end('done');
  }
  return end(untilFinished ? 'cut' : 'done');
}

function offlineMidi({ model }: LoadedModel, flags: OfflineFlags, machine: Machine): OfflineMidi | undefined {
  if ((flags.midiIn ?? flags.midiOut ?? flags.follow) === undefined) return undefined;
  return new OfflineMidi(model, {
    tempo: flags.tempo ?? model.tempo,
    division: flags.division ?? model.division,
    input: flags.midiIn === undefined ? undefined : readMidi(flags.midiIn),
    clock: flags.clock ?? 'internal',
    output: flags.midiOut !== undefined,
    machine,
    noteListener: followFile(flags.follow, { model, machine }),
  });
}
