// The package as a user gets it: packed, installed into a project of their own, and run in Node and in their own page.

import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { test } from '@playwright/test';
import { build as bundle } from 'vite';
import { serveFolder } from '../src/cli/commands/serve';
import { examplesIn } from '../src/cli/testing/manual';
import { expect } from './expect';
import { build, downloaded, withoutLimitOnProofs } from './journey';

test.describe.configure({ mode: 'default' });

// Playwright turns colours on.
const { FORCE_COLOR: _colour, ...env } = process.env;
let project;
const inProject = (name) => path.join(project, name);
const run = async (command, args, cwd = project) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

/** It must also exit by itself. */
function script(code) {
  fs.writeFileSync(inProject('script.mjs'), code);
  return run(process.execPath, ['script.mjs']);
}

test.beforeAll(async () => {
  project = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'axial-')));
  // Some versions of npm build the package again even under --ignore-scripts, while other tests are using that build.
  const { scripts: _scripts, ...manifest } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  for (const folder of ['dist', 'docs']) fs.cpSync(folder, inProject(`source/${folder}`), { recursive: true });
  fs.writeFileSync(inProject('source/package.json'), JSON.stringify(manifest));
  fs.writeFileSync(inProject('package.json'), '{ "type": "module" }');
  const packed = (await run('npm', ['pack', '--silent', './source'])).trim();
  await run('npm', ['install', '--offline', '--no-audit', '--no-fund', packed]);
});

test.afterAll(() => fs.rmSync(project, { recursive: true, force: true }));

test('the manual’s script prints what the manual says, and exits', async () => {
  expect(await script(examplesIn('library', 'js').join('\n'))).toBe(examplesIn('library', 'text').join(''));
});

test('its types come with it', async () => {
  fs.writeFileSync(
    inProject('typed.ts'),
    `import { build, open, survey, type Element } from 'axial';
    const A = open(await build({ group: 'S3', shape: '3A' }, { onProgress: ({ phase }) => phase.length }));
    const x: Element = A.axes[0].times(A.subalgebra(A.axes).basis[0]);
    for await (const { dimension } of survey({ group: 'S3' })) dimension?.toFixed();
    // @ts-expect-error An inner product is text.
    x.inner(x).toFixed();`,
  );
  const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--skipDefaultLibCheck'];
  const tsc = path.resolve('node_modules/typescript/bin/tsc');
  expect(await run(process.execPath, [tsc, ...options, 'typed.ts']).catch(({ stdout }) => stdout)).toBe('');
});

test('the page, the command and a script give the same file', async ({ page }) => {
  const args = ['build', '--group', 'S4', '--axes', '6+3', '--shape', '4A3A2B', '--prove'];
  const fromCommand = await run(inProject('node_modules/.bin/axial'), args);
  const { problem, dimension } = JSON.parse(fromCommand);
  expect(dimension).toBe(25);

  const fromScript = await script(`import { build } from 'axial';
    for (const jobs of [undefined, 1, 2])
      console.log(JSON.stringify(await build(${JSON.stringify(problem)}, { prove: true, jobs })));`);
  expect(fromScript).toBe(`${JSON.stringify(JSON.parse(fromCommand))}\n`.repeat(3));

  await withoutLimitOnProofs(page);
  const address = await script(`import { link } from 'axial'; console.log(link(${JSON.stringify(problem)}));`);
  await page.goto(`./${address.trim()}`);
  await expect(page.getByText('4A3A2B').first()).toBeVisible();
  const result = await build(page);
  await expect(result).toContainText('Dimension 25');
  await expect(result.getByText('✓ proved').first()).toBeVisible();
  expect(await downloaded(page, 'Download JSON')).toBe(fromCommand);
  expect(await run(inProject('node_modules/.bin/axial'), ['build', page.url(), '--prove'])).toBe(fromCommand);
});

test('a user’s own page builds off its thread, and cancels', async ({ page }) => {
  fs.writeFileSync(inProject('index.html'), '<script type="module" src="./main.js"></script>');
  fs.writeFileSync(
    inProject('main.js'),
    `import { build, open } from 'axial';
    const controller = new AbortController();
    const onProgress = ({ round }) => round === 2 && controller.abort();
    const cancelled = build({ group: 'L3(2)', shape: '4A3A' }, { signal: controller.signal, onProgress });
    const built = build({ group: 'S3', shape: '3C' }, { jobs: 2 }).then(open);
    Promise.all([cancelled.catch(({ name }) => name), built.then(({ axes: [a, b] }) => a.times(b))])
      .then((both) => both.join('; '), String)
      .then((text) => (document.body.textContent = text));`,
  );
  await bundle({ root: project, configFile: false, logLevel: 'error', build: { minify: false } });
  const server = createServer(serveFolder(inProject('dist'), '/'));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await expect(page.locator('body')).toHaveText('AbortError; 1/64*a1 + 1/64*a2 - 1/64*a3');
  } finally {
    server.close();
  }
});
