import type { SceneNode } from '../graph/scene';

/** A distinct name of letters and digits for each node, close to its label, for people who edit the file. */
export function identifiers(nodes: readonly SceneNode[]): (id: number) => string {
  const names = new Map<number, string>();
  const taken = new Set<string>();
  const simple = ({ node }: SceneNode) => /^[A-Za-z0-9]+$/.test(node.label);
  // A label that can be a name as it stands has the first claim to it.
  for (const { id, node } of [...nodes.filter(simple), ...nodes.filter((each) => !simple(each))]) {
    const stem =
      node.label
        .normalize('NFKD')
        .replace(/[^A-Za-z0-9]/g, '')
        .slice(0, 24) || 'n';
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}v${count}`;
    taken.add(name);
    names.set(id, name);
  }
  return (id) => names.get(id) ?? '';
}
