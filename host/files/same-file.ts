import { statSync } from 'node:fs';
import { Refusal } from '../refusal.ts';

/** Refuses an output that would replace one of the command's own inputs, by any path or link. */
export function checkNotAnInput(output: string, inputs: (string | undefined)[]): void {
  const identity = identify(output);
  if (identity !== undefined && inputs.some((input) => input !== undefined && identify(input) === identity)) {
    throw new Refusal(`${output}: this would replace a file that is being read; choose another name`);
  }
}

function identify(path: string): string | undefined {
  try {
    const file = statSync(path, { bigint: true });
    return file.isFile() ? `${file.dev}:${file.ino}` : undefined;
  } catch {
    return undefined;
  }
}
