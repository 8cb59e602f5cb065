import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { arrowKeys, type Camera, type Gesture, useCamera, wheelZooms, zoomStep } from './camera';
import { type Figure, figureOf, inWords } from './figure';
import { automaticFrame, fitted, holds, type Subject } from './framing';
import { enclose, plus } from './geometry';
import { givenPositions, usePlacement } from './layout/usePlacement';
import type { Graph, Marks } from './model';
import { boundsOf, buildScene, type Scene } from './scene';
import { FigureShape } from './shapes/FigureShape';
import { sketchOf } from './sketch';
import { Tool } from './Tool';
import { ViewTools } from './ViewTools';
import './graph.css';

export interface GraphViewProps extends Marks {
  graph: Graph;
  /** Names the picture for screen readers and for exported files. */
  title: string;
  dimmed?: boolean;
}

/** One finger scrolls the page until two have zoomed the picture. */
function steers(gesture: Gesture, camera: Camera): boolean {
  if (gesture instanceof WheelEvent) return wheelZooms(gesture);
  return gesture instanceof MouseEvent || gesture.touches.length > 1 || camera.steered;
}

/** With nothing lit, the view stays with what was lit `before`. */
function subjectOf(scene: Scene, figure: Figure, stepping: boolean, before?: Subject): Subject {
  const { nodes, links, lookOf } = figure;
  const focus = [nodes.filter((node) => lookOf(node).current), nodes.filter((node) => lookOf(node).lit)].find(
    (some) => some.length > 0,
  );
  const starts = nodes.filter(({ node }) => node.start);
  const first = enclose((focus ?? [...starts, ...nodes]).slice(0, 1), 30);
  return {
    // Links come and go with the steps, so a run has a fixed margin for them.
    whole: stepping ? enclose([boundsOf(scene)], 12) : boundsOf(scene, links),
    shown: stepping ? boundsOf(figure, links) : undefined,
    focus: focus ? enclose(focus, 30) : (before?.first ?? first),
    first: focus ? first : (before?.first ?? first),
  };
}

const magnification = () => Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;

function toggleFullScreen(figure: HTMLElement | null | undefined): void {
  void (document.fullscreenElement ? document.exitFullscreen() : figure?.requestFullscreen());
}

interface Picture {
  scene: Scene;
  figure: Figure;
  subject: Subject;
  words: string;
}

/** While Graphviz works on a new graph, the last picture stays. */
function usePicture(scene: Scene | undefined, { left, right, current, edges, links, blocks, step }: Marks) {
  const last = useRef<Picture | undefined>(undefined);
  const fresh = useMemo(() => {
    if (!scene) return undefined;
    const before = last.current?.scene === scene ? last.current.subject : undefined;
    const figure = figureOf(scene, { left, right, current, edges, links, blocks, step });
    return {
      scene,
      figure,
      subject: subjectOf(scene, figure, step !== undefined, before),
      words: inWords(figure),
    };
  }, [scene, left, right, current, edges, links, blocks, step]);

  last.current = fresh ?? last.current;
  return last.current;
}

export function GraphView({ graph, title, dimmed, ...marks }: GraphViewProps) {
  const { svg, camera, pane } = useCamera(steers);
  const sketch = useMemo(() => sketchOf(graph), [graph]);
  const pinned = useMemo(() => givenPositions(sketch), [sketch]);
  const placement = usePlacement(sketch, pinned, pane);
  const scene = useMemo(() => placement && buildScene(sketch, placement), [sketch, placement]);
  const { scene: drawn, figure, subject, words } = usePicture(scene, marks) ?? {};

  const seen = useRef({ whole: '', focus: '' });
  useLayoutEffect(() => {
    if (!camera || !pane || !subject || !drawn) return;
    const before = seen.current;
    seen.current = { whole: JSON.stringify(enclose(drawn.nodes)), focus: JSON.stringify(subject.focus) };
    const another = seen.current.whole !== before.whole;
    if (another) camera.steered = false;
    if (another) camera.jumpTo(automaticFrame(subject, pane, magnification()));
    else if (!camera.steered) camera.glideTo(automaticFrame(subject, pane, magnification()));
    else if (seen.current.focus !== before.focus) camera.reveal(subject.focus);
  }, [camera, pane, subject, drawn]);

  const showAll = () => {
    if (!camera || !subject) return;
    const [usual, box] = [
      automaticFrame(subject, camera.pane, magnification()),
      subject.shown ?? subject.whole,
    ];
    camera.steered = !holds(usual, box, camera.pane);
    camera.glideTo(camera.steered ? fitted(box, camera.pane) : usual);
  };

  const [cropped, setCropped] = useState(false);
  useLayoutEffect(() => {
    if (!camera || !subject) return;
    camera.onMove = () => setCropped(!holds(camera.frame, subject.shown ?? subject.whole, camera.pane));
    camera.onMove();
  }, [camera, subject]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (!camera || event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = event.shiftKey && arrowKeys[event.key];
    if (direction) {
      camera.steered = true;
      camera.glideTo({ ...camera.frame, ...plus(camera.frame, direction, 100 / camera.frame.scale) });
    } else if (event.key === '+' || event.key === '=') camera.zoomBy(zoomStep);
    else if (event.key === '-') camera.zoomBy(1 / zoomStep);
    else if (event.key === '0') showAll();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <figure
      class="graph"
      aria-label={title}
      aria-busy={!scene}
      data-dimmed={dimmed || undefined}
      onKeyDown={onKeyDown}
    >
      <svg ref={svg} class="graph-surface" role="img" aria-label={words ?? title}>
        <g class="world">{camera && figure && <FigureShape figure={figure} />}</g>
      </svg>
      {!scene && <p class="graph-waiting">Laying out…</p>}
      {scene && cropped && (
        <button type="button" class="graph-tool graph-more" onClick={showAll}>
          Show all {figure?.nodes.length} states
        </button>
      )}
      <ViewTools camera={camera} figure={figure} title={title} onFit={showAll}>
        {document.fullscreenEnabled && (
          <Tool
            name="Full screen"
            icon="enlarge"
            onClick={() => toggleFullScreen(svg.current?.parentElement)}
          />
        )}
      </ViewTools>
    </figure>
  );
}
