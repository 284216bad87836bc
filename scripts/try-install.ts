import { runNode } from './run-node.ts';

/** `npm run test:install`. Apart from `npm test`, since it needs the network and takes minutes. */
export default function tryInstall(operands: string[]): Promise<number> {
  return runNode(['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/install/vitest.config.ts', ...operands]);
}
