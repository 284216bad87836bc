import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives a run one folder for its files, and keeps it away from the user's own settings. */
export default function setUp(): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'talea-'));
  process.env.TALEA_SCRATCH = folder;
  process.env.TALEA_HOME = join(folder, 'home');
  return () => rmSync(folder, { recursive: true, force: true });
}
