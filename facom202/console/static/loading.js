// Taking in the visitor's files, and the menu that says in which encoding a program's file is.

import { byId, grouped, onFiles, setText } from "./dom.js";
import { readProgram } from "./link.js";
import { showNotice } from "./messages.js";

/** Calls `load` unless the files are too large. Gives whether it went well, and says why not. */
export async function tryToLoad(files, limit, load) {
  try {
    if (files.reduce((sum, file) => sum + file.size, 0) > limit) {
      const names = files.map((file) => file.name).join(" + ");
      throw new Error(`${names}: the console takes at most ${grouped(limit)} bytes at a time.`);
    }
    await load();
    return true;
  } catch (error) {
    setText("trouble", error.message);
    byId("trouble").scrollIntoView({ block: "nearest" });
    return false;
  }
}

/** An encoding is chosen for one file: the one just loaded, or else the next. */
export class ProgramLoader {
  #menu = byId("encoding");
  #file = null;

  constructor(limit, onProgram) {
    const read = (file) =>
      tryToLoad([file], limit, async () => onProgram(await readProgram(file, this.#menu.value)));
    onFiles("program-file", ([file]) => {
      if (this.#file && this.#file.name !== file.name) this.forgetFile();
      this.#file = file;
      read(file);
    });
    this.#menu.addEventListener("change", () => {
      const { value } = this.#menu;
      if (this.#file) read(this.#file);
      else showNotice(value && `Now load the program’s file, and it will be read as ${value}.`);
    });
  }

  forgetFile() {
    this.#file = null;
    this.#menu.value = "";
  }
}
