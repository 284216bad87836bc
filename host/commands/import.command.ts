import { Option } from 'commander';
import { importScore, type Rendition } from '../../compiler/antescofo/import.ts';
import { compileFormula } from '../../compiler/fragments.ts';
import { printModel } from '../../compiler/print/model.ts';
import { LOOPBACK } from '../../runtime/osc/endpoint.ts';
import type { Model, Property } from '../../runtime/tree/model.ts';
import { EXIT, type PlainCommand } from '../cli/command.ts';
import { collect, wholeNumber } from '../cli/flag-values.ts';
import { printError } from '../cli/terminal.ts';
import { formatFor } from '../export/formats.ts';
import { checkOutput } from '../files/check-output.ts';
import { readMidi } from '../files/read-midi.ts';
import { writeAtomically } from '../files/write.ts';
import { compileSource } from '../models/load-model.ts';
import { valueOrRefuse } from '../models/outcomes.ts';
import { Refusal } from '../refusal.ts';
import { serveBuild } from '../score/build-server.ts';
import { LiveBuild } from '../score/live-build.ts';
import { asRecorded, leavingOut } from '../score/renditions.ts';
import { loadScore, valueAfterWarnings } from '../score/score-file.ts';
import check from './check.command.ts';

interface ImportFlags {
  output: string;
  miss?: string[];
  midiIn?: string;
  property?: string[];
  oscIn?: number;
  oscHost: string;
  answerPort?: number;
}

function fromFile(file: string, { miss = [], midiIn }: ImportFlags): Model {
  const score = loadScore(file);
  const ended = (line: number): void =>
    printError(`${file}:${line}:1: warning: The performance ends before this note; it and the rest count as missed.`);
  const rendition: Rendition = midiIn === undefined ? leavingOut(miss, file) : asRecorded(readMidi(midiIn), ended);
  return valueAfterWarnings(importScore(score, rendition), file);
}

async function fromPort(port: number, { oscHost, answerPort }: ImportFlags): Promise<Model> {
  const build = new LiveBuild();
  let finish: (model: Model) => void;
  const finished = new Promise<Model>((resolve) => {
    finish = resolve;
  });
  const server = await serveBuild(build, { host: oscHost, port, answerPort }, ({ text, problem }) => {
    if (problem !== undefined) printError(`${text}: warning: Left out. ${problem}`);
    if (build.complete) finish(build.built().model as Model);
  });
  printError(`Waiting for /ntcc messages on ${oscHost}:${server.port}.`);
  return finished.finally(() => server.close());
}

function withProperties(model: Model, formulas: readonly string[]): Model {
  const added = formulas.map(
    (text, index): Property => ({
      name: `property_${model.properties.length + index + 1}`,
      formula: valueOrRefuse(compileFormula(text, model), '--property'),
      at: { text },
    }),
  );
  return { ...model, properties: [...model.properties, ...added] };
}

export default {
  summary: "Build a model from an Antescofo score's /ntcc messages",

  define(command) {
    const midiIn = new Option('--midi-in <file>', 'follow this MIDI performance, in place of a perfect one');
    const oscIn = new Option('--osc-in <port>', 'take the messages live over OSC and Minuit, in place of a score');
    command
      .argument('[score]', 'an Antescofo score')
      .requiredOption('-o, --output <model>', 'the model to write: .talea, .ntcc or .json')
      .option('--miss <note>', 'leave out the note on this line, or with this label', collect)
      .addOption(midiIn.conflicts('miss'))
      .option('--property <formula>', 'a property to add and check', collect)
      .addOption(oscIn.argParser(wholeNumber(0, 65_535)).conflicts(['miss', 'midiIn']))
      .option('--osc-host <address>', 'the address to listen on', LOOPBACK)
      .option('--answer-port <port>', "where Minuit's answers go (default: the asker's port)", wholeNumber(1, 65_535));
  },

  async run([file], flags) {
    const { output, oscIn, property = [] } = flags;
    if ((file === undefined) === (oscIn === undefined)) throw new Refusal('name a score, or else give --osc-in PORT');
    const format = await formatFor(output);
    checkOutput(output, [file, flags.midiIn]);

    const built = oscIn === undefined ? fromFile(file, flags) : await fromPort(oscIn, flags);
    const text = printModel(withProperties(built, property));
    const loaded = compileSource({ text, options: { file: 'imported.ntcc' } }, printError);
    await writeAtomically(output, await format.write(loaded, { target: output, notice: printError }));
    return loaded.model.properties.length > 0 ? check.runModel({ ...loaded, file: output }, {}) : EXIT.done;
  },
} satisfies PlainCommand<ImportFlags>;
