// Families of lines in the unit ball. A line is its direction and its point nearest to the centre.

function lineThrough(point, along) {
  const direction = unit(along);
  const foot = plus(point, direction, -dot(point, direction));
  return {foot, direction, moment: cross(foot, direction)};
}

/** The distance in Plücker space, where a line that passes through infinity is like any other. */
function separation(a, b) {
  const lengths = Math.sqrt((1 + dot(a.moment, a.moment)) * (1 + dot(b.moment, b.moment)));
  const cosine = Math.abs(dot(a.direction, b.direction) + dot(a.moment, b.moment)) / lengths;
  return Math.sqrt(Math.max(0, 2 - 2 * cosine));
}

/** The lines of a family over the whole projective line of s, close together and in order. */
function sweep(lineAt) {
  const at = angle => ({angle, ...lineAt(Math.tan(angle))});
  const lines = [at(0.0123)];
  const advance = (to, depth) => {
    const from = lines.at(-1);
    if (separation(from, to) > 0.01 && depth < 24 && lines.length < 6000) {
      advance(at((from.angle + to.angle) / 2), depth + 1);
      advance(to, depth + 1);
    } else {
      lines.push(to);
    }
  };
  for (let i = 1; i <= 180; i++) advance(at(0.0123 + Math.PI * i / 180), 0);
  // The family is a loop. It is opened out of sight if it can be, since the two sides may swap there.
  const loop = lines.filter(line => isFinitePoint(line.foot));
  const start = Math.max(0, loop.findIndex(line => norm(line.foot) > 1.15));
  return [...loop.slice(start), ...loop.slice(0, start)];
}

/** Whether the lines close up in sight with their direction reversed, as on a Möbius band. */
function isOneSided(lines) {
  const reversals = lines.filter((line, i) => dot(line.direction, lines.at(i - 1).direction) < 0).length;
  return reversals % 2 === 1 && lines.every(line => norm(line.foot) <= 1.15);
}

/** The family of a chart that is linear in its second parameter. */
const familyOf = chart => s => {
  const [start, end] = chart([[s, 0], [s, 1]]);
  return lineThrough(start, minus(end, start));
};

/** The other family of a quadric: the lines that meet three of the first. */
function transversals(lines) {
  const visible = evenly(lines, separation, 0.05);
  const [a, b, c] = [0.5, 0.17, 0.83].map(share => visible[Math.floor(share * visible.length)]);
  return visible.length < 3 ? [] : sweep(s => {
    const point = plus(a.foot, a.direction, s);
    return lineThrough(point, cross(...[b, c].map(line => cross(minus(line.foot, point), line.direction))));
  });
}

/** Strips between neighbouring lines, so that poles and self-intersections need no care. */
function meshRuled(lines, mesh) {
  const columns = 40;
  const facing = (line, like) => times(line.direction, dot(line.direction, like) < 0 ? -1 : 1);
  let direction = [1, 0, 0];
  let previous = null;
  lines.forEach((line, i) => {
    if (norm(line.foot) > 1.15) {
      previous = null;
      return;
    }
    direction = facing(line, direction);
    // Where the loop was joined, a line occurs twice; two steps each way keep the differences apart.
    const [before, after] = [lines[i - 2] ?? line, lines[i + 2] ?? line];
    const drift = minus(after.foot, before.foot);
    const turn = minus(facing(after, direction), facing(before, direction));
    const row = range(columns + 1, k => {
      const t = 2.04 * k / columns - 1.02;
      return mesh.vertex(plus(line.foot, direction, t), cross(plus(drift, turn, t), direction));
    });
    if (previous && separation(lines[i - 1], line) < 0.1) {
      range(columns, k => mesh.quad(previous[k], row[k], row[k + 1], previous[k + 1]));
    }
    previous = row;
  });
  return mesh;
}

/** Members of an ordered family at equal steps of about a spacing; lines outside the ball do not count. */
function evenly(family, gap, spacing) {
  const visible = family.map(member => !member.foot || norm(member.foot) < 0.99);
  const steps = family.map((member, i) => i > 0 && visible[i] && visible[i - 1] ? gap(family[i - 1], member) : 0);
  const length = steps.reduce((sum, step) => sum + step, 0);
  const stride = length / Math.min(90, Math.max(12, Math.round(length / spacing)));
  let walked = stride / 2;
  return family.filter((_, i) => Math.floor(walked / stride) < Math.floor((walked += steps[i]) / stride));
}

const chordOf = line => [-1, 1].map(t => plus(line.foot, line.direction, t));

/** Lines on an implicit surface, for families that have no parametrization. */
function findLines(field, mesh) {
  const count = mesh.positions.length / 3;
  const starts = range(Math.min(count, 1500), i => 3 * Math.floor(count * (i * 0.618034 % 1)));
  const points = descend(field, starts.map(at => mesh.positions.slice(at, at + 3)), 1, 4);
  const bases = gradients(field, points, 1e-5).map(slope =>
    ({slope: norm(slope), a: perpendicular(slope), b: cross(unit(slope), perpendicular(slope))}));
  const along = (i, angle) => plus(times(bases[i].a, Math.cos(angle)), bases[i].b, Math.sin(angle));
  const misfit = angles => [-0.06, 0.06, 0.2]
    .map(t => field(points.map((p, i) => plus(p, along(i, angles[i]), t))))
    .reduce((sum, values) => sum.map((total, i) => total + Math.abs(values[i]) / bases[i].slope), points.map(() => 0));

  const best = points.map(() => 0);
  const least = points.map(() => Infinity);
  const attempt = angles => misfit(angles).forEach((value, i) => {
    if (value < least[i]) [least[i], best[i]] = [value, angles[i]];
  });
  range(32, k => attempt(points.map(() => Math.PI * k / 32)));
  for (let step = Math.PI / 64; step > 1e-7; step /= 2) {
    [best.map(angle => angle + step), best.map(angle => angle - step)].forEach(attempt);
  }

  // Taking the nearest line that keeps its distance from all taken spaces them evenly.
  let open = points.flatMap((p, i) => least[i] < 1e-6 ? [{...lineThrough(p, along(i, best[i])), gap: Infinity}] : []);
  const taken = [];
  while (open.length > 0 && taken.length < 160) {
    const next = open.reduce((a, b) => b.gap < a.gap ? b : a);
    taken.push(next);
    open = open.filter(line => (line.gap = Math.min(line.gap, separation(line, next))) > 0.09);
  }
  return taken;
}
