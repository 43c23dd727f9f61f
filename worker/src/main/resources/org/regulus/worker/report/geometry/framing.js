// Which ball of space shows a surface best. Ruled surfaces come with theirs.

const middleOf = (points, low, high) =>
  range(3, c => (quantile(points.map(p => p[c]), low) + quantile(points.map(p => p[c]), high)) / 2);

function enclose(points) {
  const centre = middleOf(points, 0, 1);
  return {centre, radius: 1.06 * quantile(points.map(p => distance(p, centre)), 1) || 1};
}

/** Whether no point lies far beyond most of the others. */
function isCompact(points) {
  const centre = middleOf(points, 0.1, 0.9);
  const distances = points.map(p => distance(p, centre));
  return quantile(distances, 1) <= 4 * quantile(distances, 0.8);
}

/** All of the points, or most if some run off towards a pole. */
function frameOfPoints(points) {
  if (isCompact(points)) return enclose(points);
  const centre = middleOf(points, 0.3, 0.7);
  return {centre, radius: 1.3 * quantile(points.map(p => distance(p, centre)), 0.7) || 1, cut: true};
}

/** Where rays from a centre cross the surfaces, between 1e-3 and 1e4 times a scale. */
function crossings(fields, centre, scale) {
  const steps = range(200, k => scale * 1e-3 * 1.0843 ** k);
  return spiral(240).flatMap(ray => fields.flatMap(field => {
    const values = field(steps.map(step => plus(centre, ray, step)));
    return steps.flatMap((step, k) => values[k] * values[k + 1] < 0 ? [plus(centre, ray, 1.04 * step)] : []).slice(0, 6);
  }));
}

/**
 * Seen from its middle, a surface has its features where most rays cross it; beyond, it is close to
 * the cone at infinity. The origin serves as the middle unless the crossings lie to one side of it.
 */
function frameOfFields(fields) {
  let centre = [0, 0, 0];
  let hits = crossings(fields, centre, 1);
  if (hits.length < 24) {
    const seeds = spiral(60).map((ray, i) => times(ray, 0.3 * 1.07 ** (i * 7 % 60)));
    const zeros = fields.flatMap(field => descend(field, seeds, 1, 90));
    if (zeros.length === 0) return hits.length ? frameOfPoints(hits) : {centre, radius: 2, cut: true};
    centre = zeros.reduce((a, b) => norm(a) < norm(b) ? a : b);
    hits = crossings(fields, centre, 1);
    if (hits.length < 24) return tighten(fields, {centre, radius: 3}) ?? {centre, radius: 2, cut: true};
  }
  for (let round = 0; round < 4; round++) {
    const middle = middleOf(hits, 0.25, 0.75);
    const spread = quantile(hits.map(p => distance(p, middle)), 0.5);
    const moved = distance(middle, centre) > 0.8 * spread ? crossings(fields, middle, spread) : [];
    if (moved.length < 24) break;
    [centre, hits] = [middle, moved];
  }
  const distances = hits.map(p => distance(p, centre));
  const near = quantile(distances, 0.2);
  const radius = Math.max(2 * near, Math.min(4 * near, 1.35 * quantile(distances, 0.55)), flatReach(fields, centre, hits));
  return tighten(fields, {centre, radius: 3 * radius}) ?? widen(fields, centre, radius);
}

/** How far a single surface must be followed to see it bend: the centre may be close to a flat part. */
function flatReach(fields, centre, hits) {
  if (fields.length > 1) return 0;
  const outwards = hits.slice().sort((a, b) => distance(a, centre) - distance(b, centre));
  const normals = gradients(fields[0], outwards, 1e-4 * distance(outwards[0], centre)).map(unit);
  const bent = normals.findIndex(normal => dot(normal, normals[0]) < 0.6);
  return bent < 0 ? 0 : 1.3 * distance(outwards[bent], centre);
}

/** How much of a sphere the surfaces cut off: the points of the rarer sign. */
function cutOff(fields, centre, radius) {
  const rim = spiral(6000).map(ray => plus(centre, ray, radius));
  return fields.map(field => field(rim))
    .reduce((sum, values) => sum + Math.min(values.filter(v => v > 0).length, values.filter(v => v < 0).length), 0);
}

/** A ball is too small while new sheets are only just entering it. */
function widen(fields, centre, radius) {
  for (let i = 0; i < 5 && cutOff(fields, centre, 1.4 * radius) > 2.4 * cutOff(fields, centre, radius); i++) radius *= 1.2;
  return {centre, radius, cut: true};
}

/** The least ball around all that a wide one holds, if no surface reaches the rim of that. */
function tighten(fields, wide, again = true) {
  if (cutOff(fields, wide.centre, wide.radius) > 0) return null;
  const {positions} = fields.reduce((mesh, field) => meshImplicit(inBall(field, wide), 64, 0, mesh), new Mesh());
  const points = range(positions.length / 3, i => positions.slice(3 * i, 3 * i + 3));
  if (points.length < 8 || points.some(p => norm(p) > 0.9)) return null;
  const {centre, radius} = enclose(points);
  const tight = {centre: plus(wide.centre, centre, wide.radius), radius: (radius + 0.02) * wide.radius};
  return (again && radius < 0.2 && tighten(fields, {...tight, radius: 2 * tight.radius}, false)) || tight;
}

/** Points of a chart on a grid over the unit square. */
const spreadOver = chart =>
  chart(range(61 * 61, i => [(i % 61 + 0.013) / 60.03, (Math.floor(i / 61) + 0.017) / 60.03])).filter(isFinitePoint);

/** The chart on the unit square that covers a domain; an infinite range is covered by a tangent. */
function onSquare(chart, domain) {
  const [u, v] = domain.map(([low, high]) => Number.isFinite(high)
    ? share => low + share * (high - low)
    : share => Math.tan(3.1411 * (share - 0.49996)));
  return pairs => chart(pairs.map(([s, t]) => [u(s), v(t)]));
}

/** Without a stated domain: one period of an angle, and the whole plane for an algebraic map. */
function naturalDomain(program, zoom) {
  const chart = chartOf(program);
  const transcendental = [0, 1].map(variable => isTranscendentalIn(program, variable));
  const probes = [[0.3, 0.7], [1.1, -0.4], [-0.8, 0.2], [2.1, 1.3]];
  return transcendental.map((isAngle, variable) => {
    if (!transcendental.includes(true)) return [-Infinity, Infinity];
    const period = [2 * Math.PI, 4 * Math.PI].find(shift => {
      const moved = chart(probes.map(pair => pair.map((value, k) => k === variable ? value + shift : value)));
      const same = chart(probes).map((p, i) => distance(p, moved[i]) / (1 + norm(p))).filter(Number.isFinite);
      return same.length > 0 && same.every(gap => gap < 1e-9);
    });
    const half = period ? period / 2 : zoom * (isAngle ? Math.PI : 2);
    return [-half, half];
  });
}

function frameOfChart(chart, domain) {
  const points = spreadOver(onSquare(chart, domain));
  if (points.length === 0) return {centre: [0, 0, 0], radius: 1};
  if (Number.isFinite(domain[0][1]) || isCompact(points)) return frameOfPoints(points);
  const near = spreadOver(onSquare(chart, [[-1.7, 1.7], [-1.7, 1.7]]));
  const centre = middleOf(near.length ? near : points, 0.3, 0.7);
  return {centre, radius: 1.4 * quantile((near.length ? near : points).map(p => distance(p, centre)), 0.7) || 1, cut: true};
}
