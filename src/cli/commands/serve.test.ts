import { once } from 'node:events';
import fs from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { bundledCommand, PATIENTLY } from '../testing/command';
import { scratch } from '../testing/scratch';

const files = scratch();
const { axial, start } = bundledCommand(files.folder);
fs.mkdirSync(path.join(files.folder, 'web/assets'), { recursive: true });
for (const name of ['web/index.html', 'web/app.js', 'web/assets/view-1a2b.js', 'outside.txt'])
  fs.writeFileSync(path.join(files.folder, name), name);

it('serves the app under a sub-path, and nothing outside it', async () => {
  const { output } = start('serve', '--port', '0', '--base', 'tools/axial');
  await expect.poll(() => output.stdout, PATIENTLY).toMatch(/http:\/\/localhost:\d+\/tools\/axial\/\n/);
  const [, port] = /:(\d+)\//.exec(output.stdout);

  // Unlike fetch, this sends the path as it is written.
  async function request(path) {
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
    return { status: response.statusCode, ...response.headers, body: await text(response) };
  }

  for (const bad of ['../../outside.txt', '%2e%2e/outside.txt', '..%2foutside.txt', '%00', '%zz', 'missing.js'])
    expect((await request(`/tools/axial/${bad}`)).status).toBe(404);
  expect((await request('/app.js')).status).toBe(404);
  expect(await request('/')).toMatchObject({ status: 302, location: '/tools/axial/' });
  expect(await request('/tools/axial/?x=1')).toMatchObject({ status: 200, body: 'web/index.html' });
  expect(await request('/tools/axial/app.js')).toMatchObject({ status: 200, 'content-type': 'text/javascript' });
  expect((await request('/tools/axial/'))['cache-control']).toBe('no-cache');
  expect((await request('/tools/axial/assets/view-1a2b.js'))['cache-control']).toContain('immutable');

  expect(await axial('serve', '--port', port)).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
});
