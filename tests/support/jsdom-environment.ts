/** Lends the window of jest-environment-jsdom to Vitest. */
import { TestEnvironment } from 'jest-environment-jsdom';
import { populateGlobal } from 'vitest/runtime';

export default {
  name: 'jest-jsdom',
  viteEnvironment: 'client',
  async setup(global) {
    const projectConfig = { testEnvironmentOptions: {}, globals: {}, fakeTimers: {} };
    const environment = new TestEnvironment({ projectConfig, globalConfig: {} }, { console, docblockPragmas: {} });
    await environment.setup();
    const { keys, originals } = populateGlobal(global, environment.global, { bindFunctions: true });
    return {
      async teardown() {
        keys.forEach(key => delete global[key]);
        originals.forEach((value, key) => (global[key] = value));
        await environment.teardown();
      }
    };
  }
};
