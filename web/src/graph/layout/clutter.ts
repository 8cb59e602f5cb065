/** How hard a layout would be to read, found by routing it as the scene will. */
import type { Point } from 'upto';
import { stateRadius } from '../face';
import { origin } from '../geometry';
import { Occupancy } from '../occupancy';
import { type End, placeLabel, pointsOf, routeArc } from '../routing';
import { bundleKey } from '../sketch';
import type { Component, Piece } from './problem';

/** The tightest of some layouts, unless a looser one is clearer by more than its `spread`. */
export function clearest(
  component: Component,
  spreads: number[],
  layOut: (spread: number) => Piece | undefined,
): Piece | undefined {
  let best: { piece: Piece; cost: number } | undefined;
  for (const spread of spreads) {
    if (best && best.cost <= spread) break;
    const piece = layOut(spread);
    if (!piece) continue;
    const clutter = clutterOf(component, piece);
    if (!best || clutter + spread < best.cost)
      best = { piece: { ...piece, clutter }, cost: clutter + spread };
  }
  return best?.piece;
}

/** The cost of all lines and labels. Zero when nothing touches anything else. */
function clutterOf({ nodes, edges }: Component, piece: Pick<Piece, 'positions' | 'guides'>): number {
  const [positions, guides] = [new Map<number, Point>(piece.positions), new Map(piece.guides)];
  const ends = new Map(
    nodes.map((node): [number, End] => [
      node.id,
      { ...node, ...(positions.get(node.id) ?? origin), radius: stateRadius },
    ]),
  );
  const room = new Occupancy();
  for (const end of ends.values()) room.addNode(end.id, end);
  const keys = new Set(edges.map(({ from, to }) => bundleKey(from, to)));

  let cost = 0;
  const arcs = edges.flatMap((label) => {
    const [from, to, key] = [ends.get(label.from), ends.get(label.to), bundleKey(label.from, label.to)];
    if (!from || !to || from === to) return [];
    const route = routeArc(room, from, to, {
      opposed: keys.has(bundleKey(to.id, from.id)),
      guide: guides.get(key),
      label,
    });
    const points = pointsOf(route.curve);
    cost += room.lineCost(points, from.id, to.id);
    room.addLine(key, points);
    return [{ key, route, label }];
  });
  for (const { key, route, label } of arcs) {
    const box = placeLabel(room, key, route, label);
    cost += room.labelCost(box, key);
    room.addLabel(box);
  }
  // Between a sum and a mean: one label astray matters in a graph of any size.
  return cost / (2 * Math.sqrt(edges.length + 1));
}
