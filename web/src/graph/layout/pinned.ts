/** Fits nodes without a position around those that have one. */
import type { Point } from 'upto';
import { type Box, enclose, heading, minus, origin, overlaps, plus } from '../geometry';
import type { Sketch } from '../sketch';

/** The place nearest to `wish` at which it keeps `gap` away from everything taken. */
export function freeSpot(wish: Box, taken: readonly Box[], gap: number): Point {
  for (let ring = 0; ; ring++) {
    const count = Math.min(Math.max(1, 8 * ring), 32);
    for (let index = 0; index < count; index++) {
      const point = plus(wish, heading((2 * Math.PI * index) / count), 30 * ring);
      const box = { ...wish, ...point };
      if (!taken.some((other) => overlaps(box, other, gap))) return point;
    }
  }
}

/** `automatic` is a layout of the whole graph. It lends the loose nodes their offsets from their neighbours. */
export function placeAround(
  { nodes, bundles }: Sketch,
  pinned: ReadonlyMap<number, Point>,
  automatic: ReadonlyMap<number, Point>,
): Map<number, Point> {
  const positions = new Map(pinned);
  const faces = new Map(nodes.map(({ node, face }) => [node.id, face]));
  const boxAt = (id: number, point: Point): Box => ({ width: 0, height: 0, ...faces.get(id), ...point });
  const taken = [...pinned].map(([id, point]) => boxAt(id, point));
  const neighbours = new Map(nodes.map(({ node }) => [node.id, new Set<number>()]));
  for (const { from, to } of bundles) {
    neighbours.get(from)?.add(to);
    neighbours.get(to)?.add(from);
  }
  const suggested = (id: number) => automatic.get(id) ?? origin;

  // A map's iteration also visits what is added on the way, which makes this a breadth-first search.
  for (const [anchor, place] of positions) {
    for (const id of neighbours.get(anchor) ?? []) {
      if (positions.has(id)) continue;
      const around = [...(neighbours.get(id) ?? [])].flatMap((other) => pinned.get(other) ?? []);
      const { x, y } =
        around.length > 1 ? enclose(around) : plus(place, minus(suggested(id), suggested(anchor)));
      const wish = boxAt(id, { x, y });
      const point = freeSpot(wish, taken, Math.min(30, wish.width));
      positions.set(id, point);
      taken.push(boxAt(id, point));
    }
  }

  const apart = nodes.map(({ node }) => node.id).filter((id) => !positions.has(id));
  const drawn = enclose(taken);
  const rest = enclose(apart.map((id) => boxAt(id, suggested(id))));
  const centre = plus(drawn, { x: (drawn.width + rest.width) / 2 + 80, y: (rest.height - drawn.height) / 2 });
  for (const id of apart) positions.set(id, plus(suggested(id), minus(centre, rest)));
  return positions;
}
