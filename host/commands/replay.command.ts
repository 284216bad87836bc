import { Replay, type ReplayOutcome } from '../../runtime/performance/replay.ts';
import { EXIT, type PlainCommand } from '../cli/command.ts';
import { printError } from '../cli/terminal.ts';
import { readTake } from '../devices/take-file.ts';
import { checkOutput } from '../files/check-output.ts';
import { writeAtomically } from '../files/write.ts';
import { addOutputFlags, type DeviceFlags } from '../play/device-flags.ts';
import { namesMidiPorts } from '../play/routes.ts';
import { Stage } from '../play/stage.ts';
import { Refusal } from '../refusal.ts';

interface ReplayFlags extends DeviceFlags {
  midiOut?: string;
}

export default {
  summary: 'Play a recorded performance again, or save it as a MIDI file',

  define(command) {
    command.argument('<take>', 'a file from "talea play --record" or the editor');
    command.option('--midi-out <file>', 'write its notes to a Standard MIDI File');
    addOutputFlags(command);
  },

  async run([path], flags) {
    const take = readTake(path);
    const isHeard = namesMidiPorts(flags) || flags.oscOut !== undefined;
    if (flags.midiOut !== undefined) {
      checkOutput(flags.midiOut, [path]);
      await writeAtomically(flags.midiOut, take.toMidiFile());
    } else if (!isHeard) {
      throw new Refusal('the replay has nowhere to go; add --out DEVICE, --osc-out HOST:PORT or --midi-out FILE');
    }
    if (!isHeard) return EXIT.done;

    const stage = new Stage();
    const { performer, time } = stage;
    const ports = take.entries.flatMap((entry) => (entry.kind === 'unit' ? [] : entry.model.ports));
    let outcome: ReplayOutcome = {};
    await stage.perform(ports, flags, ({ finish }) => {
      new Replay(performer, time, take.entries, (ended) => {
        outcome = ended;
        // A machine that fails stops the performer before it says why.
        setImmediate(finish);
      });
    });
    if (outcome.error) throw outcome.error;
    if (outcome.differsAt === undefined) return EXIT.done;
    printError(`${path}: from unit ${outcome.differsAt} the notes were not the recorded ones; --midi-out saves those.`);
    return EXIT.no;
  },
} satisfies PlainCommand<ReplayFlags>;
