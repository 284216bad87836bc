import { appendFileSync, chmodSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { globPlugin } from './glob-plugin.ts';
import { licencesOf } from './licences.ts';
import { BYTECODE, QUICK_BANNER, QUICK_SCRIPT, saveBytecode } from './quick.ts';
import { filesUnder } from './source-files.ts';

export const NODE_BUNDLE = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  external: ['easymidi', 'electron', 'bufferutil', 'utf-8-validate'],
  // Bundled CommonJS packages ask for Node's own modules through `require`.
  banner: { js: "import{createRequire as taleaRequire}from'node:module';const require=taleaRequire(import.meta.url);" },
  plugins: [globPlugin],
  logLevel: 'warning',
} satisfies BuildOptions;

/** Chunks lie flat in `dist/`, which `host/installation.ts` relies on. */
export async function buildHost(): Promise<void> {
  const workers = filesUnder('host').filter((file) => file.endsWith('.worker.ts'));
  const shared = { ...NODE_BUNDLE, outdir: 'dist', metafile: true } as const;
  // Node tells bytecode from another script's only by the script's length.
  rmSync(BYTECODE, { force: true });
  const [piece, ...others] = await Promise.all([
    build({ ...shared, entryPoints: { piece: 'host/export/piece.ts' }, minify: true }),
    build({ ...shared, splitting: true, entryPoints: { talea: 'host/talea.ts' }, banner: QUICK_BANNER }),
    build({ ...shared, ...QUICK_SCRIPT }),
    build({ ...shared, entryPoints: { library: 'host/library.ts', desktop: 'electron/main.ts' } }),
    build({
      ...shared,
      splitting: true,
      entryPoints: Object.fromEntries(workers.map((file) => [basename(file, '.ts'), `host/${file}`])),
    }),
  ]);
  const metafiles = [piece, ...others].map(({ metafile }) => metafile);
  removeOldChunks(metafiles.flatMap(({ outputs }) => Object.keys(outputs).map((path) => basename(path))));
  writeFileSync('dist/licences.txt', licencesOf(metafiles));
  appendFileSync('dist/piece.js', `${licencesOf([piece.metafile]).replace(/^/gm, '// ')}\n`);
  chmodSync('dist/talea.js', 0o755);
  saveBytecode();
}

function removeOldChunks(current: string[]): void {
  const old = readdirSync('dist').filter((name) => name.endsWith('.js') && !current.includes(name));
  for (const name of old) rmSync(`dist/${name}`);
}
