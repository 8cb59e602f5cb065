/** Plain layers by depth, for what is too dense for Graphviz, or when it cannot be had. */
import type { Point } from 'upto';
import { enclose } from '../geometry';
import type { Component, Direction, Piece } from './problem';

export function layOutInLayers({ nodes }: Component, direction: Direction): Piece {
  const [along, across] =
    direction === 'down' ? (['height', 'width'] as const) : (['width', 'height'] as const);
  const longest = Math.max(8, Math.ceil(1.5 * Math.sqrt(nodes.length)));
  const layers: Component['nodes'][] = [];
  for (const node of [...nodes].sort((a, b) => a.depth - b.depth)) {
    const layer = layers.at(-1);
    if (layer?.[0]?.depth === node.depth && layer.length < longest) layer.push(node);
    else layers.push([node]);
  }

  const placed: (Component['nodes'][number] & Point)[] = [];
  let depth = 0;
  for (const layer of layers) {
    const thickness = Math.max(...layer.map((node) => node[along])) + 70;
    let offset = -layer.reduce((sum, node) => sum + node[across] + 50, 0) / 2;
    for (const node of layer) {
      const [first, second] = [offset + (node[across] + 50) / 2, depth + thickness / 2];
      placed.push({ ...node, ...(direction === 'down' ? { x: first, y: second } : { x: second, y: first }) });
      offset += node[across] + 50;
    }
    depth += thickness;
  }
  return { box: enclose(placed, 20), positions: placed.map(({ id, x, y }) => [id, { x, y }]), guides: [] };
}
