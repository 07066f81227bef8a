import type { ReactNode } from 'react';

interface Props {
  label: ReactNode;
  accept?: string;
  multiple?: boolean;
  onFile(...files: File[]): void;
}

export function FilePicker({ label, accept, multiple, onFile }: Props) {
  return (
    <label className="button">
      <input
        type="file"
        className="visually-hidden"
        accept={accept}
        multiple={multiple}
        onChange={({ currentTarget: input }) => {
          const files = [...(input.files ?? [])];
          // Otherwise the same file, mended and chosen again, would not count as a change.
          input.value = '';
          if (files.length > 0) onFile(...files);
        }}
      />
      {label}
    </label>
  );
}
