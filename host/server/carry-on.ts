import { printError } from '../cli/terminal.ts';
import { describeFailure } from '../failure.ts';

/** A stray fault in one service must not end a concert: from now on it is reported, and the process goes on. */
export function carryOnAfterFaults(): void {
  process.on('uncaughtException', (error) => printError(describeFailure(error).message));
}
