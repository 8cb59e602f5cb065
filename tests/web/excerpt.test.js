import { expect, test } from 'vitest';
import { marksOn, nodesToDraw, partOf } from '../../web/src/views/excerpt.ts';

function chain(length) {
  const nodes = Array.from({ length }, (_, id) => ({ id, label: `n${id}`, since: id }));
  return { nodes, edges: nodes.slice(1).map(({ id }) => ({ from: id - 1, to: id, label: 'a', since: id })) };
}

test('a small machine is drawn whole at every step', () => {
  expect(nodesToDraw(chain(40), [39], 39)).toHaveLength(40);
});

test('a large machine keeps its first nodes for as long as the run is among them', () => {
  expect(nodesToDraw(chain(1000), [3], 3)).toEqual(nodesToDraw(chain(1000), [12], 12));
});

test('later it shows what lies near the node in hand and has appeared', () => {
  const drawn = nodesToDraw(chain(1000), [500], 500);
  expect(drawn).toEqual(expect.arrayContaining([500, 499, 490]));
  expect(Math.max(...drawn)).toBe(500);
  expect(drawn.length).toBeLessThan(20);
});

test('marks follow their nodes into the part, and a node that loses an edge says so', () => {
  const part = partOf(chain(6), new Set([4, 2, 3]));
  expect(part.graph.nodes.map(({ id, cut }) => [id, cut])).toEqual([
    [2, false],
    [3, false],
    [4, true],
  ]);
  const links = [
    { from: 2, to: 4 },
    { from: 0, to: 2 },
  ];
  expect(marksOn(part, { edges: [0, 3], links, blocks: [9, 8, 7, 6, 5, 4] })).toEqual({
    edges: [1],
    links: [links[0]],
    blocks: [7, 6, 5],
  });
});
