import { useEffect, useState } from 'react';
import { Busy } from '../design/Busy';
import { Button } from '../design/Button';
import { Notice } from '../design/Notice';
import { useWindowEvent } from '../design/useWindowEvent';
import { dismissOpening, openFile, useOpening } from './openFile';

const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Makes the whole window a place to drop a file, and reports on the file that was last opened. */
export function FileDrop() {
  const [dragging, setDragging] = useState(false);
  const { opening } = useOpening();

  useWindowEvent('dragover', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    setDragging(true);
  });
  useWindowEvent('dragleave', (event) => event.relatedTarget || setDragging(false));
  useWindowEvent('drop', (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    setDragging(false);
    const { files } = event.dataTransfer!;
    if (files.length > 0) void openFile(...files);
  });

  // The report stands at the top of the page, wherever the file was dropped.
  useEffect(() => {
    if (opening) scrollTo(0, 0);
  }, [opening]);

  return (
    <>
      {dragging && <div className="drop-veil">Drop a problem, a group, a law, a table, or any number of algebras</div>}
      {opening?.status === 'reading' && <Busy onCancel={dismissOpening}>Reading {opening.name}…</Busy>}
      {opening && opening.status !== 'reading' && (
        <Notice tone={opening.status}>
          {opening.name} {opening.status === 'error' ? 'could not be opened.' : 'is open.'} {opening.message}{' '}
          <Button kind="link" onClick={dismissOpening}>
            Dismiss
          </Button>
        </Notice>
      )}
    </>
  );
}
