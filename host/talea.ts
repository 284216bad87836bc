#!/usr/bin/env node
import type * as Quick from './cli/quick.ts';

const words = process.argv.slice(2);

/** These take milliseconds to load and are seldom used, so they wait until they are. */
const SELDOM_USED = ['node:child_process', 'node:crypto'];

function builtIn(name: string): object | undefined {
  if (!SELDOM_USED.includes(name)) return process.getBuiltinModule(name);
  return new Proxy({}, { get: (_, key) => Reflect.get(process.getBuiltinModule(name) as object, key) });
}

/** Loads one script with the bytecode that the build saved. Another version of Node ignores that, and parses. */
function loadQuick(): typeof Quick {
  // An `import` of these would first load all that they can do, which takes as long as the rest.
  const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule('node:fs');
  const { Script } = process.getBuiltinModule('node:vm');
  const source = new URL('quick.js', import.meta.url);
  const cache = new URL('quick.bytecode', import.meta.url);
  const script = new Script(readFileSync(source, 'utf8'), {
    filename: source.href,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  if (process.env.TALEA_SAVE_BYTECODE) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
  return script.runInThisContext()(builtIn, source.href);
}

if (words[0] === 'run' || words[0] === 'solve') await loadQuick().start(words);
else {
  const [{ main }, { COMMANDS }] = await Promise.all([import('./cli/main.ts'), import('./commands/commands.ts')]);
  await main(COMMANDS, words);
}
