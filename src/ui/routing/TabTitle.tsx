import { useEffect } from 'react';

export function TabTitle({ title }: { title?: string }) {
  useEffect(() => {
    document.title = title ? `${title} · Axial` : 'Axial: construct axial algebras';
  }, [title]);
  return null;
}
