// Everything said to the server. worker.py describes the messages of a run.

const NO_SERVER = "The console’s server does not answer. Is “facom202 console” still running?";

async function ask(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error(NO_SERVER);
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const fetchShelf = () => ask("shelf");

/** Files travel as bytes, so that the server decodes them just as the command line does. */
const upload = (path, file, options) => {
  const query = new URLSearchParams({ name: file.name, ...options });
  return ask(`${path}?${query}`, { method: "POST", body: file });
};

export const readProgram = (file, encoding) => upload("program", file, { encoding });
export const readDeck = (file) => upload("deck", file);

/** One run of a job. Its worker lives exactly as long as this socket. */
export class Run {
  #socket = new WebSocket(`ws://${location.host}/run`);
  #unsent = [];

  constructor(job, onFrame, onFault) {
    this.#socket.onopen = () => this.#unsent.splice(0).forEach((order) => this.send(order));
    this.#socket.onclose = () => onFault(NO_SERVER);
    this.#socket.onmessage = ({ data }) => {
      const frame = JSON.parse(data);
      if (frame.fault || frame.ending) this.close();
      if (frame.fault) return onFault(frame.fault);
      onFrame(frame);
      // Asking for each frame means that none can pile up behind a slow page.
      this.send({ order: "next" });
    };
    this.send(job);
  }

  send(order) {
    const state = this.#socket.readyState;
    if (state === WebSocket.CONNECTING) this.#unsent.push(order);
    else if (state === WebSocket.OPEN) this.#socket.send(JSON.stringify(order));
  }

  close() {
    this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
  }
}
