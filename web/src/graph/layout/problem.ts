/** What layout is told of a graph: numbers only, so that no user's text ever reaches Graphviz. */
import type { Point } from 'upto';
import type { Box, Curve } from '../geometry';
import type { Sketch } from '../sketch';

export interface Size {
  width: number;
  height: number;
}

/** A connected part of a graph. Its nodes are in breadth-first order from its roots. */
export interface Component {
  nodes: (Size & { id: number; depth: number; start: boolean; spare: number })[];
  /** With the size of the label. */
  edges: (Size & { from: number; to: number })[];
}

export type Direction = 'down' | 'right';

/** One component, laid out. */
export interface Piece {
  box: Box;
  positions: [number, Point][];
  guides: [string, Curve][];
  /** Absent where it was not worth measuring. */
  clutter?: number;
}

/** All components, laid out in one direction. */
export interface Solution {
  direction: Direction;
  pieces: Piece[];
  /** Some pieces are not in layers, so they do not read from their roots. */
  springs?: boolean;
}

export function componentsOf({ nodes, bundles }: Sketch): Component[] {
  const successors = new Map(nodes.map(({ node }) => [node.id, [] as number[]]));
  const neighbours = new Map(nodes.map(({ node }) => [node.id, [] as number[]]));
  const entered = new Set<number>();
  for (const { from, to } of bundles) {
    successors.get(from)?.push(to);
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
    if (from !== to) entered.add(to);
  }

  const components: Component[] = [];
  const homes = new Map<number, Component>();
  for (const { node } of nodes) {
    if (homes.has(node.id)) continue;
    const component: Component = { nodes: [], edges: [] };
    components.push(component);
    const members = new Set([node.id]);
    for (const id of members) {
      homes.set(id, component);
      for (const next of neighbours.get(id) ?? []) members.add(next);
    }
  }

  const depths = new Map<number, number>();
  const explore = (roots: number[]) => {
    const queue = roots.filter((id) => !depths.has(id));
    for (const id of queue) depths.set(id, 0);
    for (const id of queue) {
      for (const next of successors.get(id) ?? []) {
        if (depths.has(next)) continue;
        depths.set(next, (depths.get(id) ?? 0) + 1);
        queue.push(next);
      }
    }
  };
  explore(nodes.filter(({ node }) => node.start || !entered.has(node.id)).map(({ node }) => node.id));
  for (const { node } of nodes) explore([node.id]);

  const byId = new Map(nodes.map((each) => [each.node.id, each]));
  for (const [id, depth] of depths) {
    const each = byId.get(id);
    if (!each) continue;
    const [width, height] = [Math.ceil(each.face.width), Math.ceil(each.face.height)];
    const spare = Math.max(each.node.cut ? 16 : 0, Math.ceil(each.note?.height ?? 0));
    homes.get(id)?.nodes.push({ id, depth, width, height, start: Boolean(each.node.start), spare });
  }
  for (const { from, to, label } of bundles) {
    homes.get(from)?.edges.push({ from, to, width: Math.ceil(label.width), height: Math.ceil(label.height) });
  }
  return components;
}
