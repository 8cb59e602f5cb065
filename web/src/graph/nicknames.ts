/** Short names for states whose own, such as the terms of CCS, would bury a picture or a sentence. */
import type { Picture } from 'upto';
import type { Graph } from './model';

const LONG = 24;
/** A few long names are no trouble. */
const FEW = 5;

export interface Nicknames {
  /** By full name. */
  of: Map<string, string>;
  /** Replaces the names that stand whole in a text: alone, or as members of a set or a pair. */
  shorten(text: string): string;
}

const literally = (name: string) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export function nicknamesFor({ states }: Picture): Nicknames | undefined {
  const names = states.map(({ name }) => name);
  const long = names.filter((name) => name.length > LONG);
  const letter = [...'stuvw'].find((each) => !names.some((name) => new RegExp(`^${each}\\d+$`).test(name)));
  if (long.length <= FEW || !letter) return undefined;

  const of = new Map(long.map((name, index) => [name, `${letter}${index + 1}`]));
  const longestFirst = long.toSorted((one, other) => other.length - one.length).map(literally);
  const whole = new RegExp(`(?<=^|[{(]|, )(?:${longestFirst.join('|')})(?=$|[}),])`, 'g');
  return { of, shorten: (text) => text.replace(whole, (name) => of.get(name) ?? name) };
}

export function withNicknames(graph: Graph, nicknames: Nicknames | undefined): Graph {
  if (!nicknames) return graph;
  const { shorten } = nicknames;
  const nodes = graph.nodes.map((node) => ({
    ...node,
    label: shorten(node.label),
    fullName: shorten(node.label) === node.label ? undefined : node.label,
    rows: node.rows?.map((row) => ({ ...row, key: shorten(row.key) })),
  }));
  return { ...graph, nodes };
}
