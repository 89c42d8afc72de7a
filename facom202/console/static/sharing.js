// Links that hold a job. It is in the fragment, which a browser sends to no server:
//
//   #job=  base64url of zlib of JSON of {name, text, decks: [{name, content}], jump, options}
//
// zlib's checksum finds a link that was cut or altered on its way.

import { isModel } from "./desk.js";
import { base64Of, byId, bytesOf, grouped, onPress, setText } from "./dom.js";
import { showNotice } from "./messages.js";

const START = "#job=";
const LINK_CHARACTERS = 60_000;
const JOB_BYTES = 2_000_000;
const DAMAGED = "This link is damaged, or was cut short on its way. Ask for it again, or for the file.";
const TOO_LARGE =
  `A link holds at most ${grouped(LINK_CHARACTERS)} characters, ` +
  `and ${grouped(JOB_BYTES)} bytes when unpacked.`;

export function installSharing(desk, controls) {
  onPress("share", async () => {
    const { program, decks } = desk.job;
    const job = { ...program, decks: decks ?? [], jump: controls.settings.jump, options: desk.options };
    const fragment = await packed(job);
    if (!fragment) {
      return showNotice(`This job is too large to share. ${TOO_LARGE} Save its files, and send those.`);
    }
    byId("link").value = location.href.split("#")[0] + fragment;
    byId("link-is-local").hidden = !["127.0.0.1", "localhost"].includes(location.hostname);
    byId("link-lacks-includes").hidden = !(isModel(program) && /\bINCLUDE\s*"/i.test(program.text));
    setText("copy-link", "Copy");
    byId("sharing").showModal();
    byId("link").select();
  });
  onPress("copy-link", () => {
    byId("link").select();
    // The newer way, navigator.clipboard, is withheld from a page on plain http.
    if (document.execCommand("copy")) setText("copy-link", "Copied");
  });
  onPress("close-sharing", () => byId("sharing").close());

  const open = async () => {
    const fragment = location.hash;
    if (!fragment.startsWith(START)) return;
    history.replaceState(null, "", location.href.split("#")[0]);
    const job = await unpacked(fragment).catch((error) => setText("trouble", error.message));
    if (!job) return;
    const { arithmetic, "array-order": arrayOrder, ...spelling } = job.options;
    controls.change({ jump: job.jump });
    desk.add({ name: job.name, text: job.text, arithmetic, spelling }, { decks: job.decks, arrayOrder });
    showNotice(`${desk.program.name} came from a link, and is now among your listings. Read it, then press Start.`);
  };
  addEventListener("hashchange", open);
  open();
}

/** Null if the job is too large. */
async function packed(job) {
  const json = new Blob([JSON.stringify(job)]);
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const fragment = START + base64Of(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return json.size > JOB_BYTES || fragment.length > LINK_CHARACTERS ? null : fragment;
}

async function unpacked(fragment) {
  let size = 0;
  const measuring = new TransformStream({
    transform: (chunk, out) => ((size += chunk.length) > JOB_BYTES ? out.error() : out.enqueue(chunk)),
  });
  try {
    if (fragment.length > LINK_CHARACTERS) throw new RangeError();
    const bytes = bytesOf(fragment.slice(START.length).replaceAll("-", "+").replaceAll("_", "/"));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    return checked(await new Response(stream.pipeThrough(measuring)).json());
  } catch {
    const isTooLarge = size > JOB_BYTES || fragment.length > LINK_CHARACTERS;
    throw new Error(isTooLarge ? `This link is too large to open. ${TOO_LARGE}` : DAMAGED);
  }
}

/** Anyone can make a link, so only what a job may hold is taken from it. Throws if that is unfit. */
function checked({ name, text, decks, jump, options }) {
  const demand = (value, isFit) => {
    if (!isFit) throw new TypeError();
    return value;
  };
  const string = (value) => demand(value, typeof value === "string");
  const fileName = (value) => demand(value, /^[^\p{Cc}]{1,255}$/u.test(string(value)));
  const option = (id) => {
    const choices = byId(id).options;
    const value = string(options[id] ?? choices?.[0].value ?? "");
    return demand(value, !choices || [...choices].some((choice) => choice.value === value));
  };
  const ids = ["arithmetic", "array-order", "system", "dialect", "set", "free", "sweep"];
  return {
    name: fileName(name),
    text: string(text),
    decks: decks.map((deck) => ({ name: fileName(deck.name), content: base64Of(bytesOf(deck.content)) })),
    jump: jump.map((number) => demand(number, Number.isInteger(number))),
    options: Object.fromEntries(ids.map((id) => [id, option(id)])),
  };
}
