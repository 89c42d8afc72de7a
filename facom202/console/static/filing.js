// New, Rename and Delete, for the visitor's own listings.

import { byId, onPress } from "./dom.js";
import { isModel } from "./desk.js";
import { leavePanel } from "./views.js";

const FIRST_PROGRAM = "begin\n  printstring('Hello'); crlf\nend\n";
const FIRST_MODEL = "// Equations come in any order.\nx + y = 3\nx - y = 1\n";

export function installFiling(desk) {
  const [dialog, box] = [byId("naming"), byId("name")];

  /** `own` is the name that may be kept, though it is in use. */
  const askName = (suggested, own, take) => {
    const name = () => (/\.\w+$/.test(box.value.trim()) ? box.value.trim() : `${box.value.trim()}.alg`);
    box.oninput = () => {
      const isTaken = name() !== own && desk.unusedName(name()) !== name();
      box.setCustomValidity(isTaken ? `There is already a listing called ${name()}.` : "");
    };
    box.form.onsubmit = (event) => {
      event.preventDefault();
      dialog.close();
      take(name());
    };
    box.value = suggested;
    box.oninput();
    dialog.showModal();
    box.setSelectionRange(0, suggested.lastIndexOf("."));
  };
  onPress("close-naming", () => dialog.close());

  onPress("new-listing", () => {
    const suggested = desk.unusedName(isModel(desk.program) ? "untitled.eqs" : "untitled.alg");
    askName(suggested, null, (name) => {
      desk.add({ name, text: isModel({ name }) ? FIRST_MODEL : FIRST_PROGRAM });
      leavePanel();
      byId("listing").focus();
    });
  });
  onPress("rename-listing", () => {
    const { name } = desk.program;
    const own = byId("program").value === name ? name : null;
    askName(own ?? desk.unusedName(name), own, (chosen) => desk.rename(chosen));
  });
  onPress("delete-listing", () => {
    if (confirm(`Delete ${byId("program").value} from this browser?`)) desk.remove();
  });
}
