// Meshes are made off the page's thread, one at a time, and work that nobody waits for is ended.
import {geometrySource} from 'regulus/data';

const script = URL.createObjectURL(new Blob([geometrySource], {type: 'text/javascript'}));

export class Mesher {
  #worker = null;
  #queue = [];

  /** Never settles if it is cancelled. */
  mesh(request) {
    return new Promise((resolve, reject) => {
      if (this.#queue.push({request, resolve, reject}) === 1) this.#start();
    });
  }

  cancel() {
    if (this.#queue.length === 0) return;
    this.#worker.terminate();
    this.#worker = null;
    this.#queue = [];
  }

  #start() {
    const worker = this.#worker ??= new Worker(script);
    const finish = settle => event => {
      event.preventDefault();
      if (worker !== this.#worker) return;
      settle(this.#queue.shift(), event);
      if (this.#queue.length > 0) this.#start();
    };
    worker.onmessage = finish((job, event) => job.resolve(event.data));
    worker.onerror = finish((job, event) => job.reject(new Error(event.message)));
    worker.postMessage(this.#queue[0].request);
  }
}
