import type { Command } from 'commander';
import type { LoadedModel } from '../models/loaded-model.ts';

export const EXIT = { done: 0, no: 1, badInput: 2, limit: 3 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** A command of the form `talea NAME MODEL`, which gets `--set` and the loading of its model for nothing. */
export interface ModelCommand<Flags> {
  summary: string;
  /** Adds the flags. */
  define(command: Command): void;
  runModel(loaded: LoadedModel, flags: Flags): Promise<ExitStatus>;
}

export interface PlainCommand<Flags> {
  summary: string;
  /** Adds the arguments and flags. */
  define(command: Command): void;
  run(operands: string[], flags: Flags): Promise<ExitStatus>;
}

/** The default export of each `host/commands/NAME.command.ts`. What it throws is printed, with its exit status. */
export type AnyCommand = ModelCommand<never> | PlainCommand<never>;
