/** Graphviz's `neato`, for long cycles and meshes, which layers would stretch into a thin strip. */
import type { Viz } from '@viz-js/viz';
import type { Point } from 'upto';
import { type Box, enclose, heading, minus, origin, overlaps, plus, towards } from '../geometry';
import { clearest } from './clutter';
import type { Component, Piece } from './problem';

const gap = 26;

function neatoSource({ nodes, edges }: Component): string {
  const order = new Map(nodes.map(({ id }, index) => [id, index]));
  const reach = new Map(
    nodes.map(({ id, width, height, spare }) => [id, (0.7 * width + 0.3 * height) / 2 + spare]),
  );
  const lines = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to, width }) => {
      const length = (reach.get(from) ?? 0) + (reach.get(to) ?? 0) + 42 + 0.7 * width;
      return `${order.get(from)}--${order.get(to)} [len=${(length / 72).toFixed(2)}]`;
    });
  return `strict graph {\nmode=sgd start=1 node [shape=point]\n${[...order.values(), ...lines].join('\n')}\n}`;
}

/** Turns the long axis of the points to `axis`, with the first point towards its beginning. */
function upright(points: Point[], axis: number): Point[] {
  const centre = points.reduce((sum, point) => plus(sum, point, 1 / points.length), origin);
  const offsets = points.map((point) => minus(point, centre));
  const moment = (of: (offset: Point) => number) => offsets.reduce((sum, offset) => sum + of(offset), 0);
  const long =
    Math.atan2(
      moment(({ x, y }) => 2 * x * y),
      moment(({ x, y }) => x * x - y * y),
    ) / 2;
  const [first = origin] = offsets;
  const backwards = first.x * Math.cos(long) + first.y * Math.sin(long) > 0;
  const turn = heading(axis - long + (backwards ? Math.PI : 0));
  return offsets.map(({ x, y }) => ({ x: x * turn.x - y * turn.y, y: x * turn.y + y * turn.x }));
}

/** False if some boxes still touch. */
function pushApart(boxes: Box[]): boolean {
  for (let round = 0; round < 60; round++) {
    let touched = false;
    boxes.forEach((a, index) => {
      for (const b of boxes.slice(index + 1).filter((other) => overlaps(a, other, gap))) {
        const away = towards(a, b);
        Object.assign(a, plus(a, away, -3));
        Object.assign(b, plus(b, away, 3));
        touched = true;
      }
    });
    if (!touched) return true;
  }
  return false;
}

/** The layout lying down and standing up. Either is undefined where its nodes do not fit. */
export function layOutWithSprings(viz: Viz, component: Component): (Piece | undefined)[] {
  const answer = viz.renderString(neatoSource(component), { engine: 'neato', format: 'json0' });
  const points = (JSON.parse(answer).objects as { pos: string }[]).map(({ pos }) => {
    const [x = 0, y = 0] = pos.split(',').map(Number);
    return { x, y };
  });
  // Trying several costs too much in a large mesh; the denser it is, the more room it gets.
  const { nodes, edges } = component;
  const spreads = edges.length > 160 ? [6 * (edges.length / nodes.length - 1)] : [0, 1.5, 3.5, 6];
  return [0, Math.PI / 2].map((axis) => {
    const turned = upright(points, axis);
    return clearest(component, spreads, (spread) => {
      const placed = component.nodes.map((node, index) => ({
        ...node,
        ...plus(origin, turned[index] ?? origin, 1 + spread / 6),
      }));
      if (!pushApart(placed)) return undefined;
      return {
        box: enclose(placed, 30),
        positions: placed.map(({ id, x, y }) => [id, { x, y }]),
        guides: [],
      };
    });
  });
}
