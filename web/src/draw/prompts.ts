/** The commands that ask for a name or a label, in a field on the canvas. */
import { batch } from '@preact/signals';
import type { Edit, Point } from 'upto';
import { type Box, enclose, origin, overlaps, plus } from '../graph/geometry';
import { freeSpot } from '../graph/layout/pinned';
import { carrySides } from './commands';
import { type Ends, justArrow, justState, labelBetween, nothing, sizeOf } from './drawing';
import type { Editor, Prompt } from './editor';
import { nameAfter, nameForRoot } from './naming';
import { whole } from './places';

const stateBox = (point: Point): Box => ({ x: point.x, y: point.y, width: 40, height: 40 });
const nameTaken = (name: string) => `There is a state called ${name} already.`;

function open(editor: Editor, prompt: Prompt): void {
  editor.prompt.value = prompt;
  editor.reveal(prompt.anchor);
}

/** Closes the field at once, so that the next key is not lost. It comes back if its text is refused. */
export async function submit(editor: Editor, typed: string): Promise<void> {
  const prompt = editor.prompt.value;
  if (!prompt) return;
  const text = typed.trim();
  const problem = await batch(() => {
    editor.prompt.value = undefined;
    return text === '' ? undefined : prompt.accept(text);
  });
  if (!problem) return;
  if (editor.prompt.value || editor.drag.value) editor.problem.value = problem;
  else open(editor, { ...prompt, text, problem });
}

/** Beside the drawing if that is in view, else in the middle of the view. */
function placeForRoot({ board, camera }: Editor): Point {
  const { nodes } = board.value.scene;
  if (!camera) return origin;
  const { frame, pane } = camera;
  const view = { ...frame, width: pane.width / frame.scale, height: pane.height / frame.scale };
  if (nodes.length === 0) return plus(view, { x: -view.width / 4, y: -view.height / 4 });
  const drawn = enclose(nodes);
  const next = plus(drawn, { x: drawn.width / 2 + 100, y: 19 - drawn.height / 2 });
  return overlaps(stateBox(next), view, 40) ? next : freeSpot(stateBox(view), nodes, 45);
}

function placeBelow({ board }: Editor, source: string): Point {
  const { nodes } = board.value.scene;
  const fan = [0, 80, -80, 160, -160].map((x) => plus(board.value.node(source) ?? origin, { x, y: 95 }));
  const free = fan.find((point) => !nodes.some((node) => overlaps(stateBox(point), node, 25)));
  return free ?? freeSpot(stateBox(fan[0] ?? origin), nodes, 30);
}

export function addState(editor: Editor, at = placeForRoot(editor)): void {
  const text = nameForRoot(editor.names.value);
  const named = (name: string): Edit[] => [{ edit: 'add-state', name, position: whole(at) }];
  editor.select(nothing);
  // On a phone a field would raise the keyboard for every state.
  if (editor.device.value === 'touch') {
    editor.apply(named(text));
    editor.reveal(justState(text));
    return;
  }
  open(editor, {
    name: 'Name of the new state',
    help: 'Type a name, or keep this one.',
    text,
    anchor: justState(text),
    preview: named(text),
    keepsOnBlur: true,
    accept(name) {
      if (editor.names.value.has(name)) return nameTaken(name);
      // For the pointer it stays unselected, because a drag would move a selected state.
      if (editor.device.value === 'keyboard') editor.select(justState(name));
      return editor.attempt(named(name));
    },
  });
}

function labelHelp({ parsed }: Editor): string {
  return parsed.value?.kind === 'probabilistic'
    ? 'An action and its probability, such as a[1/3]. Put commas between several.'
    : 'An action, or several: a, b. A silent step is tau; a probability, a[1/3].';
}

/** With `position`, the target is new. */
export function addArrow(editor: Editor, ends: Ends, position?: Point): void {
  const weighted = editor.parsed.value?.kind === 'probabilistic';
  const suits = editor.lastLabel?.endsWith(']') === weighted;
  const text = (suits && editor.lastLabel) || (weighted ? 'a[1/2]' : 'a');
  const labelled = (label: string): Edit[] => [
    ...(position ? [{ edit: 'add-state', name: ends.to, position: whole(position) } as const] : []),
    { edit: 'add-arrow', ...ends, label },
  ];
  open(editor, {
    name: `Label of the new arrow from ${ends.from} to ${ends.to}`,
    help: labelHelp(editor),
    text,
    anchor: justArrow(ends),
    preview: labelled(text),
    keepsOnBlur: true,
    async accept(label) {
      const offered = editor.lastLabel;
      editor.lastLabel = label;
      const problem = await editor.attempt(labelled(label));
      if (problem) editor.lastLabel = offered;
      return problem;
    },
  });
  if (position) editor.reveal({ states: [ends.to], arrows: [ends] });
}

export function askForTarget(editor: Editor): void {
  const from = editor.selection.value.states.at(-1);
  if (from === undefined) return;
  open(editor, {
    name: `Arrow from ${from} to`,
    help: 'Name the state that the arrow leads to. A new name makes a new state.',
    text: nameAfter(from, editor.names.value),
    anchor: justState(from),
    suggestions: [...editor.names.value],
    accept(to) {
      addArrow(editor, { from, to }, editor.names.value.has(to) ? undefined : placeBelow(editor, from));
      return undefined;
    },
  });
}

export function goToState(editor: Editor): void {
  open(editor, {
    name: 'Go to',
    help: 'Name the state to select.',
    text: '',
    anchor: nothing,
    suggestions: [...editor.names.value],
    accept(name) {
      if (!editor.names.value.has(name)) return `There is no state called ${name}.`;
      editor.select(justState(name));
      editor.reveal(justState(name));
      return undefined;
    },
  });
}

function renameState(editor: Editor, name: string): void {
  open(editor, {
    name: `Name of state ${name}`,
    help: 'Type the new name.',
    text: name,
    anchor: justState(name),
    keepsOnBlur: true,
    accept(to) {
      if (to === name.trim()) return undefined;
      if (editor.names.value.has(to)) return nameTaken(to);
      editor.places.rename(name, to);
      editor.select(editor.device.value === 'keyboard' ? justState(to) : nothing);
      const answer = editor.attempt([{ edit: 'rename-state', name, to }]);
      carrySides(editor, (gone) => (gone === name ? [to] : []));
      return answer;
    },
  });
}

function relabelArrow(editor: Editor, ends: Ends): void {
  const label = labelBetween(editor.drawing.value, ends);
  open(editor, {
    name: `Label of the arrow from ${ends.from} to ${ends.to}`,
    help: labelHelp(editor),
    text: label,
    anchor: justArrow(ends),
    keepsOnBlur: true,
    accept: (newLabel) =>
      newLabel === label ? undefined : editor.attempt([{ edit: 'relabel-arrow', ...ends, label, newLabel }]),
  });
}

export function rename(editor: Editor): void {
  const selection = editor.selection.value;
  if (sizeOf(selection) !== 1) return;
  for (const name of selection.states) renameState(editor, name);
  for (const ends of selection.arrows) relabelArrow(editor, ends);
}
