// Formulas arrive as straight-line programs: numbers and the names of operations, never users' text.

const BATCH = 128;
const FUNCTIONS = {
  POWER: Math.pow, MIN: Math.min, MAX: Math.max, ATAN2: Math.atan2, SQRT: Math.sqrt, CBRT: Math.cbrt,
  ABS: Math.abs, EXP: Math.exp, LOG: Math.log, SIN: Math.sin, COS: Math.cos, TAN: Math.tan,
  ASIN: Math.asin, ACOS: Math.acos, ATAN: Math.atan, SINH: Math.sinh, COSH: Math.cosh, TANH: Math.tanh,
  ASINH: Math.asinh, ACOSH: Math.acosh, ATANH: Math.atanh,
};
const BINARY = new Set(['ADD', 'SUBTRACT', 'MULTIPLY', 'DIVIDE', 'POWER', 'MIN', 'MAX', 'ATAN2']);

/** The program as a function from many arguments, laid end to end, to their values likewise. */
function compile({steps, outputs}, arity) {
  const codes = steps.map(([name]) =>
    ['VARIABLE', 'ADD', 'SUBTRACT', 'MULTIPLY', 'DIVIDE', 'NEGATE', 'INTEGER_POWER', 'CONSTANT'].indexOf(name));
  const r = new Float64Array(steps.length * BATCH);
  steps.forEach(([name, value], i) => name === 'CONSTANT' && r.fill(Number(value), i * BATCH, (i + 1) * BATCH));
  const lefts = Int32Array.from(steps, step => step[1]);
  const rights = Int32Array.from(steps, step => step[2] ?? 0);

  function run(input, first, n) {
    for (let i = 0; i < codes.length; i++) {
      const o = i * BATCH, a = lefts[i] * BATCH, b = rights[i] * BATCH;
      switch (codes[i]) {
        case 0: for (let k = 0; k < n; k++) r[o + k] = input[(first + k) * arity + lefts[i]]; break;
        case 1: for (let k = 0; k < n; k++) r[o + k] = r[a + k] + r[b + k]; break;
        case 2: for (let k = 0; k < n; k++) r[o + k] = r[a + k] - r[b + k]; break;
        case 3: for (let k = 0; k < n; k++) r[o + k] = r[a + k] * r[b + k]; break;
        case 4: for (let k = 0; k < n; k++) r[o + k] = r[a + k] / r[b + k]; break;
        case 5: for (let k = 0; k < n; k++) r[o + k] = -r[a + k]; break;
        case 6: for (let k = 0; k < n; k++) r[o + k] = integerPower(r[a + k], rights[i]); break;
        case 7: break;
        default: {
          const apply = FUNCTIONS[steps[i][0]];
          for (let k = 0; k < n; k++) r[o + k] = apply(r[a + k], r[b + k]);
        }
      }
    }
  }

  return input => {
    const count = input.length / arity;
    const values = new Float64Array(count * outputs.length);
    for (let first = 0; first < count; first += BATCH) {
      const n = Math.min(BATCH, count - first);
      run(input, first, n);
      outputs.forEach((step, j) => {
        for (let k = 0; k < n; k++) values[(first + k) * outputs.length + j] = r[step * BATCH + k];
      });
    }
    return values;
  };
}

function integerPower(base, exponent) {
  let product = 1;
  for (let rest = Math.abs(exponent); rest > 0; rest >>>= 1, base *= base) {
    if (rest & 1) product *= base;
  }
  return exponent < 0 ? 1 / product : product;
}

function flatten(points, size) {
  const flat = new Float64Array(points.length * size);
  for (let i = 0; i < flat.length; i++) flat[i] = points[i / size | 0][i % size];
  return flat;
}

/** A field takes a list of points to their values; its `flat` takes, and may change, bare coordinates. */
const asField = (isPolynomial, flat) => Object.assign(points => flat(flatten(points, 3)), {flat, isPolynomial});

const isPolynomial = ({steps}) => steps.every(([name, , right]) => !(name in FUNCTIONS)
  && (name !== 'DIVIDE' || steps[right][0] === 'CONSTANT') && (name !== 'INTEGER_POWER' || right >= 0));

const fieldOf = program => asField(isPolynomial(program), compile(program, 3));

/** The field on the unit ball that stands for a frame. */
const inBall = (field, {centre, radius}) => asField(field.isPolynomial, coordinates => {
  for (let i = 0; i < coordinates.length; i++) coordinates[i] = centre[i % 3] + radius * coordinates[i];
  return field.flat(coordinates);
});

/** A chart takes a list of pairs [u, v] to a list of points. */
function chartOf(program) {
  const run = compile(program, 2);
  return pairs => {
    const values = run(flatten(pairs, 2));
    return pairs.map((_, i) => [values[3 * i], values[3 * i + 1], values[3 * i + 2]]);
  };
}

/** Whether a variable reaches the argument of a function that is not algebraic. */
function isTranscendentalIn({steps}, variable) {
  const depends = [];
  return steps.some(([name, left, right], i) => {
    depends[i] = name === 'VARIABLE' ? left === variable
      : name !== 'CONSTANT' && (depends[left] || BINARY.has(name) && depends[right]);
    return depends[i] && /SIN|COS|TAN|EXP|LOG|^POWER/.test(name);
  });
}

/** The gradients of a field, by central differences. */
function gradients(field, points, step) {
  const [x, y, z] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(axis => {
    const behind = field(points.map(p => plus(p, axis, -step)));
    return field(points.map(p => plus(p, axis, step))).map((value, i) => (value - behind[i]) / (2 * step));
  });
  return points.map((_, i) => [x[i], y[i], z[i]]);
}

/** Newton's method along the gradient: the real zeros that it reaches from these points. */
function descend(field, points, scale, rounds) {
  let moves;
  for (let round = 0; round < rounds; round++) {
    const values = field(points);
    const slopes = gradients(field, points, 1e-7 * scale);
    moves = values.map((value, i) => value === 0 ? 0 : Math.abs(value) / norm(slopes[i]));
    points = points.map((p, i) => moves[i] < 1e-13 * scale ? p : plus(p, slopes[i], -values[i] / dot(slopes[i], slopes[i])));
  }
  return points.filter((_, i) => moves[i] < 1e-6 * scale);
}
