import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/unit/**/*.test.ts'],
    // Generous on purpose: a slow machine must not fail a test, and speed belongs to the benchmark.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
