import { afterAll, afterEach, beforeAll } from 'vitest';
import { type Jack, startJack } from './jack.ts';
import { stopPrograms } from './program.ts';

/** One JACK server for the tests of a `describe`, with no client left over from the test before. */
export function jackForSuite(): Jack {
  const jack = {} as Jack;
  beforeAll(async () => {
    Object.assign(jack, await startJack());
  });
  afterEach(() => stopPrograms(...jack.programs));
  afterAll(() => stopPrograms());
  return jack;
}
