import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Loading the real package would fetch its program.
    alias: { electron: fileURLToPath(new URL('test/electron/fake-electron.ts', import.meta.url)) },
    include: ['test/**/*.test.{ts,tsx}'],
    globalSetup: 'test/peers/scratch-setup.ts',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
