/** Lays components out with Graphviz's `dot`. */
import type { Viz } from '@viz-js/viz';
import type { Point } from 'upto';
import { type Cubic, enclose, plus, sample } from '../geometry';
import { bundleKey } from '../sketch';
import { clearest } from './clutter';
import { layOutInLayers } from './layers';
import type { Component, Direction, Piece, Solution } from './problem';
import { layOutWithSprings } from './springs';

/** Past this many edges, labels and splines would take `dot` many seconds. */
const mostDetailedEdges = 160;
const mostEdges = 700;
const mostPolishedEdges = 48;

const inches = (points: number) => (points / 72).toFixed(3);

export function dotSource({ nodes, edges }: Component, direction: Direction, spread = 1): string {
  const detailed = edges.length <= mostDetailedEdges;
  // Long labels need more room between edges that run down.
  const across =
    direction === 'down' ? Math.max(26, ...edges.map(({ width }) => Math.min(width, 90))) / 72 : 0.36;
  const order = new Map(nodes.map(({ id }, index) => [id, index]));
  const depths = new Map(nodes.map(({ id, depth }) => [id, depth]));
  const lines = [
    `rankdir=${direction === 'down' ? 'TB' : 'LR'}`,
    detailed
      ? `nodesep=${0.36 + (spread - 1) * across} ranksep=${0.24 + 0.12 * spread}`
      : 'nodesep=0.5 ranksep=0.9 splines=false nslimit=2 mclimit=0.3',
    'node [fixedsize=true label=""] edge [arrowhead=none]',
  ];
  nodes.forEach(({ width, height, spare }, index) => {
    const shape = width === height ? 'circle' : 'box';
    lines.push(`${index} [shape=${shape} width=${inches(width + spare)} height=${inches(height + spare)}]`);
  });
  for (const { from, to, width, height } of edges) {
    // Edges that lead back are turned round, so that the picture reads from its roots.
    const back = (depths.get(from) ?? 0) > (depths.get(to) ?? 0) && leadsTo(edges, to, from);
    const ends = back ? `${order.get(to)}->${order.get(from)}` : `${order.get(from)}->${order.get(to)}`;
    const room = `<table border="0" fixedsize="true" width="${width + 6}" height="${height}"><tr><td></td></tr></table>`;
    lines.push(`${ends} [id="${from} ${to} ${Number(back)}"${detailed ? ` label=<${room}>` : ''}]`);
  }
  return `digraph {\n${lines.join('\n')}\n}`;
}

function leadsTo(edges: Component['edges'], source: number, target: number): boolean {
  const reached = new Set([source]);
  for (const id of reached) {
    for (const edge of edges) if (edge.from === id) reached.add(edge.to);
    if (reached.has(target)) return true;
  }
  return false;
}

interface Answer {
  objects: { name: string; pos: string }[];
  edges?: { id: string; pos?: string; lp?: string }[];
}

function pointOf(text: string): Point {
  const [x = 0, y = 0] = text.split(',').map(Number);
  return { x, y: -y };
}

function cubicsOf(points: Point[]): Cubic[] {
  const cubics: Cubic[] = [];
  for (let at = 0; at + 3 < points.length; at += 3) cubics.push(points.slice(at, at + 4) as unknown as Cubic);
  return cubics;
}

function runDot(viz: Viz, component: Component, direction: Direction, spread: number): Piece {
  const { nodes, edges } = component;
  const answer: Answer = JSON.parse(
    viz.renderString(dotSource(component, direction, spread), { format: 'json0' }),
  );
  const placed = answer.objects.flatMap(({ name, pos }) => {
    const node = nodes[Number(name)];
    return node ? [{ ...node, ...pointOf(pos) }] : [];
  });

  const looped = new Set(edges.flatMap(({ from, to }) => (from === to ? [from] : [])));
  const extent: Point[] = placed.flatMap((node) => [
    { ...node, width: node.width + 4 * node.spare },
    ...(node.start ? [plus(node, { x: -node.width / 2 - 40, y: 0 })] : []),
    ...(looped.has(node.id) ? [plus(node, { x: 0, y: -node.height / 2 - 30 })] : []),
  ]);
  const guides: Piece['guides'] = [];
  for (const { id, pos, lp } of answer.edges ?? []) {
    const [from = 0, to = 0, back] = id.split(' ').map(Number);
    if (lp) extent.push(pointOf(lp));
    if (!pos || !lp || from === to) continue;
    const points = pos.split(' ').map(pointOf);
    const curve = cubicsOf(back ? points.reverse() : points);
    if (curve.length === 0) continue;
    extent.push(...sample(curve, 40));
    guides.push([bundleKey(from, to), curve]);
  }
  return { box: enclose(extent), positions: placed.map(({ id, x, y }) => [id, { x, y }]), guides };
}

/** `dot` keeps room for a label on one side of its edge only. Where that is not enough, more room is tried. */
function layOut(viz: Viz, component: Component, direction: Direction): Piece {
  const { length } = component.edges;
  const spreads = length > mostPolishedEdges ? [1] : [1, 1.6, 2.3, 3.2];
  const suitsDot = length > 0 && length <= mostEdges;
  const piece =
    suitsDot && clearest(component, spreads, (spread) => runDot(viz, component, direction, spread));
  return piece || layOutInLayers(component, direction);
}

const isMesh = ({ nodes, edges }: Component) =>
  nodes.length >= 6 &&
  edges.length <= mostEdges &&
  edges.filter(({ from, to }) => from !== to).length >= nodes.length;

/** Two solutions in layers, and two more with springs where a component has cycles. */
export function solve(viz: Viz, components: Component[]): Solution[] {
  const sprung = components.map((component) => (isMesh(component) ? layOutWithSprings(viz, component) : []));
  return (['right', 'down'] as const).flatMap((direction, turn) => {
    // In layers a large mesh takes seconds, and comes out as a tangle.
    const pieces = components.map(
      (component, index) =>
        (component.edges.length > mostDetailedEdges && sprung[index]?.[turn]) ||
        layOut(viz, component, direction),
    );
    const free = pieces.map((piece, index) => sprung[index]?.[turn] ?? piece);
    const differs = free.some((piece, index) => piece !== pieces[index]);
    return [{ direction, pieces }, ...(differs ? [{ direction, pieces: free, springs: true }] : [])];
  });
}
