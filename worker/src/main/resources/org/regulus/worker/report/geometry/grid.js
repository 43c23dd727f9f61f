const BLOCK = 4;

/** The values of a field on a cubic grid. They are NaN on its faces and outside the ball. */
class Grid {
  constructor(field, corner, step, size) {
    Object.assign(this, {corner, step, size, strides: [1, size, size * size]});
    this.values = new Float64Array(size ** 3).fill(NaN);
    const points = new Float64Array(3 * size * size);
    const indices = new Int32Array(size * size);
    for (let k = 1; k < size - 1; k++) {
      let count = 0;
      for (let j = 1; j < size - 1; j++) {
        for (let i = 1; i < size - 1; i++) {
          const x = corner[0] + i * step, y = corner[1] + j * step, z = corner[2] + k * step;
          if (x * x + y * y + z * z > (1 + 4 * step) ** 2) continue;
          points[3 * count] = x;
          points[3 * count + 1] = y;
          points[3 * count + 2] = z;
          indices[count++] = i + size * (j + size * k);
        }
      }
      field.flat(points.subarray(0, 3 * count)).forEach((value, n) => this.values[indices[n]] = value);
    }
  }

  cell(index) {
    return [index % this.size, Math.floor(index / this.size) % this.size, Math.floor(index / this.size ** 2)];
  }

  place(index) {
    return plus(this.corner, this.cell(index), this.step);
  }

  /** The index of the first point of the block that holds a point. */
  block(index) {
    return dot(this.cell(index).map(i => i - i % BLOCK), this.strides);
  }

  /**
   * Takes a sixth of the second differences from each value. That hardly moves a smooth sheet, but
   * gives whatever is thinner than a cell a cell's thickness: wedges, double lines, curves and points.
   * It would make false zeros beside a pole or a kink, so it is for polynomials only.
   */
  thickened() {
    const {values, strides: [a, b, c]} = this;
    this.values = values.map((value, i) => i < c || i + c >= values.length ? NaN
      : 2 * value - (values[i - a] + values[i + a] + values[i - b] + values[i + b] + values[i - c] + values[i + c]) / 6);
    this.isThickened = true;
    return this;
  }

  /** The blocks in which value and slope are both small beside the curvature, the worst first. */
  singularBlocks() {
    const {values, strides} = this;
    const scores = new Map();
    for (let index = strides[2]; index < values.length - strides[2]; index++) {
      let flatness = 2 * Math.abs(values[index]), bend = 0;
      for (let axis = 0; axis < 3; axis++) {
        const behind = values[index - strides[axis]], ahead = values[index + strides[axis]];
        flatness += Math.abs(ahead - behind) / 2;
        bend += Math.abs(ahead + behind - 2 * values[index]);
      }
      if (flatness < 1.5 * bend) {
        const block = this.block(index);
        scores.set(block, Math.min(scores.get(block) ?? Infinity, flatness / bend));
      }
    }
    return [...scores.keys()].sort((a, b) => scores.get(a) - scores.get(b));
  }
}
