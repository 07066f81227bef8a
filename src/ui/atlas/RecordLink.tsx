import type { ReactNode } from 'react';
import type { AtlasEntry } from '../../atlas/record';
import { recordName, nortonSakumaType } from '../../atlas/recordText';
import { atlasActionName } from '../../atlas/stored';
import { ShapeLabel } from '../notation/Tex';
import { ViewLink } from '../routing/ViewLink';
import { Name, OfShape } from '../shape/ProblemTitle';

export const viewOf = ({ id }: Pick<AtlasEntry, 'id'>): string => `atlas/${id}`;

/** `recordName`, with formulas. */
export function RecordName({ entry }: { entry: AtlasEntry }) {
  const type = nortonSakumaType(entry);
  if (type)
    return (
      <>
        The Norton-Sakuma algebra <ShapeLabel label={type} />
      </>
    );
  return (
    <>
      <Name name={atlasActionName(entry.action)} />
      <OfShape label={entry.label} />
    </>
  );
}

export function RecordLink({ entry, children }: { entry: AtlasEntry; children?: ReactNode }) {
  return (
    <ViewLink view={viewOf(entry)} aria-label={children ? `Open ${recordName(entry)}` : recordName(entry)}>
      {children ?? <RecordName entry={entry} />}
    </ViewLink>
  );
}
