import type { ComponentProps, MouseEvent } from 'react';
import { useSelection } from '../choosing/selection';
import { addressOf, navigate, useRoute } from './route';

/** Goes to a view, unless the click asks for another tab or window. */
export function followClick(event: MouseEvent, view: string): void {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  navigate(view);
}

/** A link to a view, which keeps the selection. */
export function ViewLink({ view, ...rest }: { view: string } & ComponentProps<'a'>) {
  const result = useRoute((route) => route.result);
  return <a href={addressOf(view, useSelection(), result)} onClick={(event) => followClick(event, view)} {...rest} />;
}
