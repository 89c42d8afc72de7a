// The page's dealings with its worker, whose messages protocol.py describes. There is one worker,
// which is started when it is needed, and so replaced when it is lost.

import { base64Of } from "./dom.js";
import { NO_SERVER, SocketLine, WorkerLine } from "./lines.js";

/** A worker that takes longer to obey the order to stop is replaced. */
const STOPPING_MILLISECONDS = 1500;

/** The tasks that are not finished, by id. */
const tasks = new Map();
let lastId = 0;
let line = null;
/** Where the exported console's Python is. The local console has none. */
let python;

export async function fetchShelf() {
  const response = await fetch(new URL("shelf.json", import.meta.url)).catch(() => null);
  if (!response?.ok) throw new Error(NO_SERVER);
  const shelf = await response.json();
  python = shelf.python;
  return shelf;
}

function send(message) {
  line ??= python ? new WorkerLine(take, lose, python) : new SocketLine(take, lose);
  line.send(JSON.stringify(message));
}

function take(text) {
  const { id, ...answer } = JSON.parse(text);
  if (id === undefined) return lose(answer.fault);
  const task = tasks.get(id);
  if (!task.hasFrames || answer.ending || answer.fault) tasks.delete(id);
  task.onAnswer(answer);
}

function hangUp() {
  line?.close();
  line = null;
}

function lose(fault) {
  const lost = [...tasks.values()];
  tasks.clear();
  hangUp();
  for (const task of lost) task.onAnswer({ fault });
}

// A browser may keep a page that has been left, and with it the socket and the worker.
addEventListener("pagehide", () => lose("The page was left."));

/** Gives the task's id. Its messages are kept, in case another worker has to be given them. */
function setTask(request, onAnswer) {
  const message = { ...request, id: ++lastId };
  tasks.set(message.id, { messages: [message], onAnswer, hasFrames: request.task === "run" });
  send(message);
  return message.id;
}

/** For a task that has a single answer. A fault is thrown. */
export const ask = (request) =>
  new Promise((resolve, reject) =>
    setTask(request, (answer) => (answer.fault ? reject(new Error(answer.fault)) : resolve(answer))),
  );

/** Files travel as bytes, so that they are decoded just as the command line decodes them. */
const upload = async (task, file, options) =>
  ask({ task, name: file.name, content: base64Of(await file.arrayBuffer()), ...options });

export const readProgram = (file, encoding) => upload("program", file, { encoding });
export const readDeck = (file) => upload("deck", file);

/** A run of a program, or the solving of a model, which has only a last frame. */
export class Run {
  #id;
  #hasBegun = false;
  #isClosed = false;

  constructor(job, onFrame, onFault) {
    this.#id = setTask(job, (frame) => {
      this.#hasBegun = true;
      if (this.#isClosed) return;
      if (frame.fault) return onFault(frame.fault);
      onFrame(frame);
      // Asking for each frame means that none can pile up behind a slow page.
      this.send({ order: "next" });
    });
  }

  send(order) {
    if (!tasks.has(this.#id)) return;
    if (!this.#hasBegun) tasks.get(this.#id).messages.push(order);
    send(order);
  }

  close() {
    this.#isClosed = true;
    if (!tasks.has(this.#id)) return;
    this.send({ order: "stop" });
    line.ready.then(() => setTimeout(() => this.#replaceWorker(), STOPPING_MILLISECONDS));
  }

  #replaceWorker() {
    if (!tasks.delete(this.#id)) return;
    hangUp();
    for (const task of tasks.values()) task.messages.forEach(send);
  }
}
