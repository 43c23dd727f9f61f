// The zeros of a field in the unit ball, by surface nets: one vertex in each cell that they cross.

function meshImplicit(field, cells, mesh) {
  const size = cells + 1;
  const step = 2.12 / cells;
  // The odd shifts keep grid points off the planes and lines that equations favour.
  const corner = [-1.06 + 0.137 * step, -1.06 + 0.291 * step, -1.06 + 0.419 * step];
  const strides = [1, size, size * size];
  const place = index => [
    corner[0] + step * (index % size),
    corner[1] + step * (Math.floor(index / size) % size),
    corner[2] + step * Math.floor(index / size / size)];

  const values = new Float64Array(size ** 3).fill(NaN);
  for (let row = size * size; row < values.length; row += size) {
    const [x, y, z] = place(row);
    const half = Math.sqrt((1 + 2.5 * step) ** 2 - y * y - z * z);
    const first = Math.max(1, Math.ceil((-half - x) / step));
    const count = Math.min(cells, Math.floor((half - x) / step)) - first;
    if (count > 0) values.set(field(range(count, i => [x + step * (first + i), y, z])), row + first);
  }

  let edges = [];
  for (let index = 0; index < values.length; index++) {
    for (let axis = 0; axis < 3 && !Number.isNaN(values[index]); axis++) {
      const low = values[index], high = values[index + strides[axis]];
      if (low < 0 ? high >= 0 : high < 0) edges.push({index, axis, low, high});
    }
  }
  edges = locateZeros(field, edges, (edge, share) => {
    const point = place(edge.index);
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
    net.vertex = mesh.vertex(norm(move) < step / 2 ? plus(means[i], move) : means[i], slopes[i]);
  });
  for (const edge of edges) {
    const corners = cellsAround(edge).map(cell => nets.get(cell).vertex);
    mesh.quad(...(edge.rising ? corners : corners.reverse()));
  }
  return mesh;
}

/** Bisects each edge. Across a pole or a jump the values do not shrink, and the edge is dropped. */
function locateZeros(field, edges, pointOn) {
  for (const edge of edges) {
    Object.assign(edge, {from: 0, rising: edge.low < 0, gap: Math.abs(edge.high - edge.low)});
  }
  let width = 1;
  while (width > 1 / 16) {
    width /= 2;
    field(edges.map(edge => pointOn(edge, edge.from + width))).forEach((value, i) => {
      const edge = edges[i];
      if (value < 0 === edge.rising) [edge.from, edge.low] = [edge.from + width, value];
      else edge.high = value;
    });
  }
  return edges.filter(edge => {
    edge.zero = pointOn(edge, edge.from + width * edge.low / (edge.low - edge.high));
    return Math.abs(edge.high - edge.low) < 0.95 * edge.gap;
  });
}

/** Zeros at which the field keeps its sign: curves, isolated points, or a repeated sheet. */
function looseZeros(field) {
  const seeds = spiral(2500).map((ray, i) => times(ray, Math.cbrt((i * 0.7548777) % 1)));
  return descend(field, seeds, 1, 70).filter(p => norm(p) < 1);
}
