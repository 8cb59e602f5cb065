/** Mouse, pen and touch. A drag that starts on nothing is left to the camera. */
import { batch } from '@preact/signals';
import type { Point } from 'upto';
import { distance, enclose, minus, plus } from '../graph/geometry';
import { prepareMove, type SceneNode } from '../graph/scene';
import { move, pickSide } from './commands';
import { justState, nothing, type Selection, toggled } from './drawing';
import type { Drag, Editor } from './editor';
import { nameAfter } from './naming';
import { addArrow, addState, rename } from './prompts';

interface Stroke {
  show(point: Point): Drag;
  finish(point: Point): void;
}

interface Press {
  pointer: number;
  client: Point;
  hit?: Selection;
  /** Starts the stroke once the pointer has really moved. Absent where the camera pans. */
  begin?: () => Stroke;
  stroke?: Stroke;
  moved?: boolean;
}

/** In screen pixels. */
const tolerances = { mouse: { slip: 5, reach: 7 }, touch: { slip: 10, reach: 18 } };
const doubleTapTime = 400;

const clientOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

export class Pointer {
  private press: Press | undefined;
  private lastTap: { time: number; client: Point } | undefined;
  /** A double click that ends the choice of sides must not go on to rename a state. */
  private lastPick = -Infinity;

  constructor(private readonly editor: Editor) {}

  get isDrawing(): boolean {
    return this.press?.begin !== undefined;
  }

  private get tolerance() {
    return tolerances[this.editor.device.value === 'touch' ? 'touch' : 'mouse'];
  }

  /** In the picture's units. */
  private get reach(): number {
    return this.tolerance.reach / (this.editor.camera?.frame.scale ?? 1);
  }

  private pointOf(event: MouseEvent): Point {
    return this.editor.camera?.pointOf(event) ?? clientOf(event);
  }

  private moving(states: string[], held: SceneNode, start: Point): Stroke {
    const board = this.editor.board.value;
    const ids = new Set(board.nodesOf({ states, arrows: [] }).map(({ id }) => id));
    const prepared = prepareMove(board.scene, ids);
    const offset = (point: Point) =>
      minus(board.aligned(plus(held, minus(point, start)), this.reach, ids), held);
    return {
      show: (point) => ({ kind: 'move', move: prepared, offset: offset(point) }),
      finish: (point) => move(this.editor, states, offset(point)),
    };
  }

  private connecting(from: string): Stroke {
    const { editor } = this;
    const aim = (point: Point) => ({
      to: editor.board.value.nodeAt(point, Math.max(16, this.reach))?.node.label,
      point: editor.board.value.aligned(point, this.reach),
    });
    editor.select(nothing);
    return {
      show: (point) => ({ kind: 'connect', from, ...aim(point) }),
      finish(end) {
        const { to, point } = aim(end);
        addArrow(
          editor,
          { from, to: to ?? nameAfter(from, editor.names.value) },
          to === undefined ? point : undefined,
        );
      },
    };
  }

  private selecting(start: Point): Stroke {
    const { editor } = this;
    const before = editor.selection.value;
    return {
      show: (point) => ({ kind: 'select', box: enclose([start, point]) }),
      finish(point) {
        const caught = editor.board.value.statesIn(enclose([start, point]));
        editor.select({ ...before, states: [...new Set([...before.states, ...caught])] });
      },
    };
  }

  down = (event: PointerEvent): void => {
    const { editor } = this;
    // A second finger means a pinch.
    if (!event.isPrimary || event.button !== 0) {
      this.cancel();
      return;
    }
    editor.device.value = event.pointerType === 'touch' ? 'touch' : 'mouse';
    const handle = (event.target as Element).closest<SVGElement>('[data-handle]')?.dataset;
    const surface = event.currentTarget as SVGSVGElement;
    // This also closes an open field, whose state or arrow can then be hit.
    surface.parentElement?.focus({ preventScroll: true });

    const start = this.pointOf(event);
    const hit =
      handle?.state === undefined ? editor.board.value.itemAt(start, this.reach) : justState(handle.state);
    const node = hit && editor.board.value.nodesOf(hit)[0];
    const several = event.shiftKey || editor.mode.value === 'several';
    const press: Press = { pointer: event.pointerId, client: clientOf(event), hit };
    if (node) {
      const name = node.node.label;
      const { states } = editor.selection.value;
      const selected = states.includes(name);
      const moves = handle ? handle.handle === 'move' : selected || several || event.altKey;
      press.begin = () =>
        moves ? this.moving(selected ? states : [name], node, start) : this.connecting(name);
    } else if (several) press.begin = () => this.selecting(start);
    if (press.begin) surface.setPointerCapture(event.pointerId);
    this.press = press;
  };

  move = (event: PointerEvent): void => {
    const { editor, press } = this;
    if (press?.pointer !== event.pointerId) {
      if (!press && event.pointerType !== 'touch') this.hover(event);
      return;
    }
    if (!press.moved && distance(press.client, clientOf(event)) < this.tolerance.slip) return;
    if (press.stroke && !editor.drag.value) {
      // Escape has called the drag off.
      this.press = undefined;
      return;
    }
    press.moved = true;
    press.stroke ??= press.begin?.();
    if (press.stroke) editor.drag.value = press.stroke.show(this.pointOf(event));
    else this.press = undefined;
  };

  private hover(event: PointerEvent): void {
    if ((event.target as Element).closest('[data-handle]')) return;
    this.editor.hovered.value = this.editor.board.value.nodeAt(
      this.pointOf(event),
      2 * this.reach,
    )?.node.label;
  }

  up = (event: PointerEvent): void => {
    const { editor, press } = this;
    if (press?.pointer !== event.pointerId) return;
    batch(() => {
      if (editor.drag.value) press.stroke?.finish(this.pointOf(event));
      this.cancel();
    });
    if (press.moved) return;

    const { lastTap } = this;
    const tap = { time: event.timeStamp, client: press.client };
    const again =
      lastTap && tap.time - lastTap.time < doubleTapTime && distance(lastTap.client, tap.client) < 30;
    this.lastTap = event.pointerType === 'touch' && !again ? tap : undefined;
    if (again) this.doubleClick(event);
    else this.click(press.hit, event);
  };

  leave = (): void => {
    if (!this.isDrawing) this.cancel();
  };

  cancel = (): void => {
    this.press = undefined;
    this.editor.drag.value = undefined;
    this.editor.hovered.value = undefined;
  };

  private click(hit: Selection | undefined, event: PointerEvent): void {
    const { editor } = this;
    const mode = editor.mode.value;
    editor.problem.value = undefined;
    if (mode === 'left' || mode === 'right') {
      if (!hit?.states.length) return;
      this.lastPick = event.timeStamp;
      pickSide(editor, hit.states);
    } else if (mode === 'several' || event.shiftKey || event.ctrlKey || event.metaKey)
      editor.select(toggled(editor.selection.value, hit ?? nothing));
    else editor.select(hit ?? nothing);
  }

  doubleClick = (event: MouseEvent): void => {
    const { editor } = this;
    if (editor.mode.value || editor.prompt.value || event.timeStamp - this.lastPick < doubleTapTime) return;
    const point = this.pointOf(event);
    const hit = editor.board.value.itemAt(point, this.reach);
    if (hit) {
      editor.select(hit);
      rename(editor);
    } else addState(editor, editor.board.value.aligned(point, this.reach));
  };
}
