import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { browserPath } from './tests/support/browser.ts';

/** In CI a missing browser is a failure. */
const skipBrowser = !browserPath && !process.env.CI;

/** Vitest leaves one core idle by default, which is half of a small machine. */
const maxWorkers = availableParallelism();

const project = (name, options) => ({ test: { name, testTimeout: 120_000, maxWorkers, ...options } });

/** Tests that build, or start real kernels, servers or browsers, run one file at a time, after the others. */
const oneByOne = groupOrder => ({
  testTimeout: 240_000,
  hookTimeout: 240_000,
  maxWorkers: 1,
  fileParallelism: false,
  sequence: { groupOrder }
});

export default defineConfig({
  test: {
    silent: 'passed-only',
    globalSetup: skipBrowser ? ['./tests/support/browser-notice.ts'] : [],
    projects: [
      project('unit', {
        include: ['tests/**/*.test.ts'],
        exclude: ['tests/{views,package,jupyter,browser}/**']
      }),
      project('views', {
        include: ['tests/views/**/*.test.ts'],
        environment: './tests/support/jsdom-environment.ts'
      }),
      project('package', { include: ['tests/package/**/*.test.ts'], ...oneByOne(1) }),
      project('jupyter', { include: ['tests/jupyter/**/*.test.ts'], ...oneByOne(1) }),
      project('browser', { include: skipBrowser ? [] : ['tests/browser/**/*.test.ts'], ...oneByOne(2) })
    ]
  }
});
