import { defineConfig } from 'vitest/config';

const project = (name, options) => ({ extends: true, test: { name, ...options } });

/** Tests that start real kernels, servers or browsers run one file at a time, after the others. */
const againstServers = groupOrder => ({
  testTimeout: 240_000,
  hookTimeout: 240_000,
  fileParallelism: false,
  sequence: { groupOrder }
});

export default defineConfig({
  test: {
    testTimeout: 60_000,
    projects: [
      project('unit', {
        include: ['tests/**/*.test.ts'],
        exclude: ['tests/{views,jupyter,browser}/**']
      }),
      project('views', {
        include: ['tests/views/**/*.test.ts'],
        environment: './tests/support/jsdom-environment.ts'
      }),
      project('jupyter', { include: ['tests/jupyter/**/*.test.ts'], ...againstServers(1) }),
      project('browser', { include: ['tests/browser/**/*.test.ts'], ...againstServers(2) })
    ]
  }
});
