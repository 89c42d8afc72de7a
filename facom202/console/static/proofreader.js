// Has the worker colour the listing as it is typed, and check it whenever the typing pauses.

import { ask } from "./link.js";

const PAUSE_MILLISECONDS = 400;
/** To read a longer listing at every pause would keep the worker from running it. */
const LONGEST_READ = 200_000;

/** Gives the function to call whenever the listing, or the way to read it, has changed. */
export function installProofreader(desk) {
  const { listing } = desk;
  let revision = 0;
  let timer;

  /** Only one question of a kind is out at a time. An answer that is out of date asks again. */
  const asking = (task, show) => {
    let isOut = false;
    return async function again() {
      if (isOut || listing.text.length > LONGEST_READ) return;
      const { program, system, dialect, includes } = desk.job;
      const asked = revision;
      isOut = true;
      const answer = await ask({ task, program, system, dialect, includes }).catch((error) => error);
      isOut = false;
      if (asked === revision) show(answer);
      else again();
    };
  };
  const colour = asking("colour", ({ colours }) => colours && (listing.colours = colours));
  const check = asking("check", ({ messages, message }) =>
    listing.markFindings(messages ?? [{ severity: "not checked", message }]),
  );

  return () => {
    revision++;
    colour();
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MILLISECONDS);
  };
}
