import { createServer } from 'node:http';
import { serveFolder } from '../src/cli/commands/serve';

const [folder, subPath, port] = process.argv.slice(2);
createServer(serveFolder(folder, subPath)).listen(Number(port), '127.0.0.1');
