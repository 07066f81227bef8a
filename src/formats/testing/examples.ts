import { readFileSync } from 'node:fs';
import { parseProblem } from '../problem/parseProblem';

const read = (file) => readFileSync(new URL(`../../../public/examples/${file}`, import.meta.url), 'utf8');

export const exampleIndex = () => JSON.parse(read('index.json'));

/** A problem from public/examples. */
export const example = (name) => parseProblem(read(`${name}.json`));
