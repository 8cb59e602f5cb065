import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Speed is for the benchmarks to show. These only end a hang, on however slow a machine.
  test: { include: ['tests/**/*.test.js'], testTimeout: 180_000, hookTimeout: 180_000 },
});
