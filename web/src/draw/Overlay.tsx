/** What the editor draws under and over the figure. None of it is exported. */
import { paint } from '../graph/colours';
import { stateRadius } from '../graph/face';
import { type Outline, plus } from '../graph/geometry';
import { arc, loop } from '../graph/routing';
import type { SceneNode } from '../graph/scene';
import { ArrowLine, pathOf } from '../graph/shapes/lines';
import { around } from '../graph/shapes/NodeShape';
import type { Board } from './board';
import { sizeOf } from './drawing';
import type { Drag, Editor } from './editor';

interface Props {
  editor: Editor;
  board: Board;
}

export function Halos({ editor, board }: Props) {
  const [selection, drag] = [editor.selection.value, editor.drag.value];
  const aimedAt = drag?.kind === 'connect' && drag.to !== undefined ? [drag.to] : [];
  const caught = drag?.kind === 'select' ? board.statesIn(drag.box) : [];
  const states = [...new Set([...selection.states, ...aimedAt, ...caught])];
  return (
    <g class="draw-halos">
      {board.edgesOf(selection).map(({ key, curve, labelBox }) => (
        <g key={key}>
          <path d={pathOf(curve)} />
          <rect {...around({ ...labelBox, radius: 2 }, 3)} />
        </g>
      ))}
      {board.nodesOf({ states, arrows: [] }).map((node) => (
        <rect key={node.id} {...around(node, 7)} />
      ))}
    </g>
  );
}

function Connection({ board, drag }: { board: Board; drag: Extract<Drag, { kind: 'connect' }> }) {
  const from = board.node(drag.from);
  if (!from) return null;
  const fresh: Outline = {
    ...drag.point,
    width: 2 * stateRadius,
    height: 2 * stateRadius,
    radius: stateRadius,
  };
  const to = (drag.to !== undefined && board.node(drag.to)) || fresh;
  return (
    <>
      {to === fresh && (
        <rect {...around(fresh)} fill="none" stroke={paint('accent')} stroke-dasharray="4 4" />
      )}
      <ArrowLine curve={(to === from ? loop(from, 270) : arc(from, to, 0)).curve} colour="accent" bold />
    </>
  );
}

const handles = {
  move: {
    title: 'Drag to move',
    side: -1,
    icon: 'M-5.5 0h11M0-5.5v11M-3.8-1.7-5.5 0l1.7 1.7M3.8-1.7 5.5 0 3.8 1.7M-1.7-3.8 0-5.5l1.7 1.7M-1.7 3.8 0 5.5l1.7-1.7',
  },
  connect: { title: 'Drag to draw an arrow', side: 1, icon: 'M-4.5 0h9M1.5-3l3 3-3 3' },
};

/** Each offers what a drag of the state itself does not. */
function Handle({ node, kind }: { node: SceneNode; kind: keyof typeof handles }) {
  const { title, side, icon } = handles[kind];
  const { x, y } = plus(node, { x: side * (node.width / 2 + 6), y: node.height / 2 + 2 });
  return (
    <g class="draw-handle" data-handle={kind} data-state={node.node.label} transform={`translate(${x} ${y})`}>
      <title>{title}</title>
      <circle r={13} />
      <circle r={9} />
      <path d={icon} />
    </g>
  );
}

export function Overlay({ editor, board }: Props) {
  const [selection, drag, hovered] = [editor.selection.value, editor.drag.value, editor.hovered.value];
  if (drag?.kind === 'connect') return <Connection board={board} drag={drag} />;
  if (drag?.kind === 'select') return <rect class="draw-marquee" {...around({ ...drag.box, radius: 2 })} />;
  if (drag || editor.mode.value || editor.prompt.value || editor.device.value === 'keyboard') return null;
  const selected = sizeOf(selection) === 1 ? board.nodesOf(selection)[0] : undefined;
  const movable = hovered !== undefined && !selection.states.includes(hovered) && board.node(hovered);
  return (
    <>
      {selected && <Handle node={selected} kind="connect" />}
      {movable && <Handle node={movable} kind="move" />}
    </>
  );
}
