import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import sirv from 'sirv';
import { InputError } from '../../core/errors';
import { causeOf, codeOf, SystemFailure, warn } from '../failure';
import { wholeNumber } from '../options';
import { webFolder } from '../paths';

/** The browser keeps the library of results for each port, so the app should come up on the same one every time. */
const USUAL_PORT = 8246;
const ANY_FREE_PORT = 0;

function parseBase(text: string): string {
  const names = text.split('/').filter(Boolean);
  if (names.some((name) => /^\.+$|[^\w.~-]/.test(name)))
    throw new InvalidArgumentError('Give a path of letters, digits and - _ . ~, such as /tools/axial/.');
  return ['', ...names, ''].join('/');
}

export function serveFolder(folder: string, base: string): RequestListener {
  // `dev` looks at the disk on each request, so a rebuild needs no restart.
  const serveFile = sirv(folder, {
    dev: true,
    etag: true,
    // An asset's name holds a hash of its content, so a new worker need not ask for its scripts again.
    setHeaders: (response, file) =>
      file.startsWith('/assets/') && response.setHeader('Cache-Control', 'max-age=31536000, immutable'),
  });
  return (request, response) => {
    const url = request.url ?? '/';
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      serveFile(request, response);
    } else if (url === '/' || `${url}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      response.writeHead(404).end();
    }
  };
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (port !== undefined || codeOf(error) !== 'EADDRINUSE')
      throw new InputError(`Cannot listen on port ${port ?? USUAL_PORT}: ${causeOf(error)}.`);
    warn(`Port ${USUAL_PORT} is in use, so another is taken. The browser keeps a separate library for each port.`);
    return listen(server, ANY_FREE_PORT);
  }
}

function openInBrowser(url: string): void {
  const opener = process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [url], { stdio: 'ignore', detached: true })
    .on('error', () => warn('No browser could be started. Open the address above in one.'))
    .unref();
}

async function serve(options: { port?: number; base: string; open?: boolean }): Promise<void> {
  if (!existsSync(path.join(webFolder, 'index.html')))
    throw new SystemFailure(`The web app is not in ${webFolder}. Run "npm run build" first.`);
  const port = await listen(createServer(serveFolder(webFolder, options.base)), options.port);
  const url = `http://localhost:${port}${options.base}`;
  console.log(`Serving the app at ${url}`);
  if (options.open) openInBrowser(url);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the web app on localhost')
    .option('-p, --port <port>', `the port; 0 takes any free one (default: ${USUAL_PORT})`, wholeNumber(0, 65535))
    .option('--base <path>', 'serve under this sub-path', parseBase, '/')
    .option('--open', 'open the app in the browser')
    .action(serve);
}
