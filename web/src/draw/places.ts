/** Where the states go that the text gives no position. They stay put until the layout is tidied. */
import { signal } from '@preact/signals';
import type { Point } from 'upto';
import { type Curve, distance } from '../graph/geometry';
import { requestSolutions } from '../graph/layout/client';
import { pack, placementOf } from '../graph/layout/packing';
import { placeAround } from '../graph/layout/pinned';
import { componentsOf, type Size } from '../graph/layout/problem';
import { givenPositions } from '../graph/layout/usePlacement';
import type { Placement } from '../graph/scene';
import type { Sketch } from '../graph/sketch';

export const whole = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

export class Places {
  private readonly byName = signal(new Map<string, Point>());
  /** Graphviz's routes, which hold for any edge between the same two places. */
  private guides: { from: Point; to: Point; curve: Curve }[] = [];

  private known(sketch: Sketch): Map<number, Point> {
    const positions = givenPositions(sketch);
    for (const { node } of sketch.nodes) {
      const place = positions.get(node.id) ?? this.byName.value.get(node.label);
      if (place) positions.set(node.id, place);
    }
    return positions;
  }

  /** Undefined while some state has no place. */
  placementOf(sketch: Sketch): Placement | undefined {
    const positions = this.known(sketch);
    if (positions.size < sketch.nodes.length) return undefined;
    const at = (id: number, point: Point) => distance(positions.get(id) ?? point, point) < 1;
    const guides = sketch.bundles.flatMap(({ key, from, to }) => {
      const guide = this.guides.find((each) => at(from, each.from) && at(to, each.to));
      return guide ? [[key, guide.curve] as const] : [];
    });
    return { positions, guides: new Map(guides) };
  }

  async layOut(sketch: Sketch, pane: Size, signal: AbortSignal): Promise<void> {
    const solutions = await requestSolutions(componentsOf(sketch), signal);
    if (!solutions || signal.aborted) return;
    const automatic = placementOf(pack(solutions, pane));
    const pinned = givenPositions(sketch);
    const positions =
      pinned.size > 0 ? placeAround(sketch, this.known(sketch), automatic.positions) : automatic.positions;
    this.guides = sketch.bundles.flatMap((bundle) => {
      const [from, to] = [bundle.from, bundle.to].map((id) => automatic.positions.get(id));
      const curve = automatic.guides?.get(bundle.key);
      return from && to && curve ? [{ from, to, curve }] : [];
    });
    const places = new Map(this.byName.peek());
    for (const { node } of sketch.nodes) {
      const place = positions.get(node.id);
      if (place && !pinned.has(node.id)) places.set(node.label, whole(place));
    }
    this.byName.value = places;
  }

  /** The old name keeps its place too, for undo. */
  rename(name: string, to: string): void {
    const place = this.byName.peek().get(name);
    if (place) this.byName.value = new Map(this.byName.peek()).set(to, place);
  }

  forget(): void {
    this.byName.value = new Map();
  }
}
