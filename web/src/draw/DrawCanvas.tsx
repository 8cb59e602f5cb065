import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

import { useCamera, wheelZooms } from '../graph/camera';
import { figureOf, inWords } from '../graph/figure';
import { overlaps } from '../graph/geometry';
import type { Marks } from '../graph/model';
import { FigureShape } from '../graph/shapes/FigureShape';
import { ViewTools } from '../graph/ViewTools';
import { BottomBar, TopBar } from './bars';
import { showAll } from './commands';
import { Editor, type Host } from './editor';
import { Field } from './Field';
import { handleKey } from './keyboard';
import { MovingLayers } from './MovingLayers';
import { marksOn } from './marks';
import { Halos, Overlay } from './Overlay';
import { Pointer } from './pointer';
import '../graph/graph.css';
import './draw.css';

export interface DrawCanvasProps extends Host {
  /** Over `parsed.system`. By default the sides are lit. */
  lit?: Marks;
  canUndo: boolean;
  canRedo: boolean;
}

function Welcome({ touch }: { touch: boolean }) {
  return (
    <div class="draw-welcome">
      <svg viewBox="0 0 170 56" aria-hidden="true">
        <circle cx={26} cy={32} r={19} />
        <circle cx={144} cy={32} r={19} stroke-dasharray="4 5" />
        <path d="M46 32h76m-8-5 8 5-8 5" />
        <text x={26} y={36}>
          p
        </text>
        <text x={84} y={24}>
          a
        </text>
      </svg>
      <p>
        <strong>{touch ? 'Double-tap' : 'Double-click'} anywhere to add a state.</strong>
        Then drag from it to draw an arrow.
      </p>
      {!touch && <p>By keyboard: N for a state, T for an arrow.</p>}
    </div>
  );
}

/** Lays out what has no place, and keeps the drawing in view without moving it under the user's hand. */
function useLayout(editor: Editor, pane: { width: number; height: number } | undefined) {
  const [sketch, board] = [editor.sketch.value, editor.board.value];
  const placed = editor.placement.value !== undefined;
  const sized = pane !== undefined;
  useEffect(() => {
    if (placed || !editor.camera) return;
    const request = new AbortController();
    editor.places.layOut(sketch, editor.camera.pane, request.signal);
    return () => request.abort();
  }, [editor, sketch, placed, sized]);

  const before = useRef({ placed: false, width: 0 });
  useLayoutEffect(() => {
    const { camera } = editor;
    if (!camera || !pane) return;
    const { frame } = camera;
    const view = { ...frame, width: pane.width / frame.scale, height: pane.height / frame.scale };
    const { nodes } = board.scene;
    const inView = nodes.filter((node) => overlaps(node, view, -20)).length;
    // An undo may bring back states that are elsewhere.
    const lost =
      !editor.busy.peek() &&
      !editor.prompt.peek() &&
      !editor.drag.peek() &&
      inView < (camera.steered ? Math.min(1, nodes.length) : nodes.length);
    const resized = pane.width !== before.current.width && !camera.steered;
    if (placed && (!before.current.placed || resized || lost)) showAll(editor, { atOnce: true });
    before.current = { placed, width: pane.width };
  }, [editor, board, placed, pane]);
  return placed;
}

export function DrawCanvas(props: DrawCanvasProps) {
  const { parsed, stale, sides, lit, canUndo, canRedo } = props;
  const [{ editor, pointer }] = useState(() => {
    const made = new Editor(props);
    if (matchMedia('(pointer: coarse)').matches) made.device.value = 'touch';
    return { editor: made, pointer: new Pointer(made) };
  });
  const { svg, camera, pane } = useCamera(
    (gesture) => !pointer.isDrawing && (!(gesture instanceof WheelEvent) || wheelZooms(gesture)),
  );
  editor.camera = camera;
  editor.follow(props);
  const placed = useLayout(editor, pane);

  const [board, prompt, mode] = [editor.board.value, editor.prompt.value, editor.mode.value];
  const [doing, move] = [editor.dragKind.value, editor.move.value];
  const firstPick = editor.firstPick.value;
  const marks = useMemo(() => {
    if (mode === 'left' || mode === 'right')
      return marksOn(board, { left: mode === 'left' ? [] : firstPick, right: [] });
    return marksOn(board, sides, lit && parsed && { lit, system: parsed.system });
  }, [board, sides, lit, parsed, mode, firstPick]);
  const figure = useMemo(() => figureOf(board.scene, marks), [board.scene, marks]);
  const words = useMemo(() => inWords(figure), [figure]);
  const still = useMemo(() => (move ? figureOf(move.still, marks) : figure), [move, marks, figure]);

  const canvas = useRef<HTMLDivElement>(null);
  const [focusCanvas] = useState(() => () => canvas.current?.focus({ preventScroll: true }));
  const broken = stale && !editor.busy.value && !editor.aheadOfReading.value;
  const hovered = editor.hovered.value;
  const over =
    hovered === undefined
      ? undefined
      : editor.selection.value.states.includes(hovered)
        ? 'selected'
        : 'state';

  return (
    <section
      class="draw"
      aria-label="Drawing editor"
      aria-busy={!placed || editor.busy.value}
      onKeyDown={(event) => handleKey(editor, event)}
      onKeyUp={({ key }) => {
        if (key === 'Tab' && !prompt) editor.device.value = 'keyboard';
      }}
    >
      <TopBar editor={editor} canUndo={canUndo} canRedo={canRedo} focusCanvas={focusCanvas} />
      <div class="graph" data-dimmed={broken || undefined}>
        <div
          ref={canvas}
          class="draw-canvas"
          role="application"
          aria-label="Canvas"
          aria-description="Press N for a new state, the arrow keys to select one, and T for an arrow from it."
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus and handles its own keys.
          tabIndex={0}
          data-device={editor.device.value}
          // Without this, the click that follows a touch would take the focus from a field just opened.
          onTouchEndCapture={(event) =>
            event.target instanceof SVGElement && event.cancelable && event.preventDefault()
          }
        >
          <svg
            ref={svg}
            class="graph-surface"
            role="img"
            aria-label={words}
            data-doing={doing ?? mode ?? over}
            onPointerDown={pointer.down}
            onPointerMove={pointer.move}
            onPointerUp={pointer.up}
            onPointerCancel={pointer.cancel}
            onPointerLeave={pointer.leave}
            onDblClick={pointer.doubleClick}
          >
            <g class="world">
              {camera && (
                <>
                  {!move && <Halos editor={editor} board={board} />}
                  <FigureShape figure={still} />
                  <Overlay editor={editor} board={board} />
                </>
              )}
            </g>
          </svg>
          {move && camera && <MovingLayers editor={editor} camera={camera} move={move} marks={marks} />}
          {prompt && <Field editor={editor} prompt={prompt} />}
        </div>
        {placed && figure.nodes.length === 0 && !broken && (
          <Welcome touch={editor.device.value === 'touch'} />
        )}
        {!placed && <p class="graph-waiting">Laying out…</p>}
        <ViewTools camera={camera} figure={figure} title="Drawing" onFit={() => showAll(editor)} />
      </div>
      <BottomBar stale={stale} editor={editor} sides={sides} focusCanvas={focusCanvas} />
    </section>
  );
}
