import { polygonContains } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prepareLayout } from './layout';

const vertex = { width: 52, height: 44 };
const caption = { width: 72, height: 26 };

/** Each component is a tree, given by the level and the parent of each vertex. */
function graphOf(trees) {
  const graph = { levels: [], edges: [], components: [], vertex };
  for (const tree of trees) {
    const first = graph.levels.length;
    tree.forEach(([level, parent], k) => {
      graph.levels.push(level);
      if (k > 0) graph.edges.push([first + (parent % k), first + k]);
    });
    graph.components.push({ vertices: tree.map((_, k) => first + k), caption });
  }
  return graph;
}

const tree = fc.array(fc.tuple(fc.constantFrom(2, 3, 6), fc.nat(40)), { minLength: 1, maxLength: 45, size: 'max' });

test('no two labels overlap, all lie in the picture, and each hull holds its own vertices only', () => {
  const property = fc.property(
    fc.array(tree, { minLength: 1, maxLength: 4 }),
    fc.integer({ min: 200, max: 1200 }),
    (trees, width) => {
      const graph = graphOf(trees);
      const layout = prepareLayout(graph)(width);
      const boxes = [
        ...layout.positions.map(([x, y]) => ({ x, y, ...vertex })),
        ...layout.components.map(({ caption: [x, y] }) => ({ x, y: y + caption.height / 2, ...caption })),
      ];
      const overlap = (a, b) =>
        2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
      expect(boxes.filter((a, k) => boxes.slice(0, k).some((b) => overlap(a, b)))).toEqual([]);
      const inside = ({ x, y, width, height }) =>
        x >= width / 2 && y >= height / 2 && x + width / 2 <= layout.width && y + height / 2 <= layout.height;
      expect(boxes.every(inside)).toBe(true);
      graph.components.forEach(({ vertices }, c) => {
        const held = layout.positions.flatMap((point, v) =>
          polygonContains(layout.components[c].hull, point) ? v : [],
        );
        expect(held).toEqual(vertices);
      });
    },
  );
  fc.assert(property, { seed: 3, numRuns: 15 });
});

test('a dominating vertex stands above those that it dominates', () => {
  const { positions } = prepareLayout(
    graphOf([
      [
        [6, 0],
        [3, 0],
        [2, 0],
      ],
    ]),
  )(600);
  expect(positions[0][1]).toBeLessThan(Math.min(positions[1][1], positions[2][1]));
});
