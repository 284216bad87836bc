import { version } from '../../package.json';
import { MODEL_FILE } from '../models/model-file.ts';
import type { AnyCommand } from './command.ts';
import { addModelCommand, addPlainCommand, createProgram, runProgram } from './program.ts';

export async function main(commands: ReadonlyMap<string, () => Promise<AnyCommand>>, given: string[]): Promise<void> {
  const [first = ''] = given;
  const asksForProgram = ['help', '-h', '--help', '-V', '--version'].includes(first);
  const looksLikeCommand = commands.has(first) || /^\p{L}+$/u.test(first);
  const words = asksForProgram || looksLikeCommand ? given : ['edit', ...given];

  const program = createProgram('talea').description('A visual patcher for composing with the ntcc calculus.');
  program
    .version(version)
    .addHelpText('after', '\nWith no command, the editor opens. MODEL is a .talea, .ntcc or .json file.');

  // Only the command that is named is loaded, so that none pays for another's dependencies.
  for (const [name, load] of commands) {
    if (commands.has(words[0]) && name !== words[0]) continue;
    const command = await load();
    if ('runModel' in command) addModelCommand(program, name, command, MODEL_FILE);
    else addPlainCommand(program, name, command);
  }
  await runProgram(program, words);
}
