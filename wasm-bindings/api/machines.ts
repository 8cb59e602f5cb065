/** Machines to draw, and runs of an algorithm to step through. */
import type { Output, Phrase, Question, SideName, Success } from './common.js';

export interface MachineNode {
  /** Such as `{x, x1}`, `∅`, `⊤` or `ψ₂`. */
  label: string;
  output?: Output;
  /** The ids of the system's states that it stands for, at most 200. */
  states?: number[];
  /** The sides that start here. */
  start?: SideName[];
  /** A map shown as a table, such as ψ. A last row with the key `…` stands for the rest. */
  table?: { key: string; value: Output }[];
  /** A distribution shown as bars; `share` only sets a bar's length. */
  bars?: { key: string; probability: string; share: number }[];
  /** In a run: the step at which it appears. */
  since?: number;
}

export interface MachineEdge {
  from: number;
  to: number;
  /** Ready to show. With `otherwise`, the edge stands for every letter that the node has no other edge for. */
  label: string;
  otherwise?: boolean;
  since?: number;
}

export interface Machine {
  role: 'decorated' | 'determinised' | 'acceptance' | 'intermediate' | 'minimal' | 'coalgebra';
  title: string;
  side?: SideName;
  nodes: MachineNode[];
  edges: MachineEdge[];
  /** False when only its first part is here. */
  complete: boolean;
  since?: number;
}

export interface MachinesRequest extends Question {
  op: 'machines';
  /** At most this many nodes in each; 200 by default. */
  size?: number;
}

export interface MachinesResponse extends Success {
  machines: Machine[];
  /** Machines that are left out, and why. */
  omitted: { title: string; reason: string }[];
}

export interface WalkRequest extends Question {
  op: 'walk';
  /** Actions, or typed text: actions apart by blanks, commas or dots, or run together when each is one character. */
  word: string[] | string;
}

export interface WalkResponse extends Success {
  word: string[];
  /** One for each prefix of the word, the empty one first. */
  stops: { left: MachineNode; right: MachineNode; agree: boolean }[];
}

/** A pair of nodes of the run's first machine, with the steps at which things happen to it. */
export interface Pair {
  left: number;
  right: number;
  /** The pair that it came from, and by which letter. */
  parent?: number;
  letter?: string;
  queued: number;
  taken?: number;
  fate?: 'added' | 'skipped' | 'failed';
  /** Its number in R, from 1, once added. */
  number?: number;
  /** The step at which it left R again. */
  dropped?: number;
}

/** One line of the reason for a skip: `from`, rewritten pair by pair. */
export interface Derivation {
  from: string;
  /** `by` names the pair in words ("pair 2"), and `pair` is its index in `pairs`. */
  moves: { pair: number; by: string; sign: string; to: string }[];
}

export interface Step {
  /** Indices into `code`. The last is the line on which the step ends. */
  lines: number[];
  says: Phrase;
  /** The pair in hand. */
  pair?: number;
  derivations?: Derivation[];
  /** The machine being worked on, and the node in hand. */
  machine?: number;
  node?: number;
  /** The block of each node of `machine` after this step. A block keeps its number from round to round. */
  blocks?: number[];
  /** Nodes of two machines that correspond. */
  matching?: { machines: [number, number]; nodes: [number, number][] };
}

/** The first `count` steps of a run, 500 by default. Ask again with a larger count for more. */
export interface StepsRequest extends Question {
  op: 'steps';
  count?: number;
}

/** Everything carries the step at which it appears, so any step can be shown without asking again. */
export interface StepsResponse extends Success {
  /** The algorithm shown. `auto` is shown as the named algorithm that it is built on. */
  algorithm: string;
  view: 'pairs' | 'machines' | 'partition';
  code: { label: string; text: string; depth: number }[];
  steps: Step[];
  pairs: Pair[];
  machines: Machine[];
  /** Whether the last step ends the run. */
  complete: boolean;
}
