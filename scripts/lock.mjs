import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

/** Not in `node_modules`, which an install removes. It holds the id of its process. */
const LOCK = 'dist/.built/lock';

/**
 * Lets one script at a time install or build in this clone.
 * @param {() => unknown} work
 */
export async function exclusively(work) {
  for (let waited = false; !take(); waited = true) {
    if (!waited)
      console.error(`Waiting for another install or build in this folder. If there is none, remove ${LOCK}.`);
    await pause(200);
  }
  try {
    await work();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

function take() {
  mkdirSync('dist/.built', { recursive: true });
  if (isAbandoned()) rmSync(LOCK, { force: true });
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

function isAbandoned() {
  try {
    const holder = Number(readFileSync(LOCK, 'utf8'));
    // An empty one is being written.
    return holder > 0 && !process.kill(holder, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** @param {unknown} error */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}
