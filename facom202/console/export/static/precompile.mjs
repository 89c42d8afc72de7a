// Runs ../precompile.py under Pyodide, in Node.js. The current folder holds Pyodide and the zips.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const { loadPyodide } = await import(pathToFileURL("pyodide.mjs"));
const python = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
python.mountNodeFS("/zips", process.cwd());
python.runPython(readFileSync(new URL("../precompile.py", import.meta.url), "utf-8"));
