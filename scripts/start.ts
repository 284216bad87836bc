import { resolve } from 'node:path';
import { buildParts } from './build/parts.ts';
import { runNode } from './run-node.ts';

/** `npm start [-- MODEL]`. */
export default async function start(operands: string[]): Promise<number> {
  await buildParts(['host', 'renderer']);
  return runNode([resolve('dist/talea.js'), 'edit', ...operands], { cwd: process.env.INIT_CWD });
}
