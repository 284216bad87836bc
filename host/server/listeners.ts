import { printError } from '../cli/terminal.ts';
import { describeFailure } from '../failure.ts';

export type Listener = () => void | Promise<void>;

/** Calls each listener once. One that fails must not keep another from releasing its notes. */
export async function callEach(listeners: Listener[]): Promise<void> {
  const outcomes = await Promise.allSettled(listeners.splice(0).map(async (listener) => listener()));
  for (const outcome of outcomes) {
    if (outcome.status === 'rejected') printError(describeFailure(outcome.reason).message);
  }
}
