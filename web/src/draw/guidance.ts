/** What the editor tells its user: what to do next, and what is selected. */
import { labelBetween, sizeOf } from './drawing';
import type { Editor } from './editor';

const hints = {
  idle: {
    mouse:
      'Double-click for a state. Drag from a state for an arrow. Click a state or an arrow to change it; Shift-drag selects several.',
    touch: 'Double-tap for a state. Drag from a state for an arrow. Tap a state to move or change it.',
    keyboard: 'N adds a state. The arrow keys select one, and G finds one by name.',
  },
  states: {
    mouse: 'Drag to move. Double-click to rename.',
    touch: 'Drag to move. Double-tap to rename.',
    keyboard: 'T draws an arrow, E selects one, Enter renames, Shift and arrow keys move.',
  },
  arrows: {
    mouse: 'Double-click to change the label.',
    touch: 'Double-tap to change the label.',
    keyboard: 'Enter changes the label. E goes to the next arrow.',
  },
};

export function hintFor(
  { prompt, dragKind, mode, device, selection, names, busy, aheadOfReading }: Editor,
  stale: boolean,
): string {
  const choose = { mouse: 'Click', touch: 'Tap', keyboard: 'With the arrow keys and Enter, choose' }[
    device.value
  ];
  if (prompt.value) return `${prompt.value.help} Enter confirms, Escape cancels.`;
  if (dragKind.value === 'connect')
    return 'Let go on a state, on the same state for a loop, or on empty space for a new state.';
  if (mode.value === 'several') return `${choose} states, or drag a box around them.`;
  if (mode.value) return `${choose} the state that is the ${mode.value} side.`;
  if (aheadOfReading.value) return 'There is no verdict until the problem below is mended. Draw on, or undo.';
  if (stale && !busy.value)
    return 'The text has an error, so this is its last good picture. Mend it under Text, or undo.';
  if (selection.value.states.length > 0) return hints.states[device.value];
  if (selection.value.arrows.length > 0) return hints.arrows[device.value];
  return names.value.size > 0 ? hints.idle[device.value] : '';
}

export function selectionInWords({ selection, drawing, host }: Editor): string {
  const { states, arrows } = selection.value;
  if (sizeOf(selection.value) > 1) return `${sizeOf(selection.value)} selected.`;
  for (const ends of arrows)
    return `Arrow from ${ends.from} to ${ends.to}, labelled ${labelBetween(drawing.value, ends)}.`;
  const state = drawing.value.states.find(({ name }) => name === states[0]);
  if (!state) return '';
  const facts = [
    `State ${state.name}`,
    state.start && 'start',
    state.accepting && 'accepting',
    host.sides.left.includes(state.name) && 'left side',
    host.sides.right.includes(state.name) && 'right side',
    state.stop && `stops with chance ${state.stop}`,
  ];
  const moves = drawing.value.arrows.flatMap(({ from, to, caption }) =>
    from === state.name ? [`${caption} to ${to}`] : [],
  );
  return `${facts.filter(Boolean).join(', ')}. ${moves.length > 0 ? `Arrows: ${moves.join('; ')}.` : 'No arrow leaves it.'}`;
}
