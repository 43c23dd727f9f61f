// Rational B-splines: the patches of CAD files, and the rails of numerical verdicts.

/** The first control point that acts at t, and the values there of the basis functions from it on. */
function basisAt(knots, degree, t) {
  const last = knots[knots.length - degree - 1];
  let span = degree;
  for (let high = knots.length - degree - 2; span < high;) {
    const middle = (span + high + 1) >> 1;
    if (knots[middle] <= t && knots[middle] < last) span = middle; else high = middle - 1;
  }
  const values = [1];
  for (let j = 1; j <= degree; j++) {
    let carried = 0;
    for (let k = 0; k < j; k++) {
      const low = knots[span + 1 - j + k], high = knots[span + 1 + k];
      const share = values[k] / (high - low);
      values[k] = carried + (high - t) * share;
      carried = (t - low) * share;
    }
    values[j] = carried;
  }
  return [span - degree, values];
}

const knotRange = (knots, degree) => [knots[degree], knots[knots.length - degree - 1]];
const patchDomain = patch => [knotRange(patch.knotsU, patch.degreeU), knotRange(patch.knotsV, patch.degreeV)];

function patchPoint(patch, u, v) {
  const [firstU, alongU] = basisAt(patch.knotsU, patch.degreeU, u);
  const [firstV, alongV] = basisAt(patch.knotsV, patch.degreeV, v);
  let x = 0, y = 0, z = 0, total = 0;
  for (let i = 0; i < alongU.length; i++) {
    for (let j = 0; j < alongV.length; j++) {
      const weight = alongU[i] * alongV[j] * (patch.weights?.[firstU + i][firstV + j] ?? 1);
      const point = patch.points[firstU + i][firstV + j];
      x += weight * point[0];
      y += weight * point[1];
      z += weight * point[2];
      total += weight;
    }
  }
  return [x / total, y / total, z / total];
}

function patchChart(patch) {
  const [du, dv] = patchDomain(patch).map(([low, high]) => 1e-6 * (high - low));
  return pairs => pairs.map(([u, v]) => {
    const point = patchPoint(patch, u, v);
    if (!patch.offset) return point;
    const normal = cross(minus(patchPoint(patch, u + du, v), point), minus(patchPoint(patch, u, v + dv), point));
    return plus(point, unit(normal), patch.offset);
  });
}

/** Many segments from one rail to the other, in order. */
function railSegments(rails) {
  const sheet = {
    degreeU: rails.degree, knotsU: rails.knots, degreeV: 1, knotsV: [0, 0, 1, 1],
    points: rails.first.map((point, i) => [point, rails.second[i]]),
    weights: rails.first.map((_, i) => [rails.firstWeights?.[i] ?? 1, rails.secondWeights?.[i] ?? 1]),
  };
  const breaks = [...new Set(rails.knots.slice(rails.degree, -rails.degree))];
  const cuts = Math.ceil(1000 / breaks.length);
  const parameters = breaks.slice(1).flatMap((to, i) => range(cuts, k => breaks[i] + (to - breaks[i]) * k / cuts));
  return [...parameters, breaks.at(-1)].map(u => [patchPoint(sheet, u, 0), patchPoint(sheet, u, 1)]);
}
