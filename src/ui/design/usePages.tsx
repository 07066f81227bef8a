import { useViewState } from '../state/kept';
import { Button } from './Button';

/** A list, a page at a time, and the buttons that turn it. With a name, the page is kept as the view was left. */
export function usePages<Item>(items: readonly Item[], size: number, name?: string) {
  const total = items.length;
  const [wanted, setFrom] = useViewState(name, 0);
  const from = Math.min(wanted, Math.max(0, Math.ceil(total / size) - 1) * size);
  // Not `disabled`, which would drop the focus on reaching the last page.
  const turn = (label: string, to: number) => (
    <Button aria-disabled={to < 0 || to >= total} onClick={() => to >= 0 && to < total && setFrom(to)}>
      {label}
    </Button>
  );
  const pager = total > size && (
    <div className="row small pager">
      {turn('Previous', from - size)}
      <span>
        {from + 1}–{Math.min(total, from + size)} of {total.toLocaleString('en')}
      </span>
      {turn('Next', from + size)}
    </div>
  );
  return { from, shown: items.slice(from, from + size), pager, setFrom };
}
