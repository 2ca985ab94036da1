#!/usr/bin/env node
import load from "./engine-node.js";
import { system } from "./system.js";

const engine = await load({
  system,
  preRun({ ENV, FS }) {
    // Emscripten takes each character of a value for a byte.
    for (const [name, value = ""] of Object.entries(process.env)) ENV[name] = Buffer.from(value).toString("latin1");
    // The C library wants a folder that begins with a slash, which Windows takes to be on the current drive.
    if (process.platform === "win32") FS.cwd = () => process.cwd().replace(/^\w:/, "").replaceAll("\\", "/");
  },
});
process.exitCode = engine.callMain(process.argv.slice(2));
