import { useLayoutEffect, useRef } from 'preact/hooks';
import { rove } from './roving';

interface Props<Name extends string> {
  label: string;
  /** The id of the panel that shows the chosen tab. */
  panel: string;
  tabs: { name: Name; title: string }[];
  chosen: Name;
  onChoose(name: Name): void;
}

function moveFocus(event: KeyboardEvent): void {
  const tabs = [...(event.currentTarget as HTMLElement).querySelectorAll('button')];
  rove(event, tabs, ['ArrowLeft', 'ArrowRight'])?.click();
}

/** Sideways only: `scrollIntoView` would move the page as well. */
function revealChosen(strip: HTMLElement | null): void {
  const tab = strip?.querySelector('[aria-selected=true]')?.getBoundingClientRect();
  if (!strip || !tab) return;
  const { left, right } = strip.getBoundingClientRect();
  strip.scrollLeft += Math.max(0, tab.right - right) + Math.min(0, tab.left - left);
}

export function Tabs<Name extends string>({ label, panel, tabs, chosen, onChoose }: Props<Name>) {
  const strip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => revealChosen(strip.current), [chosen]);
  return (
    <div ref={strip} class="tabs" role="tablist" aria-label={label} onKeyDown={moveFocus}>
      {tabs.map(({ name, title }) => (
        <button
          key={name}
          type="button"
          role="tab"
          id={`${panel}-${name}`}
          aria-selected={name === chosen}
          aria-controls={panel}
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => onChoose(name)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
