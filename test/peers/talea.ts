import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The built command. */
export const TALEA = join(ROOT, 'dist', 'talea.js');

/** A new folder holding these files. The test and benchmark runners remove it when they end. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(process.env.TALEA_SCRATCH ?? tmpdir(), 'talea-')));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
}

/** Runs Node to its end. `lines` holds the lines of JSON that it printed. */
export function node(args: (string | number)[], { env, ...options }: RunOptions = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args.map(String), {
    ...options,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: 120_000,
  });
  const json = stdout.split('\n').filter((line) => line.startsWith('{'));
  return {
    status,
    stdout,
    stderr,
    get lines() {
      return json.map((line) => JSON.parse(line));
    },
  };
}

export function talea(args: (string | number)[], options?: RunOptions) {
  return node([TALEA, ...args], options);
}

export interface RunningEditor {
  url: string;
  /** Its settings and drafts. */
  home: string;
  process: ChildProcessWithoutNullStreams;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts `talea edit --no-open` with settings of its own, unless `env.TALEA_HOME` names some. */
export async function startEditor(
  args: string[] = [],
  { cwd, env, command = TALEA }: RunOptions & { command?: string } = {},
): Promise<RunningEditor> {
  const home = env?.TALEA_HOME ?? scratchFolder();
  const child = spawn(process.execPath, [command, 'edit', '--no-open', ...args], {
    cwd,
    env: { ...process.env, ...env, TALEA_HOME: home },
  });
  let errors = '';
  child.stderr.on('data', (data) => {
    errors += data;
  });
  const ended = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    createInterface({ input: child.stdout }).once('line', resolve);
    ended.then(() => reject(new Error(`talea edit ended: ${errors}`)), reject);
  });
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    await ended;
  };
  return { url, home, process: child, stop };
}
