import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from 'upto';
import type { Placement } from '../scene';
import type { Sketch } from '../sketch';
import { knownSolutions, requestSolutions } from './client';
import { merit, type Packing, pack, placementOf } from './packing';
import { placeAround } from './pinned';
import { componentsOf, type Size, type Solution } from './problem';

/** A pane must gain this much by a new arrangement before nodes leave their places. */
const worthRepacking = 1.3;
/** Positions past this are taken as absent: no screen could show such a picture. */
const farthest = 1e6;

export function givenPositions({ nodes }: Sketch): Map<number, Point> {
  return new Map(
    nodes.flatMap(({ node: { id, position } }) =>
      position && Math.hypot(position.x, position.y) < farthest ? [[id, position]] : [],
    ),
  );
}

/** Undefined while Graphviz is at work. Graphviz is not even loaded when every node is pinned. */
export function usePlacement(
  sketch: Sketch,
  pinned: Map<number, Point>,
  pane: Size | undefined,
): Placement | undefined {
  const loose = pinned.size < sketch.nodes.length;
  const components = useMemo(() => (loose ? componentsOf(sketch) : undefined), [sketch, loose]);
  const known = useMemo(() => components && knownSolutions(components), [components]);
  const [answer, setAnswer] = useState<{ to: unknown; solutions: Solution[] }>();
  const solutions = known ?? (answer?.to === components ? answer?.solutions : undefined);

  useEffect(() => {
    if (!components || known) return;
    const request = new AbortController();
    requestSolutions(components, request.signal).then((found) => {
      if (found && !request.signal.aborted) setAnswer({ to: components, solutions: found });
    });
    return () => request.abort();
  }, [components, known]);

  const last = useRef<Packing | undefined>(undefined);
  const packing = useMemo(() => {
    if (!solutions || !pane) return undefined;
    const [best, kept] = [pack(solutions, pane), last.current];
    const keep =
      kept && solutions.includes(kept.solution) && merit(best, pane) < worthRepacking * merit(kept, pane);
    last.current = keep ? kept : best;
    return last.current;
  }, [solutions, pane]);

  return useMemo(() => {
    if (!loose) return { positions: pinned };
    const automatic = packing && placementOf(packing);
    return automatic && pinned.size > 0
      ? { positions: placeAround(sketch, pinned, automatic.positions) }
      : automatic;
  }, [sketch, pinned, loose, packing]);
}
