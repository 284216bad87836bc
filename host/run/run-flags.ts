import { type Command, Option } from 'commander';
import type { ConflictPolicy, MachineOptions } from '../../runtime/machine/contract.ts';
import { settingValue, wholeNumber } from '../cli/flag-values.ts';
import type { LoadedModel } from '../models/loaded-model.ts';

/** The flags that `run` and `play` share. Each adds its own `--clock`. */
export interface RunFlags {
  units?: number;
  seed?: number;
  tempo?: number;
  division?: number;
  onConflict: ConflictPolicy;
  maxSteps?: number;
  input?: string;
  midiIn?: string;
  midiOut?: string;
  follow?: string;
  quiet?: boolean;
  json?: boolean;
  show?: string[];
}

export function addRunFlags(command: Command, defaultPolicy: ConflictPolicy): void {
  const policy = new Option('--on-conflict <policy>', 'what a conflict does').choices(['stop', 'refuse', 'ntcc']);
  command
    .option('--units <n>', 'how many time units to run', wholeNumber(0))
    .option('--seed <n>', "the seed of the random choices (default: the model's)", wholeNumber(0))
    .option('--tempo <bpm>', "beats a minute (default: the model's)", settingValue('tempo'))
    .option('--division <n>', "units a beat (default: the model's)", settingValue('division'))
    .addOption(policy.default(defaultPolicy))
    .option('--max-steps <n>', 'the steps that one unit may take (default: 10000000)', wholeNumber(1))
    .option('--input <file>', "JSON Lines: line k gives unit k's inputs")
    .option('--midi-in <file>', 'a Standard MIDI File to hear')
    .option('--midi-out <file>', 'write what is played to a Standard MIDI File')
    .option('--follow <score>', 'follow the notes heard through an Antescofo score')
    .option('--quiet', 'print no line for each unit')
    .option('--json', 'print a line of JSON for each unit, in place of the table')
    .option('--show <names>', 'keep only these variables or families: x,y,delta[0,60]', addNames);
}

export function machineOptions({ set }: LoadedModel, { seed, onConflict, maxSteps }: RunFlags): MachineOptions {
  return { set, seed, onConflict, maxSteps };
}

function addNames(text: string, earlier: string[] = []): string[] {
  const outsideBrackets = /,(?![^[]*\])/;
  return [...earlier, ...text.normalize().replace(/\s/g, '').split(outsideBrackets).filter(Boolean)];
}
