// The two ways to reach a worker. Each sends text, gives what comes back to `onText`, and says to
// `onLoss` why no more will come. `ready` is kept once the worker can be expected to answer.

import { byId, setText } from "./dom.js";

export const NO_SERVER = "The console’s server does not answer. Is “facom202 console” still running?";

/** To a process that the local console's server keeps for as long as this socket is open. */
export class SocketLine {
  #socket = new WebSocket(`ws://${location.host}/run`);
  ready = new Promise((resolve) => (this.#socket.onopen = resolve));

  constructor(onText, onLoss) {
    this.#socket.onmessage = ({ data }) => onText(data);
    this.#socket.onclose = () => onLoss(NO_SERVER);
  }

  send(text) {
    this.ready.then(() => this.#socket.send(text));
  }

  close() {
    this.#socket.onopen = this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
  }
}

/** To the Python that the exported console runs in a web worker: see export/static/python.js. */
export class WorkerLine {
  #worker = new Worker(new URL("python.js", import.meta.url), { type: "module" });
  #isReady = false;
  ready;

  constructor(onText, onLoss, python) {
    const crashed = (cause) => {
      if (this.#isReady) {
        return onLoss(`The machine crashed (${cause}). Your work is kept, and Start begins again.`);
      }
      const fault = `The machine could not be loaded (${cause}). Check the network, and reload.`;
      onLoss(fault);
      setText("trouble", fault);
    };
    this.#worker.onerror = (error) => crashed(error.message ?? "its script could not be fetched");
    this.ready = new Promise((resolve) => {
      this.#worker.onmessage = ({ data }) => {
        if (typeof data === "string") onText(data);
        else if (data.ready) resolve();
        else if (data.progress) byId("loaded").value = data.progress;
        else crashed(data.crash);
      };
    });
    this.ready.then(() => {
      this.#isReady = byId("loading").hidden = true;
      // Not before, or both would fetch the same files. Plain http has no service workers.
      navigator.serviceWorker?.register("offline.js").catch(() => {});
    });
    byId("loading").hidden = false;
    this.#worker.postMessage(python);
  }

  send(text) {
    this.#worker.postMessage(text);
  }

  close() {
    byId("loading").hidden = true;
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
  }
}
