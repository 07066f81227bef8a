// Stands in for the engine's thread, and goes wrong in the way that the problem's name asks for.
import { parentPort, threadId } from 'node:worker_threads';

const round = { phase: 'round', round: 3, stage: 'reduction', dimension: 40, knownProducts: 500 };

parentPort.on('message', ({ problem, task }) => {
  if (task) return parentPort.postMessage({ value: { task, threadId } });
  parentPort.postMessage({ event: { started: problem } });
  parentPort.postMessage({ event: { progress: round } });
  parentPort.postMessage({ event: { lowerBound: { algebra: { dimension: 18 } } } });
  while (problem.name === 'stuck');
  if (problem.name === 'exits') process.exit(9);
  if (problem.name === 'full') throw Object.assign(new Error('no heap'), { code: 'ERR_WORKER_OUT_OF_MEMORY' });
  if (problem.name === 'refuses') return parentPort.postMessage({ error: { name: 'InputError', message: 'Axis 7' } });
  parentPort.postMessage({ value: { status: 'collapsed', collapse: { axes: [0] }, certificate: { primes: [5, 7] } } });
});
