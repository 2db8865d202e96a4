import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,app}/**/*.test.ts'],
    // The modules under test keep no state, so test files can share them.
    isolate: false,
    maxWorkers: '100%',
    // No test depends on time. The limit only has to outlast a busy machine.
    testTimeout: 120_000,
  },
});
