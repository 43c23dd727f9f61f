// The three.js objects of a picture. Everything is cut to the unit ball pixel by pixel, so rims are smooth.
import * as THREE from 'three';

const FRONT = '#f0b64a';
const BACK = '#6fb1d6';
const PIECES = [FRONT, BACK, '#e58a76', '#8fc48c', '#b79ad6', '#c9c2b2'];
const LINE = '#22304f';
const OTHER_LINE = '#b5322a';

const vertexShader = `
  varying vec3 place, eye, facing;
  void main() {
    vec4 point = vec4(position, 1.0);
    facing = normal;
    #ifdef USE_INSTANCING
      point = instanceMatrix * point;
      facing = mat3(instanceMatrix) * facing;
    #endif
    place = point.xyz;
    facing = normalMatrix * facing;
    eye = -(modelViewMatrix * point).xyz;
    gl_Position = projectionMatrix * modelViewMatrix * point;
  }`;

const fragmentShader = `
  uniform vec3 front, back, box;
  varying vec3 place, eye, facing;
  void main() {
    vec3 room = box - abs(place);
    float inside = min(1.0 - length(place), min(room.x, min(room.y, room.z)));
    float pixels = inside / max(fwidth(inside), 1e-5);
    if (inside < 0.0) discard;
    vec3 view = normalize(eye);
    vec3 n = length(facing) > 1e-12 ? normalize(facing) : view;
    if (dot(n, view) < 0.0) n = -n;
    vec3 key = normalize(vec3(-0.45, 0.65, 0.6));
    float light = 0.14 + 0.58 * pow(0.5 + 0.5 * dot(n, key), 2.5) + 0.26 * dot(n, view)
        + 0.12 * max(0.0, dot(n, normalize(vec3(0.8, -0.2, 0.4))));
    light *= 1.0 - 0.16 * (length(eye) - length(cameraPosition));
    float gleam = pow(max(0.0, dot(n, normalize(key + view))), 70.0);
    vec3 colour = (gl_FrontFacing ? front : back) * light + 0.22 * gleam;
    gl_FragColor = vec4(colour * mix(0.3, 1.0, smoothstep(1.0, 2.5, pixels)), 1.0);
    #include <colorspace_fragment>
  }`;

function material(front, back, box) {
  const uniforms = {
    front: {value: new THREE.Color(front)},
    back: {value: new THREE.Color(back)},
    box: {value: new THREE.Vector3(...(box ?? [2, 2, 2]))},
  };
  return new THREE.ShaderMaterial({uniforms, vertexShader, fragmentShader, side: THREE.DoubleSide});
}

function surface({positions, normals, triangles}, skin) {
  const geometry = new THREE.BufferGeometry()
    .setAttribute('position', new THREE.BufferAttribute(positions, 3))
    .setAttribute('normal', new THREE.BufferAttribute(normals, 3))
    .setIndex(new THREE.BufferAttribute(triangles, 1));
  return new THREE.Mesh(geometry, skin);
}

/** Segments as thin rods, which stand out of the surface on both sides. */
function rods(segments, radius, skin) {
  const mesh = new THREE.InstancedMesh(new THREE.CylinderGeometry(radius, radius, 1, 6, 1, true), skin, segments.length);
  const up = new THREE.Vector3(0, 1, 0);
  segments.forEach((ends, i) => {
    const [from, to] = ends.map(end => new THREE.Vector3(...end));
    const turn = new THREE.Quaternion().setFromUnitVectors(up, to.clone().sub(from).normalize());
    const stretch = new THREE.Vector3(1, from.distanceTo(to), 1);
    mesh.setMatrixAt(i, new THREE.Matrix4().compose(from.lerp(to, 0.5), turn, stretch));
  });
  return mesh;
}

function beads(points, radius, skin) {
  const mesh = new THREE.InstancedMesh(new THREE.SphereGeometry(radius, 12, 8), skin, points.length);
  points.forEach((point, i) => mesh.setMatrixAt(i, new THREE.Matrix4().makeTranslation(...point)));
  return mesh;
}

/** The scene of what the mesher made, with rods of the given radius. */
export function model({parts, box, marker}, radius) {
  const scene = new THREE.Scene();
  const plain = colour => material(colour, colour, box?.map(side => side + radius));
  parts.forEach((part, i) => {
    const colour = PIECES[i % PIECES.length];
    scene.add(
      surface(part, material(colour, parts.length === 1 && part.twoSided ? BACK : colour, box)),
      rods(part.edges, radius, plain(LINE)),
      beads(part.dots, 0.018, plain(colour)),
      Object.assign(rods(part.lines, radius, plain(LINE)), {name: 'lines'}),
      Object.assign(rods(part.otherLines, radius, plain(OTHER_LINE)), {name: 'lines'}));
  });
  if (marker) scene.add(beads([marker], 0.025, material(OTHER_LINE, OTHER_LINE)));
  return scene;
}

export function discard(scene) {
  for (const mesh of scene.children) {
    mesh.geometry.dispose();
    mesh.dispose?.();
  }
}

/** The direction, among a few, from which the surface shows most of itself; the first is the usual one. */
export function bestView({parts}) {
  const views = [[1, 0.62, 0.55], [0.5, 1, 0.55], [1, -0.62, 0.55], [-0.62, 1, 0.55], [0.5, 0.3, 1]]
    .map(view => new THREE.Vector3(...view).normalize());
  const areas = views.map(() => 0);
  const [a, b, c] = views.map(() => new THREE.Vector3());
  for (const {positions, triangles} of parts) {
    for (let i = 0; i < triangles.length; i += 21) {
      [a, b, c].forEach((corner, k) => corner.fromArray(positions, 3 * triangles[i + k]));
      b.sub(a).cross(c.sub(a));
      if (a.length() < 1) views.forEach((view, k) => areas[k] += Math.abs(view.dot(b)));
    }
  }
  return views[areas.findIndex(area => area >= 0.5 * Math.max(...areas))] ?? views[0];
}
