// A picture that turns with the mouse. Browsers allow few WebGL contexts, so all pictures share one.
import * as THREE from 'three';
import {OrbitControls} from 'three/orbit';
import {element} from 'regulus/dom';
import {bestView, discard, model} from 'regulus/model';

let renderer;

export class Picture {
  canvas = element('canvas');
  #note = element('p', {className: 'note'}, 'Drawing…');
  element = element('div', {className: 'picture'}, this.canvas, this.#note);
  #camera = new THREE.PerspectiveCamera(20, 1, 1, 20);
  #controls;
  #scene;
  #large;
  #linesShown = true;
  #pending = false;
  #closed = false;

  constructor(large) {
    this.#large = large;
    this.#camera.up.set(0, 0, 1);
    this.#controls = Object.assign(new OrbitControls(this.#camera, this.canvas),
      {enablePan: false, enableZoom: large, minDistance: 2.5, maxDistance: 12});
    this.#controls.addEventListener('change', () => this.#redraw());
    if (!large) this.canvas.style.touchAction = 'pan-y';
  }

  /** Meshes a scene and shows it. Returns the meshes, or nothing if there is no picture. */
  async show(mesher, request) {
    this.element.dataset.state = 'drawing';
    try {
      renderer ??= new THREE.WebGLRenderer({antialias: true, alpha: true});
    } catch {
      return this.say('Pictures need WebGL, which this browser does not offer.');
    }
    const meshes = await mesher.mesh(request).catch(failure => this.say(`No picture: ${failure.message}`));
    if (!meshes || this.#closed) return undefined;
    if (this.#scene) discard(this.#scene);
    else this.#camera.position.copy(bestView(meshes)).multiplyScalar(6);
    this.#scene = model(meshes, this.#large ? 0.0028 : 0.0045);
    this.#controls.update();
    this.#draw();
    const hasSheets = meshes.parts.some(part => part.triangles.length > 0);
    const hasDots = meshes.parts.some(part => part.dots.length > 0);
    this.#note.textContent = hasSheets ? ''
      : hasDots ? 'The equation keeps its sign here. The dots are real points.' : 'No real points were found.';
    this.element.dataset.state = hasSheets || hasDots ? 'drawn' : 'empty';
    return meshes;
  }

  /** Puts a sentence in place of the picture. */
  say(text) {
    this.#note.textContent = text;
    this.element.dataset.state = 'empty';
  }

  showLines(shown) {
    this.#linesShown = shown;
    this.#redraw();
  }

  close() {
    this.#closed = true;
    this.#controls.dispose();
    if (this.#scene) discard(this.#scene);
  }

  #redraw() {
    if (this.#pending || !this.#scene) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      if (!this.#closed) this.#draw();
    });
  }

  #draw() {
    const size = Math.round((this.canvas.clientWidth || 300) * (this.#large && devicePixelRatio < 2 ? 1.5 : 2));
    this.canvas.width = this.canvas.height = size;
    if (renderer.domElement.width !== size) renderer.setSize(size, size, false);
    this.#scene.getObjectsByProperty('name', 'lines').forEach(lines => lines.visible = this.#linesShown);
    renderer.render(this.#scene, this.#camera);
    const pen = this.canvas.getContext('2d');
    pen.drawImage(renderer.domElement, 0, 0);
    if (this.#large) this.#drawAxes(pen, size / 20);
  }

  #drawAxes(pen, length) {
    const corner = [1.6 * length, this.canvas.height - 1.6 * length];
    Object.assign(pen, {strokeStyle: '#8a93a3', fillStyle: '#667085', lineWidth: length / 30,
      font: `italic ${0.5 * length}px KaTeX_Math, serif`, textAlign: 'center', textBaseline: 'middle'});
    [...'xyz'].forEach((name, axis) => {
      const {x, y} = new THREE.Vector3().setComponent(axis, length).applyQuaternion(this.#camera.quaternion.clone().invert());
      pen.beginPath();
      pen.moveTo(...corner);
      pen.lineTo(corner[0] + x, corner[1] - y);
      pen.stroke();
      pen.fillText(name, corner[0] + 1.3 * x, corner[1] - 1.3 * y);
    });
  }
}
