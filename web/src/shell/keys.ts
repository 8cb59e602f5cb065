/** Keys that work anywhere on the page. */
import { openFiles, pickFiles } from '../state/opening';
import { presenting, setPresenting } from '../state/preferences';
import { saveDocuments } from '../state/saving';
import { work } from '../state/work';
import { goToStep } from '../views/steps/run';

const COMMANDS: Record<string, () => unknown> = {
  s: saveDocuments,
  o: () => pickFiles(true, openFiles),
};

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
/** What a presenter's clicker sends. */
const CLICKER: Record<string, number> = {
  ...ARROWS,
  PageUp: -1,
  PageDown: 1,
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || event.shiftKey) return;
  if (event.ctrlKey || event.metaKey) {
    const command = COMMANDS[event.key];
    if (command) event.preventDefault();
    command?.();
    return;
  }
  const target = event.target as Element;
  if (target.closest('dialog, [popover]')) return;
  if (event.key === 'Escape' && presenting.value) return setPresenting(false);
  if (target.closest('input:not([type=range]), select, textarea, [contenteditable], .canvas-pane')) return;

  const stride = (presenting.value ? CLICKER : ARROWS)[event.key];
  if (!stride || work.peek().view !== 'steps' || work.peek().exercise) return;
  event.preventDefault();
  goToStep((step) => step + stride);
}

export function listenForKeys(): void {
  addEventListener('keydown', onKey);
}
