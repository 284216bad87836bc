import { resolve } from 'node:path';
import { Option } from 'commander';
import { CLOCK_SOURCES } from '../../runtime/clock/time.ts';
import { Recorder } from '../../runtime/performance/recorder.ts';
import { Take } from '../../runtime/performance/take.ts';
import { EXIT, type ModelCommand } from '../cli/command.ts';
import { printError } from '../cli/terminal.ts';
import { checkOutput } from '../files/check-output.ts';
import { readMidi } from '../files/read-midi.ts';
import { writeAtomically } from '../files/write.ts';
import { filesOf } from '../models/loaded-model.ts';
import { addInputFlags, addOutputFlags } from '../play/device-flags.ts';
import { ModelPlayer, type PlayFlags } from '../play/play-model.ts';
import { Stage } from '../play/stage.ts';
import { UnhurriedOutput } from '../play/unhurried-output.ts';
import { Refusal } from '../refusal.ts';
import { addRunFlags, machineOptions } from '../run/run-flags.ts';
import { UnitPrinter } from '../run/unit-printer.ts';
import { followFile } from '../score/score-file.ts';

function checkClock({ clock, oscIn, midiIn, clockIn, ...flags }: PlayFlags): void {
  const hearsDevice = flags.in !== undefined || flags.virtualIn !== undefined;
  if (clock === 'osc' && oscIn === undefined) throw new Refusal('--clock osc needs ticks; add --osc-in PORT');
  if (clock === 'midi' && !hearsDevice && !clockIn) throw new Refusal('--clock midi needs a device; add --in DEVICE');
  if (clock === 'note' && !hearsDevice && midiIn === undefined && oscIn === undefined) {
    throw new Refusal('--clock note needs notes; add --in DEVICE or --midi-in FILE');
  }
}

async function saveTake(take: Take, { record, midiOut }: PlayFlags): Promise<void> {
  if (take.full) printError('The recording reached its limit, and holds only the start of the performance.');
  if (record !== undefined) await writeAtomically(record, take.toText());
  if (midiOut !== undefined) await writeAtomically(midiOut, take.toMidiFile());
}

export default {
  summary: 'Play a model in real time, with MIDI and OSC',

  define(command) {
    addRunFlags(command, 'refuse');
    const clock = new Option('--clock <clock>', 'what starts a unit: the tempo, a note, MIDI clock or /tick');
    command.addOption(clock.choices(CLOCK_SOURCES).default('internal'));
    addInputFlags(command);
    addOutputFlags(command);
    command.option('--record <file>', 'keep the performance in a .take file, for "talea replay"');
  },

  async runModel(loaded, flags) {
    checkClock(flags);
    const outputs = [flags.record, flags.midiOut].filter((path) => path !== undefined);
    for (const path of outputs) checkOutput(path, [...filesOf(loaded), flags.midiIn, flags.input, flags.follow]);
    if (new Set(outputs.map((path) => resolve(path))).size < outputs.length) {
      throw new Refusal('--record and --midi-out name the same file; give each its own');
    }
    const { tempo = loaded.model.tempo, division = loaded.model.division } = flags;
    const stage = new Stage();
    const { performer, time } = stage;
    performer.load({ ...loaded.model, tempo, division }, machineOptions(loaded, flags));
    performer.setClock(flags.clock);
    performer.setNoteListener(followFile(flags.follow, performer));
    if (flags.midiIn !== undefined) performer.setMidiFile(readMidi(flags.midiIn));

    const take = new Take();
    const recorder = new Recorder(performer);
    if (outputs.length > 0) recorder.recordInto(take);
    performer.listen(recorder);
    const output = new UnhurriedOutput();
    const printer = new UnitPrinter(loaded, flags, (text) => output.write(text));
    const player = new ModelPlayer(performer, time, flags, printer);
    const isSilent = outputs.length === 0 && !flags.out && !flags.virtualOut && !flags.oscOut;
    if (isSilent && process.stderr.isTTY)
      printError('Nothing will sound; add --out DEVICE ("talea ports" lists them).');
    let started = false;
    try {
      await stage.perform(loaded.model.ports, flags, (ending) => {
        started = true;
        player.start(ending);
      });
    } finally {
      printer.end();
      if (output.dropped) printError('Some lines were not printed, because they were read too slowly.');
      if (started) await saveTake(take, flags);
    }
    return player.conflicted ? EXIT.no : EXIT.done;
  },
} satisfies ModelCommand<PlayFlags>;
