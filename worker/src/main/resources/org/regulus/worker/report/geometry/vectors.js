// The files of this folder are joined into one worker script. Points are arrays [x, y, z].
'use strict';

const plus = (a, b, k = 1) => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
const minus = (a, b) => plus(a, b, -1);
const times = (a, k) => [a[0] * k, a[1] * k, a[2] * k];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const norm = a => Math.sqrt(dot(a, a));
const distance = (a, b) => norm(minus(a, b));
const unit = a => times(a, 1 / norm(a));
const isFinitePoint = a => Number.isFinite(a[0] + a[1] + a[2]);
const perpendicular = a => unit(cross(a, Math.abs(a[0]) < 0.7 * norm(a) ? [1, 0, 0] : [0, 1, 0]));
const range = (count, at) => Array.from({length: count}, (_, i) => at(i));
const quantile = (values, share) => Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))];

/** Directions spread evenly over the sphere, none in a coordinate plane. */
const spiral = count => range(count, i => {
  const z = 1 - (2 * i + 1) / count;
  const angle = 0.3 + 2.399963 * i;
  return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
});

/** Pictures are made in the unit ball; a frame says which ball of space that stands for. */
const intoBall = (frame, point) => times(minus(point, frame.centre), 1 / frame.radius);

/** Triangles with a normal at each corner. */
class Mesh {
  positions = [];
  normals = [];
  triangles = [];

  vertex(position, normal) {
    this.positions.push(position[0], position[1], position[2]);
    const direction = unit(normal);
    this.normals.push(...(isFinitePoint(direction) ? direction : [0, 0, 0]));
    return this.positions.length / 3 - 1;
  }

  quad(a, b, c, d) {
    this.triangles.push(a, b, c, a, c, d);
  }
}
