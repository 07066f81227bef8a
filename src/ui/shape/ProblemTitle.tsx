import type { ProblemSummary } from '../../../workers/choosing/shapeView';
import { fieldOf } from '../../formats/law/field';
import type { ProblemFile, SettingFile } from '../../formats/problem/problemFile';
import { groupTex, scalarTex } from '../notation/notation';
import { ShapeLabel, Tex } from '../notation/Tex';
import { nameOf } from '../../formats/problem/problemText';
import { shapeWorker, useCall } from '../state/workers';

export function useSummary(problem: ProblemFile | undefined): ProblemSummary | undefined {
  return useCall(shapeWorker, 'shapes', 'summary', problem).value;
}

export function Name({ name }: { name: string }) {
  const [, group, sizes, rest] = /^([^ ]+) on (\d+(?:\+\d+)*)( ax[ei]s.*)$/s.exec(name) ?? [];
  if (!group) return name;
  return (
    <>
      <Tex tex={groupTex(group)} /> on <Tex tex={sizes.replaceAll('+', '{+}')} />
      {rest}
    </>
  );
}

/** What follows the name of the axes. */
export function OfShape({ label }: { label: string }) {
  return label === 'forced' ? (
    ', its only shape'
  ) : (
    <>
      , shape <ShapeLabel label={label} />
    </>
  );
}

function Law({ law }: SettingFile) {
  if (law === undefined || law === 'monster') return null;
  if ('jordan' in law)
    return (
      <>
        , law <Tex tex={`\\mathcal{J}(${scalarTex(law.jordan)})`} />
      </>
    );
  if ('ising' in law)
    return (
      <>
        , law <Tex tex={`\\Phi(${law.ising.map(scalarTex).join(', ')})`} />
      </>
    );
  return law.name ? `, law “${law.name}”` : ', a law of your own';
}

function fieldTex(setting: SettingFile): string {
  const { characteristic, parameter } = fieldOf(setting);
  if (characteristic > 0) return `\\mathbb{F}_{${characteristic}}`;
  return parameter ? `\\mathbb{Q}(${scalarTex(parameter)})` : '\\mathbb{Q}';
}

/** Such as "A5 on 15 axes, shape 3A2B, over Q". */
export function ProblemTitle({ problem, label }: { problem: ProblemFile; label?: string }) {
  const { name, generators } = problem;
  const found = useCall(
    shapeWorker,
    'heading',
    'nameOfAxes',
    name === undefined && generators.length > 0 ? { generators } : undefined,
  );
  return (
    <>
      <Name name={found.value ?? nameOf(problem)} />
      {label && <OfShape label={label} />}
      <Law law={problem.law} />, over <Tex tex={fieldTex(problem)} />
      {problem.majorana && ', assuming the Majorana conditions'}
    </>
  );
}
