import { Command } from 'commander';
import { identify as identifyOpened, type Identification } from '../../api/atlas';
import { loadAtlas, type Atlas } from '../../atlas/atlas';
import { answerText, recordName } from '../../atlas/recordText';
import { stepDisplay } from '../display/steps';
import { checkWritable, writeAnswer } from '../files';
import { algebraCommand, readSubject, type ReadOptions } from '../reading';

function linesOf(atlas: Atlas, { dimension, reason, matches, shape }: Identification): string[] {
  const own = shape && !matches.includes(shape) && atlas.get(shape);
  return [
    `The algebra has dimension ${dimension}. ${reason}`,
    ...matches.map((id) => `  ${id}  ${recordName(atlas.get(id)!)}`),
    ...(own ? [`Its axes have the shape of the record ${own.id}: ${answerText(own)}.`] : []),
  ];
}

async function identify(file: string, options: ReadOptions): Promise<void> {
  checkWritable(options.out, [file]);
  const opened = await readSubject(file, options);
  const { onProgress, close } = stepDisplay(options.quiet);
  const found = await identifyOpened(opened, onProgress).finally(close);
  const atlas = await loadAtlas();
  await writeAnswer(options, found, () => linesOf(atlas, found));
}

export function identifyCommand(): Command {
  return algebraCommand('identify', 'find the records of the atlas whose algebras are isomorphic to this one')
    .option('--json', 'write JSON')
    .action(identify);
}
