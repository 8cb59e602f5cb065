import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props<Item> {
  label: string;
  items: Item[];
  /** The index of the row to keep in sight. */
  follow?: number;
  children(item: Item): ComponentChildren;
}

/** In em. */
const ROW_HEIGHT = 1.75;
/** More than fit into the tallest list. */
const ROWS_MADE = 60;

/** A list of rows of one height, of which only those near the view are made. */
export function VirtualList<Item>({ label, items, follow, children }: Props<Item>) {
  const scroller = useRef<HTMLElement>(null);
  const [top, setTop] = useState(0);
  const rowPixels = (element: HTMLElement) =>
    ROW_HEIGHT * Number.parseFloat(getComputedStyle(element).fontSize);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || follow === undefined || follow < 0) return;
    const row = rowPixels(element);
    element.scrollTop = Math.max(
      (follow + 1) * row - element.clientHeight,
      Math.min(element.scrollTop, follow * row),
    );
  }, [follow]);

  const first = Math.max(0, Math.min(top - 10, items.length - ROWS_MADE));
  return (
    <section
      ref={scroller}
      class="virtual-list"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
      tabIndex={0}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / rowPixels(currentTarget)))}
    >
      <ol style={{ height: `${items.length * ROW_HEIGHT}em`, paddingTop: `${first * ROW_HEIGHT}em` }}>
        {items.slice(first, first + ROWS_MADE).map((item, index) => (
          <li
            key={first + index}
            style={{ height: `${ROW_HEIGHT}em` }}
            aria-posinset={first + index + 1}
            aria-setsize={items.length}
          >
            {children(item)}
          </li>
        ))}
      </ol>
    </section>
  );
}
