// The entry of `dist/quick.js`: the commands that may be over in less time than loading their modules would take.
import type { AnyCommand } from './command.ts';
import { main } from './main.ts';

const COMMANDS = new Map<string, () => Promise<AnyCommand>>([
  ['run', async () => (await import('../commands/run.command.ts')).default],
  ['solve', async () => (await import('../commands/solve.command.ts')).default],
]);

export function start(words: string[]): Promise<void> {
  return main(COMMANDS, words);
}
