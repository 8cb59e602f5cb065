/** Moves the focus among the items of a menu or a row of tabs, and returns the item that it went to. */
export function rove(event: KeyboardEvent, items: HTMLElement[], [back, on]: [string, string]) {
  const at = items.indexOf(document.activeElement as HTMLElement);
  const targets: Record<string, number> = { [back]: at - 1, [on]: (at + 1) % items.length, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  items.at(target)?.focus();
  return items.at(target);
}
