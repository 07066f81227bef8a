import type { CharacterReply } from '../../../core/algebra/calculator/reply';
import { characterSentence } from '../../../formats/study/sentences';
import { CopyLink } from '../shared/CopyLink';
import { Pending } from '../../design/Pending';
import { Table } from '../../design/Table';
import { useQuestion, type Study } from '../study';

export function CharacterTable({ reply }: { reply: CharacterReply }) {
  const { classes } = reply;
  const rows = {
    Elements: classes.map(({ size }) => size),
    'Fixed axes': classes.map(({ fixedAxes }) => fixedAxes),
    Character: classes.map(({ value }) => String(value).replace('-', '−')),
  };
  const text = () =>
    classes.map(({ name, value, representative }) => `${name}\t${value}\t${representative}`).join('\n');
  return (
    <>
      <Table caption="The character of the group on the algebra" hideCaption>
        <thead>
          <tr>
            <th scope="row">Class</th>
            {classes.map(({ name }) => (
              <th key={name} scope="col" className="number">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.entries(rows).map(([title, cells]) => (
            <tr key={title}>
              <th scope="row">{title}</th>
              {cells.map((cell, k) => (
                <td key={k} className="number">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      <p>
        {characterSentence(reply)} The number in a class’s name is the order of its elements.{' '}
        <CopyLink label="Copy, with an element of each class" text={text} />
      </p>
    </>
  );
}

export default function Character({ study }: { study: Study }) {
  const answer = useQuestion(study, 'character');
  return answer.value ? (
    <CharacterTable reply={answer.value} />
  ) : (
    <Pending answer={answer}>Finding the classes…</Pending>
  );
}
