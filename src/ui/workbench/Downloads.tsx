import { useId, useState } from 'react';
import type { FileFormat } from '../../api/exportAny';
import { Button } from '../design/Button';
import { download, fileName } from '../design/download';
import { TaskRow } from '../design/TaskRow';
import { useAnswer } from '../design/useAnswer';
import { useOperation } from '../state/useOperation';
import { ask, type AnyStudy } from './study';

const FOR_RESULTS = { json: 'JSON', compact: 'Compact JSON', gap: 'GAP', magma: 'Magma', latex: 'LaTeX' };
const FOR_TABLES = { table: 'Lines', json: 'JSON', gap: 'GAP', magma: 'Magma', latex: 'LaTeX' };

/** A ref for an element, and whether it has been in the window. */
function useWasSeen() {
  const [wasSeen, setSeen] = useState(false);
  const ref = (element: Element | null) => {
    if (!element || wasSeen) return;
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setSeen(true),
    );
    observer.observe(element);
    return () => observer.disconnect();
  };
  return [ref, wasSeen] as const;
}

export function Downloads({ study }: { study: AnyStudy }) {
  const id = useId();
  const task = useOperation('saving');
  const certificate = study.result?.construction.certificate;
  const [ref, wasSeen] = useWasSeen();
  const { value, previous } = useAnswer(
    wasSeen && certificate ? [study.key, Boolean(certificate.proof)] : undefined,
    (_, signal) => ask(study, 'sizes', certificate!, signal),
  );
  const { sizes, latexLacksProducts } = value ?? previous ?? {};
  const save = (format: FileFormat) =>
    task.start(async (signal) => {
      const { name, extension, blob } = await ask(study, 'file', { format, certificate }, signal);
      download(fileName(name, extension), blob);
    });
  return (
    <>
      <TaskRow
        task={task}
        doing="Writing…"
        failed="The file could not be written."
        className="row save-as"
        role="group"
        aria-label="Downloads"
        ref={ref}
      >
        <span className="soft">Save as</span>
        {(Object.entries(study.table ? FOR_TABLES : FOR_RESULTS) as [FileFormat, string][]).map(([format, title]) => (
          <span key={format} className="save-as-format">
            <Button aria-describedby={certificate && id + format} onClick={() => save(format)}>
              {title}
            </Button>
            {certificate && (
              <span id={id + format} className="soft">
                {sizes?.[format]}
              </span>
            )}
          </span>
        ))}
      </TaskRow>
      {latexLacksProducts && (
        <p className="small soft">The LaTeX file lacks the products and the form, as there are too many.</p>
      )}
    </>
  );
}
