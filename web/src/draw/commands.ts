/** What can be done to the selection, whether by key, button or pointer. */
import { batch } from '@preact/signals';
import type { Edit, Point, SideName } from 'upto';
import { fitted } from '../graph/framing';
import { enclose, minus, origin, plus } from '../graph/geometry';
import { freeSpot } from '../graph/layout/pinned';
import { boundsOf } from '../graph/scene';
import { type Drawing, labelBetween, nothing } from './drawing';
import type { Editor } from './editor';
import { suffixForCopies } from './naming';
import { whole } from './places';

export function showAll({ camera, board }: Editor, { atOnce = false } = {}): void {
  if (!camera) return;
  const frame = fitted(enclose([boundsOf(board.peek().scene)], 24), camera.pane, 1.15);
  camera.steered = false;
  if (atOnce) camera.jumpTo(frame);
  else camera.glideTo(frame);
}

export function move(editor: Editor, states: string[], by: Point): void {
  const nodes = editor.board.value.nodesOf({ states, arrows: [] });
  editor.apply(
    nodes.map((node) => ({ edit: 'move-state', name: node.node.label, position: whole(plus(node, by)) })),
  );
}

export function tidy(editor: Editor): void {
  batch(() => {
    if (editor.drawing.value.states.some((state) => state.position))
      editor.apply([{ edit: 'clear-positions' }]);
    editor.places.forget();
  });
}

export function isMarked({ drawing, selection }: Editor, mark: 'accepting' | 'start'): boolean {
  const marked = new Set(drawing.value.states.flatMap((state) => (state[mark] ? [state.name] : [])));
  return selection.value.states.every((name) => marked.has(name));
}

export function toggleMark(editor: Editor, mark: 'accepting' | 'start'): void {
  const value = !isMarked(editor, mark);
  editor.apply(editor.selection.value.states.map((name) => ({ edit: `set-${mark}`, name, value })));
}

export function setSide(editor: Editor, side: SideName, states: string[]): void {
  if (states.length > 0)
    editor.afterEdits(() => editor.host.onSides({ ...editor.host.sides, [side]: states }));
}

export function toggleChoosingSides(editor: Editor): void {
  editor.select(nothing);
  editor.mode.value = editor.mode.value === 'left' || editor.mode.value === 'right' ? undefined : 'left';
}

/** While the sides are being chosen. The left one waits for the right, so that both change in one step. */
export function pickSide(editor: Editor, states: string[]): void {
  if (editor.mode.value === 'left') {
    editor.firstPick.value = states;
    editor.mode.value = 'right';
  } else {
    const sides = { left: editor.firstPick.value, right: states };
    editor.mode.value = undefined;
    editor.afterEdits(() => editor.host.onSides(sides));
  }
  editor.select(nothing);
}

/** Sides that were chosen but are not in the text yet must follow their states too. */
export function carrySides(editor: Editor, change: (name: string) => string[]): void {
  editor.afterEdits(() => {
    const { left, right } = editor.host.sides;
    const follow = (name: string) => (editor.names.value.has(name) ? [name] : change(name));
    if ([...left, ...right].some((name) => !editor.names.value.has(name)))
      editor.host.onSides({ left: left.flatMap(follow), right: right.flatMap(follow) });
  });
}

export function remove(editor: Editor): void {
  const { states, arrows } = editor.selection.value;
  const drawing = editor.drawing.value;
  editor.apply([
    ...arrows.map((ends): Edit => ({ edit: 'remove-arrow', ...ends, label: labelBetween(drawing, ends) })),
    ...states.map((name): Edit => ({ edit: 'remove-state', name })),
  ]);
  editor.select(nothing);
  carrySides(editor, () => []);
}

/** It outlives the editor, so that states can be carried from one document to another. */
let clipboard: Drawing | undefined;

function selectedPart({ drawing, selection, board }: Editor): Drawing | undefined {
  const names = new Set(selection.value.states);
  if (names.size === 0) return undefined;
  return {
    states: drawing.value.states
      .filter(({ name }) => names.has(name))
      .map((state) => ({ ...state, position: whole(board.value.node(state.name) ?? origin) })),
    arrows: drawing.value.arrows.filter(({ from, to }) => names.has(from) && names.has(to)),
  };
}

function insert(editor: Editor, part: Drawing | undefined): void {
  if (!part) return;
  const names = part.states.map(({ name }) => name);
  const suffix = suffixForCopies(names, editor.names.value);
  const box = enclose(
    part.states.map(({ position = origin }) => position),
    20,
  );
  const shift = minus(freeSpot(box, editor.board.value.scene.nodes, 40), box);
  editor.apply([
    ...part.states.flatMap(({ name: original, position = origin, accepting, start }): Edit[] => {
      const name = original + suffix;
      return [
        { edit: 'add-state', name, position: whole(plus(position, shift)) },
        ...(accepting ? [{ edit: 'set-accepting', name, value: true } as const] : []),
        // A second start state would change what the original means.
        ...(start && suffix === '' ? [{ edit: 'set-start', name, value: true } as const] : []),
      ];
    }),
    ...part.arrows.map(
      ({ from, to, label }): Edit => ({ edit: 'add-arrow', from: from + suffix, to: to + suffix, label }),
    ),
  ]);
  editor.select({ states: names.map((name) => name + suffix), arrows: [] });
  editor.reveal(editor.selection.value);
}

export function copy(editor: Editor): void {
  clipboard = selectedPart(editor) ?? clipboard;
}

export const paste = (editor: Editor): void => insert(editor, clipboard);
export const duplicate = (editor: Editor): void => insert(editor, selectedPart(editor));
export const undo = (editor: Editor): void => editor.undo();
export const redo = (editor: Editor): void => editor.afterEdits(() => editor.host.onRedo());
