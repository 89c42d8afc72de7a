// The web worker of the exported console. It starts Pyodide, and hands over to console/browser.py.
//
// The page's first message says where the files are. After that, the protocol's messages travel as
// text, and this script's own as objects: {progress} from 0 to 1, {ready}, and {crash: why}.

const address = (name) => new URL(`../${name}`, import.meta.url).href;
const plainFetch = fetch.bind(self);
const inbox = [];
let wake = () => {};

/** Pyodide fetches its own files. This counts their bytes, and mends the type that a host gave. */
function watchFetches(total) {
  let loaded = 0;
  const count = (chunk, stream) => {
    postMessage({ progress: (loaded += chunk.length) / total });
    stream.enqueue(chunk);
  };
  self.fetch = async (url) => {
    // Pyodide would only log a failure, and then wait for ever.
    const fail = () => crash(`${new URL(url).pathname} could not be fetched`);
    const response = await plainFetch(url).catch(() => null);
    if (!response?.ok) return new Promise(fail);
    const counter = new TransformStream({ transform: count });
    response.body.pipeTo(counter.writable).catch(fail);
    const type = String(url).endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    return new Response(counter.readable, { headers: { "Content-Type": type } });
  };
}

/** The next message, or nothing if none comes in time. */
async function receive(seconds) {
  if (!inbox.length) {
    let timer;
    await new Promise((resolve) => {
      wake = resolve;
      if (seconds === 0) turn.port2.postMessage(null);
      else if (seconds !== undefined) timer = setTimeout(resolve, seconds * 1000);
    });
    clearTimeout(timer);
  }
  return inbox.shift();
}

// Unlike a timer, this lets messages in without a delay of some milliseconds.
const turn = new MessageChannel();
turn.port1.onmessage = () => wake();

/** A library's zip, which is kept beside the files of offline.js. Nothing if it cannot be had. */
async function fetchLibrary(url) {
  const cache = await self.caches?.open(`facom202 ${address("../")}`).catch(() => null);
  try {
    const response = (await cache?.match(url, { ignoreVary: true })) ?? (await plainFetch(url));
    if (!response.ok) return undefined;
    const content = await response.arrayBuffer();
    await cache?.put(url, new Response(content)).catch(() => {});
    return content;
  } catch {
    return undefined;
  }
}

async function start({ runtime, standardLibrary, packages, libraries, bytes }) {
  watchFetches(bytes);
  const zips = packages.map(async (name) => (await fetch(address(name))).arrayBuffer());
  const scripts = ["pyodide.js", "pyodide.asm.js"].map((name) => import(address(`${runtime}/${name}`)));
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(scripts);
  const indexURL = address(`${runtime}/`);
  const python = await loadPyodide({ indexURL, stdLibURL: address(standardLibrary), createPyodideModule });
  // After a fatal error no promise settles, and only this private hook tells of it.
  python._api.on_fatal = crash;
  const extractDir = python.runPython("import site; site.getsitepackages()[0]");
  for (const zip of await Promise.all(zips)) python.unpackArchive(zip, "zip", { extractDir });

  const host = {
    libraries: Object.keys(libraries),
    fetch: (module) => fetchLibrary(address(libraries[module])),
    send: (text) => postMessage(text),
    receive,
  };
  const main = python.pyimport("facom202.console.browser").main;
  postMessage({ ready: true });
  await main.callPromising(host, python.pyimport("pyodide.ffi").run_sync);
}

function crash(cause) {
  postMessage({ crash: String(cause).trim().split("\n").at(-1) });
}

onmessage = ({ data }) => {
  if (typeof data !== "string") return start(data).then(() => crash("it ended"), crash);
  inbox.push(data);
  wake();
};
