// The service worker, which lets the exported console open with no network. folder.py puts FILES
// above this. Their names change with their content, so a copy of one is never out of date. Only
// the page itself is asked for afresh, and that is how a newer export is found.

const CACHE = `facom202 ${registration.scope}`;
const PATIENCE_MILLISECONDS = 4000;

const address = (name) => new URL(name, registration.scope).href;
const INDEX = address("index.html");

async function keepFiles() {
  const cache = await caches.open(CACHE);
  const keep = async (name) => (await cache.match(name)) ?? cache.add(name);
  await Promise.all(FILES.atOnce.map(keep));
  // The page comes last, and only if it is the one that goes with these files.
  const page = await (await fetch(INDEX, { cache: "no-store" })).text();
  if (!FILES.atOnce.some((name) => name.endsWith("/main.js") && page.includes(name))) {
    throw new Error("index.html is of another export");
  }
  await cache.put(INDEX, new Response(page, { headers: { "Content-Type": "text/html" } }));
  await skipWaiting();
}

async function dropOlderFiles() {
  const cache = await caches.open(CACHE);
  const wanted = new Set([INDEX, ...[...FILES.atOnce, ...FILES.whenUsed].map(address)]);
  for (const request of await cache.keys()) {
    if (!wanted.has(request.url)) await cache.delete(request);
  }
  await clients.claim();
}

const kept = (url) => caches.match(url, { cacheName: CACHE, ignoreVary: true });

async function newestPage(request) {
  const tooLate = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const asked = fetch(request, { cache: "no-store" });
  const answer = await Promise.race([asked.catch(() => null), tooLate]);
  if (answer?.ok || answer?.type === "opaqueredirect") return answer;
  return (await kept(INDEX)) ?? asked;
}

addEventListener("install", (event) => event.waitUntil(keepFiles()));
addEventListener("activate", (event) => event.waitUntil(dropOlderFiles()));
addEventListener("fetch", (event) => {
  const url = event.request.url.split(/[?#]/)[0];
  if (url === INDEX || url === registration.scope) event.respondWith(newestPage(event.request));
  else if (FILES.atOnce.some((name) => address(name) === url)) {
    event.respondWith(kept(url).then((copy) => copy ?? fetch(event.request)));
  }
});
