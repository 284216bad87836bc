// Runs `scripts/TASK.ts`. This file and the lock are JavaScript, since they must work before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { exclusively } from './lock.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const [task, ...operands] = process.argv.slice(2);

/** @param {string} path */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

function packagesAreInstalled() {
  // npm writes this last, so an install that was cut short lacks it.
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const locked = readJson('package-lock.json').packages;
  return Object.keys(locked[''].devDependencies).every(
    (name) => readJson(`node_modules/${name}/package.json`)?.version === locked[`node_modules/${name}`].version,
  );
}

// npm prepares the package before it packs, links or installs it elsewhere, but also after each install in here.
const installsHere = ['install', 'ci'].includes(process.env.npm_command ?? '');
if (task === 'prepare' && installsHere && realpathSync(process.env.INIT_CWD ?? '.') === realpathSync('.'))
  process.exit(0);

const oldestNode = readJson('package.json').engines.node.replace('>=', '');
if (process.versions.node.localeCompare(oldestNode, 'en', { numeric: true }) < 0) {
  console.error(`Talea needs Node ${oldestNode} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

await exclusively(() => {
  if (packagesAreInstalled()) return;
  console.error('Installing the npm packages…');
  const install = 'npm ci --include=dev --global=false --dry-run=false --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(install, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
});

const { build } = await import('esbuild');
const outfile = resolve(`node_modules/.cache/talea/${task}-${process.pid}.mjs`);
const entryPoints = [`scripts/${task === 'prepare' ? 'build' : task}.ts`];
await build({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
const script = await import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
try {
  process.exitCode = await script.default(operands);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
