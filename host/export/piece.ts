// The program inside an exported `.mjs`: the `run` and `play` commands, on the model that the file carries.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { addModelCommand, createProgram, type ModelSource, runProgram } from '../cli/program.ts';
import play from '../commands/play.command.ts';
import run from '../commands/run.command.ts';
import { serveDevices } from '../devices/serve-devices.ts';
import { parseSettings } from '../models/constants.ts';
import type { LoadedModel } from '../models/loaded-model.ts';

/** Written above this program by `mjs.format.ts`. */
declare const TALEA_PIECE: string;

const carried: ModelSource = {
  define() {},
  async load(_operands, settings) {
    const { file, model }: Pick<LoadedModel, 'file' | 'model'> = JSON.parse(TALEA_PIECE);
    return { file, model, set: parseSettings(settings, model) };
  },
};

// The one file is also what its devices' threads and processes run.
if (!serveDevices(fileURLToPath(import.meta.url))) {
  const program = createProgram(basename(process.argv[1] ?? 'piece')).description('A piece exported by Talea.');
  addModelCommand(program, 'run', run, carried);
  addModelCommand(program, 'play', play, carried);
  await runProgram(program, process.argv.slice(2));
}
