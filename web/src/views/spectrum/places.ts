/** Where the semantics stand in the picture of the lattice: the finer, the higher. */
import type { Point, SpectrumResponse } from 'upto';

/** Columns out of four that keep the lines of the usual spectrum from crossing. */
const COLUMNS: Record<string, number> = {
  bisimilarity: 1.5,
  'ready-simulation': 0.75,
  simulation: 0,
  'ready-trace': 1,
  'failure-trace': 1,
  'possible-futures': 2,
  ready: 2,
  failure: 1.5,
  'complete-trace': 1.5,
  trace: 0.75,
  'complete-trace-only': 2,
  'branching-bisimilarity': 3,
  'weak-bisimilarity': 3,
  'stable-failure': 3,
  may: 3,
};

/** Each node lies one row below the lowest of those that imply it. */
function rowsOf({ nodes, edges }: SpectrumResponse): Map<string, number> {
  const rows = new Map(nodes.map(({ semantics }) => [semantics, 0]));
  for (const _ of nodes) {
    for (const { finer, coarser } of edges) {
      rows.set(coarser, Math.max(rows.get(coarser) ?? 0, (rows.get(finer) ?? 0) + 1));
    }
  }
  return rows;
}

/** Centres, in percent of the picture. */
export function placesOf(spectrum: SpectrumResponse): Map<string, Point> {
  const rows = rowsOf(spectrum);
  const height = Math.max(...rows.values()) + 1;
  return new Map(
    [...rows].map(([name, row]) => {
      const beside = [...rows.keys()].filter((other) => rows.get(other) === row);
      const column = COLUMNS[name];
      const known = column !== undefined && beside.every((other) => other in COLUMNS);
      const x = known ? (column + 0.5) / 4 : (beside.indexOf(name) + 0.5) / beside.length;
      return [name, { x: 100 * x, y: (100 * (row + 0.5)) / height }];
    }),
  );
}
