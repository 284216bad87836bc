#!/usr/bin/env node
import { version } from '../package.json';
import { addModelCommand, addPlainCommand, createProgram, runProgram } from './cli/program.ts';
import { COMMANDS } from './commands/commands.ts';
import { MODEL_FILE } from './models/model-file.ts';

const words = process.argv.slice(2);
const [first = ''] = words;
const asksForProgram = ['help', '-h', '--help', '-V', '--version'].includes(first);
const looksLikeCommand = /^\p{L}+$/u.test(first);
if (!asksForProgram && !looksLikeCommand) words.unshift('edit');

const program = createProgram('talea').description('A visual patcher for composing with the ntcc calculus.');
program
  .version(version)
  .addHelpText('after', '\nWith no command, the editor opens. MODEL is a .talea, .ntcc or .json file.');

// Only the command that is named is loaded, so that none pays for another's dependencies.
for (const [name, load] of COMMANDS) {
  if (COMMANDS.has(words[0]) && name !== words[0]) continue;
  const command = await load();
  if ('runModel' in command) addModelCommand(program, name, command, MODEL_FILE);
  else addPlainCommand(program, name, command);
}
await runProgram(program, words);
