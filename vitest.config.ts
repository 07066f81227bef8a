import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vitest/config';

const files = ['src', 'workers'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.test\.tsx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);

/** Such a file needs a process of its own. The others share theirs, so the engine is loaded and warmed up only once. */
const usesMocks = (file: string) => /\bvi\.\w+\(/.test(readFileSync(file, 'utf8'));

/**
 * Vitest makes each use of an import a call of a getter, which slows the engine's inner loops. Here each is read once,
 * into a constant. That is sound, as imports form no circle and no export is assigned to.
 */
const constantImports: Plugin = {
  name: 'constant-imports',
  enforce: 'post',
  transform(code, id) {
    if (!/\/src\/(core|formats)\/.*(?<!\.test)\.ts$/.test(id)) return undefined;
    const bound = code.replace(
      /^import (\{[^}]*\}) from ("\.[^"]*");/gm,
      (_, names: string, from, at) =>
        `import * as module${at} from ${from}; const ${names.replaceAll(' as ', ': ')} = module${at};`,
    );
    // No line has moved.
    return { code: bound, map: null };
  },
};

const setupFiles = ['src/cli/testing/compileLess.ts', 'src/core/linear/testing/spoilReleased.ts'];
// Generous, so that a busy machine fails no test.
const timeouts = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        plugins: [constantImports],
        test: { ...timeouts, name: 'isolated', include: files.filter(usesMocks), setupFiles },
      },
      {
        plugins: [constantImports],
        test: {
          ...timeouts,
          name: 'shared',
          include: files.filter((file) => !usesMocks(file)),
          isolate: false,
          setupFiles: [...setupFiles, 'src/core/construct/testing/forgetSubalgebras.ts'],
        },
      },
    ],
  },
});
