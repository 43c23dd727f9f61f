// Turns the scene of a row into meshes and segments in the unit ball.

function frameOf(scene, charted) {
  if (scene.box) {
    const sides = scene.box.map(([low, high]) => high - low);
    return {centre: scene.box.map(([low, high]) => (low + high) / 2), radius: 0.505 * norm(sides)};
  }
  if (scene.frame) return {...scene.frame, cut: true};
  if (charted) return frameOfChart(charted.chart, charted.domain);
  return frameOfFields(scene.parts.filter(part => part.equation).map(part => fieldOf(part.equation)));
}

function chartedPart(scene, zoom) {
  const [{patch, map}] = scene.parts;
  if (patch) return {chart: patchChart(patch), domain: scene.domain ?? patchDomain(patch)};
  return map && {chart: chartOf(map), domain: scene.domain ?? naturalDomain(map, zoom)};
}

function drawPart(part, charted, frame, detail) {
  const framed = chart => pairs => chart(pairs).map(point => intoBall(frame, point));
  const drawn = {mesh: new Mesh(), lines: [], otherLines: [], edges: [], dots: [], twoSided: !charted || !!part.rails};
  const family = part.family && sweep(familyOf(framed(chartOf(part.family))));
  if (charted) {
    const chart = framed(onSquare(charted.chart, charted.domain));
    meshChart(chart, detail, drawn.mesh);
    if (part.patch || isCurve(chart)) drawn.edges = boundary(chart);
  } else if (family) {
    meshRuled(family, drawn.mesh);
    drawn.twoSided = !isOneSided(family);
  } else {
    const field = inBall(fieldOf(part.equation), frame);
    const effort = Math.min(1, 200 / part.equation.steps.length);
    const cells = Math.max(32, Math.round(80 * Math.cbrt(detail * effort)));
    meshImplicit(field, cells, Math.round(120 * detail * effort), drawn.mesh);
    if (drawn.mesh.triangles.length === 0) drawn.dots = looseZeros(field);
    else if (part.hasLines && !family && !part.rails) drawn.lines = findLines(field, drawn.mesh).map(chordOf);
  }
  if (part.rails) {
    const gap = (a, b) => (distance(a[0], b[0]) + distance(a[1], b[1])) / 2;
    const sheets = part.rails.map(rails => railSegments(rails).map(ends => ends.map(point => intoBall(frame, point))));
    drawn.lines = sheets.flatMap(segments => evenly(segments, gap, 0.09));
    drawn.edges.push(...sheets.flatMap(segments => [0, 1].flatMap(side => polyline(segments.map(ends => ends[side])))));
  } else if (family && part.hasLines) {
    const spacing = part.doublyRuled ? 0.14 : 0.09;
    drawn.lines = evenly(family, separation, spacing).map(chordOf);
    if (part.doublyRuled) drawn.otherLines = evenly(transversals(family), separation, spacing).map(chordOf);
  }
  return drawn;
}

const polyline = points => points.slice(1).map((point, i) => [points[i], point]);

/** Whether the chart has no area, so that only its edges can be seen. */
const isCurve = chart => range(40, i => [(i + 0.5) / 41, i * 0.618034 % 0.99]).every(([u, v]) => {
  const [point, alongU, alongV] = chart([[u, v], [u + 1e-7, v], [u, v + 1e-7]]);
  return !(norm(cross(unit(minus(alongU, point)), unit(minus(alongV, point)))) > 1e-4);
});

const boundary = chart => [s => [s, 0], s => [s, 1], s => [0, s], s => [1, s]]
  .flatMap(side => polyline(chart(range(481, i => side(i / 480)))))
  .filter(([from, to]) => distance(from, to) < 0.5);

onmessage = ({data: {scene, zoom, detail}}) => {
  const charted = chartedPart(scene, zoom);
  const frame = frameOf(scene, charted);
  // A bounded chart is framed anew when its domain grows.
  const regrown = charted && !frame.cut && zoom !== 1 && String(charted.domain) !== String(chartedPart(scene, 1).domain);
  frame.radius *= regrown ? 1 : zoom;
  const parts = scene.parts.map(part => {
    const {mesh, ...rest} = drawPart(part, charted, frame, detail);
    return {
      ...rest,
      positions: Float32Array.from(mesh.positions),
      normals: Float32Array.from(mesh.normals),
      triangles: Uint32Array.from(mesh.triangles),
    };
  });
  postMessage({
    parts,
    frame,
    box: scene.box?.map(([low, high]) => (high - low) / 2 / frame.radius),
    marker: scene.marker && intoBall(frame, scene.marker),
  });
};
