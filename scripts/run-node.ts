import { type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs Node on this terminal, and gives its exit status. */
export async function runNode(operands: string[], options: SpawnOptions = {}): Promise<number> {
  const child = spawn(process.execPath, operands, { stdio: 'inherit', ...options });
  const passOn = (signal: NodeJS.Signals): void => void child.kill(signal);
  // A terminal sends Ctrl+C to the child as well, and the child must have its time to end.
  const wait = (): void => {};
  process.on('SIGTERM', passOn).on('SIGINT', wait);
  const [status] = await once(child, 'exit');
  process.off('SIGTERM', passOn).off('SIGINT', wait);
  if (status === null) throw new Error('Stopped by a signal.');
  return status;
}
