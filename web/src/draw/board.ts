/** A drawing with its geometry, and the questions that pointer and keyboard ask of it. */
import type { Point } from 'upto';
import { type Box, clearance, distance, minus, overlaps, sample } from '../graph/geometry';
import type { Scene, SceneEdge, SceneNode } from '../graph/scene';
import { type Ends, justArrow, justState, type Selection } from './drawing';

export class Board {
  private readonly byName: Map<string, SceneNode>;

  constructor(readonly scene: Scene) {
    this.byName = new Map(scene.nodes.map((node) => [node.node.label, node]));
  }

  node(name: string): SceneNode | undefined {
    return this.byName.get(name);
  }

  edge({ from, to }: Ends): SceneEdge | undefined {
    const [source, target] = [this.node(from)?.id, this.node(to)?.id];
    return this.scene.edges.find((edge) => edge.from === source && edge.to === target);
  }

  endsOf({ from, to }: SceneEdge): Ends {
    const nameOf = (id: number) => this.scene.nodes[id]?.node.label ?? '';
    return { from: nameOf(from), to: nameOf(to) };
  }

  nodesOf({ states }: Selection): SceneNode[] {
    return states.flatMap((name) => this.node(name) ?? []);
  }

  edgesOf({ arrows }: Selection): SceneEdge[] {
    return arrows.flatMap((ends) => this.edge(ends) ?? []);
  }

  boxesOf(selection: Selection): Box[] {
    return [...this.nodesOf(selection), ...this.edgesOf(selection).map(({ labelBox }) => labelBox)];
  }

  nodeAt(point: Point, reach: number): SceneNode | undefined {
    return least(this.scene.nodes, (node) => clearance(node, point), reach);
  }

  /** A state goes before an arrow, and a label before a line. */
  itemAt(point: Point, reach: number): Selection | undefined {
    const node = this.nodeAt(point, reach / 2);
    if (node) return justState(node.node.label);
    const away = ({ curve, labelBox }: SceneEdge) =>
      Math.min(
        clearance({ ...labelBox, radius: 0 }, point),
        ...sample(curve, 6).map((each) => distance(each, point)),
      );
    const edge = least(this.scene.edges, away, reach);
    return edge && justArrow(this.endsOf(edge));
  }

  statesIn(box: Box): string[] {
    return this.scene.nodes.filter((node) => overlaps(node, box)).map(({ node }) => node.label);
  }

  /** The next state in a direction. One straight ahead goes before a nearer one off to the side. */
  nodeTowards(from: Point, direction: Point): SceneNode | undefined {
    return least(this.scene.nodes, (node) => {
      const { x, y } = minus(node, from);
      const ahead = x * direction.x + y * direction.y;
      return ahead > 1 ? ahead + 2 * Math.abs(x * direction.y - y * direction.x) : Infinity;
    });
  }

  /** A whole-numbered point, drawn into line with any state that it nearly lines up with. */
  aligned(point: Point, reach: number, ignored?: ReadonlySet<number>): Point {
    const others = this.scene.nodes.filter(({ id }) => !ignored?.has(id));
    const along = (axis: keyof Point) =>
      Math.round((least(others, (node) => Math.abs(node[axis] - point[axis]), reach) ?? point)[axis]);
    return { x: along('x'), y: along('y') };
  }
}

function least<Item>(
  items: readonly Item[],
  measure: (item: Item) => number,
  below = Infinity,
): Item | undefined {
  let [best, bound]: [Item | undefined, number] = [undefined, below];
  for (const item of items) {
    const value = measure(item);
    if (value < bound) [best, bound] = [item, value];
  }
  return best;
}
