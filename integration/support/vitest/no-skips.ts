import type { Reporter } from 'vitest/node';

/** Fails the run if a test or suite was skipped, whether by `skip`, `skipIf`, `runIf` or `todo`. */
export const noSkips: Reporter = {
  onTestRunEnd(modules) {
    for (const module of modules) {
      for (const entry of [...module.children.allSuites(), ...module.children.allTests()]) {
        const state = entry.type === 'suite' ? entry.state() : entry.result().state;
        if (state !== 'skipped') continue;
        console.error(`Skipped, which CI does not allow: ${module.relativeModuleId} > ${entry.fullName}`);
        process.exitCode = 1;
      }
    }
  },
};
