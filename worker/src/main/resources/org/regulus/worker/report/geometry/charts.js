// The image of the unit square under a chart. Whether an edge is split depends on that edge alone,
// so the mesh has no cracks. An edge that never settles runs across a pole, and is left out.

function meshChart(chart, detail, mesh) {
  const side = 40;
  const pairs = range((side + 1) ** 2, i => [i % (side + 1) / side, Math.floor(i / (side + 1)) / side]);
  const points = chart(pairs);
  const key = (a, b) => Math.min(a, b) * 2 ** 24 + Math.max(a, b);
  const middles = new Map();
  const done = [];
  let open = range(side * side, i => i + Math.floor(i / side))
    .flatMap(a => [[a, a + 1, a + side + 2], [a, a + side + 2, a + side + 1]]);

  for (let level = 0; open.length > 0; level++) {
    const fresh = [];
    for (const corners of open) {
      corners.forEach((a, k) => {
        const b = corners[(k + 1) % 3];
        if (!middles.has(key(a, b))) {
          middles.set(key(a, b), -1);
          fresh.push([a, b]);
        }
      });
    }
    const last = level === 12 || pairs.length > 40000 * detail;
    const halves = fresh.map(([a, b]) => [(pairs[a][0] + pairs[b][0]) / 2, (pairs[a][1] + pairs[b][1]) / 2]);
    chart(halves).forEach((middle, i) => {
      const [a, b] = fresh[i];
      if (isCoarse(points[a], middle, points[b], last ? 0.1 : detail)) {
        middles.set(key(a, b), points.push(middle) - 1);
        pairs.push(halves[i]);
      }
    });
    open = open.flatMap(corners => {
      const splits = corners.map((a, k) => middles.get(key(a, corners[(k + 1) % 3])));
      if (splits.some(split => split >= 0)) return last ? [] : divide(corners, splits);
      if (corners.every(a => isFinitePoint(points[a])) && corners.some(a => norm(points[a]) < 1.2)) done.push(corners);
      return [];
    });
  }

  // Differences are taken towards the middle of the square, and a little inside a collapsed edge.
  const inwards = (pair, du, dv) => pair.map((share, k) => share + (share < 0.5 ? 1 : -1) * (k ? dv : du));
  const [base, alongU, alongV] = [[1, 1], [2, 1], [1, 2]].map(([du, dv]) =>
    chart(pairs.map(pair => inwards(pair, du * 1e-6, dv * 1e-6))));
  const vertices = points.map((point, i) => mesh.vertex(
    norm(point) < 1e3 ? point : [0, 0, 0],
    times(cross(minus(alongU[i], base[i]), minus(alongV[i], base[i])), pairs[i][0] < 0.5 === pairs[i][1] < 0.5 ? 1 : -1)));
  done.filter(corners => corners.every(a => norm(points[a]) < 1e3))
    .forEach(corners => mesh.triangles.push(...corners.map(a => vertices[a])));
  return mesh;
}

function isCoarse(a, middle, b, detail) {
  const real = [a, middle, b].filter(isFinitePoint);
  const nearest = Math.min(...real.map(norm));
  if (real.length < 3) return nearest < 1.1;
  const length = distance(a, middle) + distance(middle, b);
  const turned = dot(unit(a), unit(middle)) < 0.8 || dot(unit(middle), unit(b)) < 0.8;
  if (nearest > 1.05 + length || nearest > 8 && !turned || nearest > 200) return false;
  return length > 0.16 / Math.sqrt(detail) || distance(middle, times(plus(a, b), 0.5)) > 0.002 / detail;
}

/** The triangles into which the midpoints of one, two or three sides cut a triangle. */
function divide(corners, splits) {
  const k = Math.max(0, splits.findIndex((split, i) => split >= 0 && splits[(i + 2) % 3] < 0));
  const [a, b, c] = range(3, i => corners[(k + i) % 3]);
  const [ab, bc, ca] = range(3, i => splits[(k + i) % 3]);
  if (bc < 0) return [[a, ab, c], [ab, b, c]];
  if (ca < 0) return [[a, ab, c], [ab, b, bc], [ab, bc, c]];
  return [[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]];
}
