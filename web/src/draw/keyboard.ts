import type { Point } from 'upto';
import { arrowKeys, zoomStep } from '../graph/camera';
import { origin, plus } from '../graph/geometry';
import {
  copy,
  duplicate,
  move,
  paste,
  pickSide,
  redo,
  remove,
  setSide,
  showAll,
  tidy,
  toggleMark,
  undo,
} from './commands';
import { justArrow, justState, nothing, type Selection, sameEnds, sizeOf } from './drawing';
import type { Editor } from './editor';
import { addState, askForTarget, goToState, rename } from './prompts';

const nudge = 10;

function visit(editor: Editor, selection: Selection): void {
  editor.select(selection);
  editor.reveal(selection);
}

function nextState(editor: Editor, step: number): void {
  const names = [...editor.names.value];
  const current = editor.selection.value.states.at(-1);
  const name = names.at(
    current === undefined ? Math.min(0, step) : (names.indexOf(current) + step) % names.length,
  );
  if (name !== undefined) visit(editor, justState(name));
}

/** Goes round the arrows that leave a state, and then back to the state. */
function nextArrow(editor: Editor): void {
  const { states, arrows } = editor.selection.value;
  const board = editor.board.value;
  const [current] = arrows;
  const source = current?.from ?? states.at(-1);
  if (source === undefined) return;
  const leaving = board.scene.edges.map((edge) => board.endsOf(edge)).filter(({ from }) => from === source);
  const next = leaving[leaving.findIndex((ends) => current && sameEnds(ends, current)) + 1];
  visit(editor, next ? justArrow(next) : justState(source));
}

function walk(editor: Editor, direction: Point, { adding }: { adding: boolean }): void {
  const [board, selection] = [editor.board.value, editor.selection.value];
  const from = board.boxesOf(selection).at(-1);
  const name = from && board.nodeTowards(from, direction)?.node.label;
  if (!from) nextState(editor, 1);
  if (name === undefined) return;
  visit(editor, justState(name));
  if (adding)
    editor.select({ states: [...selection.states.filter((other) => other !== name), name], arrows: [] });
}

function shift(editor: Editor, direction: Point): void {
  const { camera, selection } = editor;
  if (selection.value.states.length > 0) {
    move(editor, selection.value.states, plus(origin, direction, nudge));
    editor.reveal(selection.value);
  } else camera?.glideTo({ ...camera.frame, ...plus(camera.frame, direction, 100 / camera.frame.scale) });
}

type Command = (editor: Editor) => void;

const alone: Partial<Record<string, Command>> = {
  n: addState,
  t: askForTarget,
  g: goToState,
  e: nextArrow,
  y: tidy,
  a: (editor) => toggleMark(editor, 'accepting'),
  s: (editor) => toggleMark(editor, 'start'),
  l: (editor) => setSide(editor, 'left', editor.selection.value.states),
  r: (editor) => setSide(editor, 'right', editor.selection.value.states),
  enter: (editor) => {
    const { states } = editor.selection.value;
    if (editor.mode.value !== 'left' && editor.mode.value !== 'right') rename(editor);
    else if (states.length > 0) pickSide(editor, states);
  },
  f2: rename,
  delete: remove,
  backspace: remove,
  '+': ({ camera }) => camera?.zoomBy(zoomStep),
  '=': ({ camera }) => camera?.zoomBy(zoomStep),
  '-': ({ camera }) => camera?.zoomBy(1 / zoomStep),
  '0': showAll,
};

const withControl: Partial<Record<string, Command>> = {
  a: (editor) => editor.select({ states: [...editor.names.value], arrows: [] }),
  c: copy,
  x: (editor) => {
    copy(editor);
    remove(editor);
  },
  v: paste,
  d: duplicate,
  z: undo,
  y: redo,
};

function dismiss(editor: Editor): void {
  editor.select(nothing);
  editor.mode.value = undefined;
  editor.problem.value = undefined;
  editor.drag.value = undefined;
}

function commandFor(
  editor: Editor,
  { key, shiftKey, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent,
): Command | undefined {
  const [name, control, direction] = [key.toLowerCase(), ctrlKey || metaKey, arrowKeys[key]];
  if (altKey) return undefined;
  if (name === 'escape')
    return sizeOf(editor.selection.value) > 0 ||
      editor.mode.value ||
      editor.problem.value ||
      editor.drag.value
      ? dismiss
      : undefined;
  if (editor.drag.value) return undefined;
  // A key that is held down must not queue more moves than the core gets through.
  if (direction && shiftKey) return () => (repeat && editor.busy.value) || shift(editor, direction);
  if (direction) return () => walk(editor, direction, { adding: control });
  if (name === ' ') return () => nextState(editor, shiftKey ? -1 : 1);
  if (control) return name === 'z' && shiftKey ? redo : withControl[name];
  return alone[name];
}

export function handleKey(editor: Editor, event: KeyboardEvent): void {
  // On a button these two keys press it.
  if (event.target instanceof HTMLButtonElement && [' ', 'Enter'].includes(event.key)) return;
  const command = commandFor(editor, event);
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.ctrlKey && !event.metaKey) editor.device.value = 'keyboard';
  command(editor);
}

export const shortcuts: [keys: string, effect: string][] = [
  ['N', 'New state'],
  ['T', 'Arrow from the selected state'],
  ['← ↑ → ↓', 'Select the nearest state; with Ctrl, add it'],
  ['Space', 'Select the next state'],
  ['G', 'Go to a state by name'],
  ['E', 'Select each arrow that leaves the state'],
  ['Shift ← ↑ → ↓', 'Move the selection, or else the view'],
  ['Enter', 'Rename or relabel'],
  ['A, S', 'Accepting, start'],
  ['L, R', 'Make it the left or the right side'],
  ['Delete', 'Delete'],
  ['Ctrl A, C, X, V, D', 'Select all, copy, cut, paste, duplicate'],
  ['Ctrl Z, Y', 'Undo, redo'],
  ['Y', 'Tidy the layout'],
  ['+, -, 0', 'Zoom in, zoom out, fit'],
];
