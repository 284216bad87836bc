import { Command, CommanderError } from 'commander';
import { describeFailure } from '../failure.ts';
import type { LoadedModel } from '../models/loaded-model.ts';
import { EXIT, type ExitStatus, type ModelCommand, type PlainCommand } from './command.ts';
import { addSetFlag } from './flag-values.ts';
import { printError } from './terminal.ts';

/** Where a command's model comes from: a file that the user names, or the exported piece itself. */
export interface ModelSource {
  define(command: Command): void;
  load(operands: string[], settings: string[]): Promise<LoadedModel>;
}

export function createProgram(name: string): Command {
  return new Command(name)
    .exitOverride()
    .configureOutput({ outputError: (text) => printError(text.replace(/^error/, name).trimEnd()) });
}

export function addPlainCommand(program: Command, name: string, plain: PlainCommand<never>): void {
  const command = program.command(name).description(plain.summary);
  plain.define(command);
  command.action(() => finish(() => plain.run(command.args, command.opts<never>())));
}

export function addModelCommand(program: Command, name: string, use: ModelCommand<never>, source: ModelSource): void {
  const command = program.command(name).description(use.summary);
  source.define(command);
  use.define(command);
  addSetFlag(command);
  command.action(() =>
    finish(async () => {
      const loaded = await source.load(command.args, command.getOptionValue('set') ?? []);
      return use.runModel(loaded, command.opts<never>()).catch((error: unknown) => report(error, loaded.file));
    }),
  );
}

export async function runProgram(program: Command, words: string[]): Promise<void> {
  process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
    // The editor's host listens too, and carries on.
    if (process.listenerCount('uncaughtException') > 1) return;
    // Whoever read the output has had enough, as `head` does.
    process.exit(error.code === 'EPIPE' ? EXIT.done : report(error));
  });
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  }
}

async function finish(work: () => Promise<ExitStatus>): Promise<void> {
  process.exitCode = await work().catch((error: unknown) => report(error));
}

function report(error: unknown, modelFile?: string): ExitStatus {
  const { kind, message } = describeFailure(error, modelFile);
  printError(message);
  return kind === 'limit' ? EXIT.limit : EXIT.badInput;
}
