/** A scene as it looks at one moment: without what is hidden, and with its marks. */
import { blockColour, type Colour } from './colours';
import type { Link, Marks } from './model';
import { routeLinks, type Scene, type SceneEdge, type SceneLink, type SceneNode, shownAt } from './scene';

export interface NodeLook {
  lit?: 'left' | 'right' | 'both';
  current?: boolean;
  block?: number;
}

export interface Figure extends Scene {
  links: SceneLink[];
  lookOf(node: SceneNode): NodeLook;
  isLit(edge: SceneEdge): boolean;
}

export function figureOf(scene: Scene, marks: Marks): Figure {
  const { nodes, edges } = shownAt(scene, marks.step);
  const [left, right, lit] = [new Set(marks.left), new Set(marks.right), new Set(marks.edges)];
  const shown = new Set(nodes.map(({ id }) => id));
  const sideOf = (id: number) => {
    if (left.has(id)) return right.has(id) ? 'both' : 'left';
    return right.has(id) ? 'right' : undefined;
  };
  return {
    nodes,
    edges,
    links: routeLinks(scene, marks.links?.filter(({ from, to }) => shown.has(from) && shown.has(to)) ?? []),
    lookOf: ({ id, index }) => ({
      lit: sideOf(id),
      current: id === marks.current,
      block: marks.blocks?.[index],
    }),
    isLit: ({ parts }) => parts.some(({ index }) => lit.has(index)),
  };
}

export function nodeColours({ lit, current, block }: NodeLook): { fill: Colour; stroke: Colour } {
  const plain = current ? 'accent' : 'ink';
  const side = lit === 'both' ? 'left' : lit;
  const fill = side ? (`${side}-soft` as const) : current ? 'accent-soft' : 'raised';
  return { fill: block === undefined ? fill : blockColour(block), stroke: side ?? plain };
}

export function linkColour({ tone = 'plain' }: Link): Colour {
  return ({ plain: 'good', current: 'accent', faint: 'muted', failed: 'bad' } as const)[tone];
}

export const isFaint = ({ parts }: SceneEdge): boolean => parts.every((part) => part.otherwise);

/** The figure in words, for those who cannot see it. */
export function inWords({ nodes, edges, lookOf }: Figure): string {
  const most = 40;
  const names = new Map(nodes.map(({ id, node }) => [id, node.label]));
  const states = nodes.slice(0, most).map((each) => {
    const { label, start, accepting, output, stop, rows } = each.node;
    const { lit, block } = lookOf(each);
    const facts = [
      start && 'start',
      accepting && 'accepting',
      output && `output ${output}`,
      stop ? `stops with chance ${stop}` : each.note?.text,
      ...(rows ?? []).map(({ key, value }) => `${key}: ${value}`),
      lit && (lit === 'both' ? 'both sides' : `${lit} side`),
      block !== undefined && `block ${block + 1}`,
    ].filter(Boolean);
    return facts.length > 0 ? `${label} (${facts.join(', ')})` : label;
  });
  const moves = edges
    .slice(0, most)
    .map(({ from, to, label }) => `${names.get(from)} by ${label.text} to ${names.get(to)}`);
  const list = (items: string[], all: number) =>
    `${items.join('; ') || 'none'}${all > most ? `; and ${all - most} more` : ''}`;
  return `States: ${list(states, nodes.length)}. Arrows: ${list(moves, edges.length)}.`;
}
