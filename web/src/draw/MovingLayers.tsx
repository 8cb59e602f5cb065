import { useMemo } from 'preact/hooks';
import type { Camera } from '../graph/camera';
import { figureOf } from '../graph/figure';
import { origin } from '../graph/geometry';
import type { Marks } from '../graph/model';
import type { Move } from '../graph/scene';
import { FigureShape } from '../graph/shapes/FigureShape';
import { around } from '../graph/shapes/NodeShape';
import type { Editor } from './editor';

interface Props {
  editor: Editor;
  camera: Camera;
  move: Move;
  marks: Marks;
}

/** What moves in a drag has layers of its own, so that the browser paints none of the rest again. */
export function MovingLayers({ editor, camera, move, marks }: Props) {
  const drag = editor.drag.value;
  const offset = drag?.kind === 'move' ? drag.offset : origin;
  const { scale } = camera.frame;
  const carried = useMemo(
    () => (
      <g transform={camera.transform}>
        <g class="draw-halos">
          {move.carried.nodes.map((node) => (
            <rect key={node.id} {...around(node, 7)} />
          ))}
        </g>
        <FigureShape figure={figureOf(move.carried, marks)} />
      </g>
    ),
    [camera, move, marks],
  );
  return (
    <>
      <svg class="graph-surface draw-layer" aria-hidden="true">
        <g transform={camera.transform}>
          <FigureShape figure={figureOf(move.stretchedBy(offset), marks)} />
        </g>
      </svg>
      <div
        class="draw-layer"
        style={{ transform: `translate(${offset.x * scale}px, ${offset.y * scale}px)` }}
      >
        <svg class="graph-surface" aria-hidden="true">
          {carried}
        </svg>
      </div>
    </>
  );
}
