#!/usr/bin/env node
import load from "./engine-node.js";
import { isWindows, system } from "./system.js";

const engine = await load({
  system,
  preRun({ ENV, FS }) {
    for (const [name, value = ""] of Object.entries(process.env)) {
      // Windows minds no case in a name, such as `windir`, but getenv does. Emscripten takes each character of a value for a byte.
      ENV[isWindows ? name.toUpperCase() : name] = Buffer.from(value).toString("latin1");
    }
    // The C library wants a folder that begins with a slash, which Windows takes to be on the current drive.
    if (isWindows) FS.cwd = () => process.cwd().replace(/^\w:/, "").replaceAll("\\", "/");
  },
});
process.exitCode = engine.callMain(process.argv.slice(2));
