/** What a picture shows, before it has any geometry. */
import type { MachineNode, Point, SideName } from 'upto';

export interface GraphNode {
  id: number;
  label: string;
  /** What the label is short for. */
  fullName?: string;
  /** Set inside the node, under its label. */
  output?: string;
  /** The chance to stop, set beside the node. */
  stop?: string;
  /** A table or a distribution inside the node. A row with a `share` has a bar. */
  rows?: { key: string; value: string; share?: number }[];
  accepting?: boolean;
  /** A start arrow, which may name the sides that start here. */
  start?: boolean | MachineNode['start'];
  /** Some of its transitions are not in the picture. */
  cut?: boolean;
  /** Drawn as a dot without a label. */
  auxiliary?: boolean;
  position?: Point;
  /** The step at which it appears. */
  since?: number;
}

export interface GraphEdge {
  from: number;
  to: number;
  label: string;
  /** It stands for every other letter, and is drawn fainter. */
  otherwise?: boolean;
  since?: number;
}

export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

/** A dashed line between two nodes, such as a pair of the relation R. */
export interface Link {
  from: number;
  to: number;
  /** A few characters: the pair's number, or a sign. */
  label?: string;
  tone?: 'plain' | 'current' | 'faint' | 'failed';
}

/** What is lit on a graph. Marks never move a node. */
export interface Marks extends Partial<Record<SideName, readonly number[]>> {
  /** The node in hand. */
  current?: number;
  /** Lit edges, as indices into `Graph.edges`. */
  edges?: readonly number[];
  /** A link's route depends only on those before it, so put the lasting ones first. */
  links?: readonly Link[];
  /** The block of each node, in the order of `Graph.nodes`. Block 0 is shown as 1. */
  blocks?: readonly (number | undefined)[];
  /** Hides whatever has a later `since`. */
  step?: number;
}

export function isShown(item: { since?: number }, step: number | undefined): boolean {
  return step === undefined || (item.since ?? 0) <= step;
}
