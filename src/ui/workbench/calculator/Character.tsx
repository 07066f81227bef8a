import type { CharacterReply } from '../../../core/study/calculator/reply';
import { characterSentence } from '../../../formats/study/sentences';
import { CopyButton } from '../../design/CopyButton';
import { Pending } from '../../design/Pending';
import { Table } from '../../design/Table';
import { useQuestion, type AnyStudy } from '../study';

export function CharacterTable({ reply }: { reply: CharacterReply }) {
  const { classes } = reply;
  const [head, ...rows] = [
    ['Class', ...classes.map(({ name }) => name)],
    ['Elements', ...classes.map(({ size }) => size)],
    ['Fixed axes', ...classes.map(({ fixedAxes }) => fixedAxes)],
    ['Character', ...classes.map(({ value }) => String(value).replace('-', '−'))],
  ];
  const text = () =>
    classes.map(({ name, value, representative }) => `${name}\t${value}\t${representative}`).join('\n');
  return (
    <>
      <Table caption="The character of the group on the algebra" hideCaption head={head} rows={rows} numbersFrom={1} />
      <p>
        {characterSentence(reply)} The number in a class’s name is the order of its elements.{' '}
        <CopyButton kind="link" text={text}>
          Copy, with an element of each class
        </CopyButton>
      </p>
    </>
  );
}

export default function Character({ study }: { study: AnyStudy }) {
  const answer = useQuestion(study, 'character');
  return answer.value ? (
    <CharacterTable reply={answer.value} />
  ) : (
    <Pending answer={answer}>Finding the classes…</Pending>
  );
}
