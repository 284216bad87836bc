import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/install/*.trial.ts'],
    globalSetup: 'test/peers/scratch-setup.ts',
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
