import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = ['src', 'workers'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.test\.tsx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);

/** Such a file needs a process of its own. The others share theirs, so the engine is loaded and warmed up only once. */
const usesMocks = (file: string) => /\bvi\.\w+\(/.test(readFileSync(file, 'utf8'));

const spoilReleased = 'src/core/linear/testing/spoilReleased.ts';
// Generous, so that a busy machine fails no test.
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      { test: { ...timeouts, name: 'isolated', include: files.filter(usesMocks), setupFiles: [spoilReleased] } },
      {
        test: {
          ...timeouts,
          name: 'shared',
          include: files.filter((file) => !usesMocks(file)),
          isolate: false,
          setupFiles: [spoilReleased, 'src/core/construct/testing/forgetSubalgebras.ts'],
        },
      },
    ],
  },
});
