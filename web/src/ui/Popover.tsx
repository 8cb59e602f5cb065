import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  /** What the button shows. */
  face: ComponentChildren;
  label: string;
  role?: 'menu' | 'dialog';
  class?: string;
  children(close: () => void): ComponentChildren;
}

const MARGIN = 8;

function place(panel: HTMLElement, anchor: HTMLElement): void {
  const { left, bottom } = anchor.getBoundingClientRect();
  const room = document.documentElement.clientWidth - panel.offsetWidth - MARGIN;
  panel.style.left = `${Math.max(MARGIN, Math.min(left, room)) + scrollX}px`;
  panel.style.top = `${bottom + 6 + scrollY}px`;
  panel.style.maxHeight = `${Math.max(innerHeight - bottom - 6 - MARGIN, 240)}px`;
}

/** A button that opens a panel under itself. The browser closes it on Escape or a click elsewhere. */
export function Popover({ face, label, role = 'dialog', children, ...rest }: Props) {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!button.current || !panel.current) return;
    button.current.popoverTargetElement = panel.current;
    if (!open) return;
    // The panel is shown only after the event that announced it.
    const frame = requestAnimationFrame(() => {
      if (!button.current || !panel.current) return;
      place(panel.current, button.current);
      panel.current.querySelector<HTMLElement>('input, button, select')?.focus({ preventScroll: true });
    });
    return () => cancelAnimationFrame(frame);
  }, [open]);

  return (
    <>
      <button
        type="button"
        ref={button}
        class={rest.class ?? 'button quiet'}
        aria-label={label}
        aria-haspopup={role}
        aria-expanded={open}
      >
        {face}
      </button>
      {/* biome-ignore lint/a11y/useAriaPropsSupportedByRole: both of the roles take a label. */}
      <div
        ref={panel}
        popover="auto"
        class={`popover ${role}`}
        role={role}
        aria-label={label}
        onBeforeToggle={(event) => setOpen(event.newState === 'open')}
      >
        {open && children(() => panel.current?.hidePopover())}
      </div>
    </>
  );
}
