import type { ComponentProps } from 'react';
import { Table } from '../design/Table';
import { ScalarTex } from '../notation/Tex';

interface Props extends Omit<ComponentProps<typeof Table>, 'numbersFrom'> {
  eigenvalues: readonly string[];
}

/** Dimensions of eigenspaces. A column for each eigenvalue follows those of `head`. */
export function DimensionTable({ head, eigenvalues, ...rest }: Props) {
  return (
    <Table
      head={[...head, ...eigenvalues.map((value) => <ScalarTex value={value} />)]}
      numbersFrom={head.length}
      {...rest}
    />
  );
}
