import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/** These only compute and keep no state in modules, so they can fill every core and load the source once. */
const COMPUTING = [
  'test/{compiler,conformance,oracle,runtime}/**/*.test.ts',
  'test/host/{check,commands,solve}/*.test.ts',
  'test/patches/!(*-in-pd).test.ts',
];

export default defineConfig({
  test: {
    // Loading the real package would fetch its program.
    alias: { electron: fileURLToPath(new URL('test/electron/fake-electron.ts', import.meta.url)) },
    globalSetup: 'test/peers/scratch-setup.ts',
    restoreMocks: true,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'computing',
          include: COMPUTING,
          isolate: false,
          maxWorkers: '100%',
          sequence: { groupOrder: 1 },
        },
      },
      // A browser, a MIDI server or a running clock needs a core to spare, which is what Vitest leaves.
      {
        extends: true,
        test: {
          name: 'live',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: COMPUTING,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
