// The zeros of a field in the unit ball, by surface nets: one vertex in each cell that they cross.
// Near singular points, where sheets are thinner than a cell, blocks of cells get a finer grid.

const FINER = 4;

function meshImplicit(field, cells, blocks, mesh) {
  const step = 2 / cells;
  // The odd shifts keep grid points off the planes and lines that equations favour.
  const grid = new Grid(field, [0.137, 0.291, 0.419].map(shift => -1 - (4 - shift) * step), step, cells + 9);
  if (field.isPolynomial && !(grid.values.some(value => value < 0) && grid.values.some(value => value > 0))) {
    meshGrid(field, grid.thickened(), () => true, mesh);
    return mesh;
  }
  const refined = new Set(grid.singularBlocks().slice(0, blocks));
  meshGrid(field, grid, index => !refined.has(grid.block(index)), mesh);
  for (const block of refined) {
    // The fine mesh reaches a little over the coarse one, so that no crack shows between them.
    const corner = plus(grid.place(block), [1, 1, 1], -step * 1.22);
    const fine = new Grid(field, corner, step / FINER, (BLOCK + 1) * FINER + 5);
    meshGrid(field, field.isPolynomial ? fine.thickened() : fine, () => true, mesh);
  }
  return mesh;
}

function meshGrid(field, grid, isWanted, mesh) {
  const {values, strides, step} = grid;
  let edges = [];
  for (let index = 0; index < values.length; index++) {
    for (let axis = 0; axis < 3 && !Number.isNaN(values[index]); axis++) {
      const low = values[index], high = values[index + strides[axis]];
      if (low < 0 ? high >= 0 : high < 0) edges.push({index, axis, low, high, from: 0, zero: null});
    }
  }
  edges = locateZeros(field, edges, grid.isThickened ? 1 : 1 / 8, (edge, share) => {
    const point = grid.place(edge.index);
    point[edge.axis] += share * step;
    return point;
  });

  const cellsAround = ({index, axis}) => {
    const a = strides[(axis + 1) % 3], b = strides[(axis + 2) % 3];
    return [index, index - a, index - a - b, index - b];
  };
  const nets = new Map();
  for (const edge of edges) {
    for (const cell of cellsAround(edge)) {
      const net = nets.get(cell) ?? nets.set(cell, {sum: [0, 0, 0], count: 0, vertex: 0}).get(cell);
      net.sum = plus(net.sum, edge.zero);
      net.count++;
    }
  }
  const means = Array.from(nets.values(), net => times(net.sum, 1 / net.count));
  const heights = field(means);
  const slopes = gradients(field, means, step / 50);
  [...nets.values()].forEach((net, i) => {
    // One step of Newton's method, unless a singular point would throw the vertex out of its cell.
    const move = times(slopes[i], -heights[i] / dot(slopes[i], slopes[i]));
    net.vertex = mesh.vertex(norm(move) < step / 2 && !grid.isThickened ? plus(means[i], move) : means[i], slopes[i]);
  });
  for (const edge of edges.filter(({index}) => isWanted(index))) {
    const corners = cellsAround(edge).map(cell => nets.get(cell).vertex);
    mesh.quad(...(edge.rising ? corners : corners.reverse()));
  }
}

/** Bisects each edge. Across a pole or a jump the values do not shrink, and the edge is dropped. */
function locateZeros(field, edges, finest, pointOn) {
  for (const edge of edges) {
    Object.assign(edge, {rising: edge.low < 0, gap: Math.abs(edge.high - edge.low)});
  }
  let width = 1;
  while (width > finest) {
    width /= 2;
    field(edges.map(edge => pointOn(edge, edge.from + width))).forEach((value, i) => {
      const edge = edges[i];
      if (value < 0 === edge.rising) [edge.from, edge.low] = [edge.from + width, value];
      else edge.high = value;
    });
  }
  return edges.filter(edge => {
    edge.zero = pointOn(edge, edge.from + width * edge.low / (edge.low - edge.high));
    return width === 1 || Math.abs(edge.high - edge.low) < 0.98 * edge.gap;
  });
}

/** Zeros at which the field keeps its sign: curves, isolated points, or a repeated sheet. */
function looseZeros(field) {
  const seeds = spiral(2500).map((ray, i) => times(ray, Math.cbrt((i * 0.7548777) % 1)));
  return descend(field, seeds, 1, 70).filter(p => norm(p) < 1);
}
