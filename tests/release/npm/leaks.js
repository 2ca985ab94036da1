// Prints by how many bytes the module's heap grows over many calls, of which most fail.
import { readFileSync } from "node:fs";
import { convertIn } from "./node_modules/pathflat/converter.js";
import { MemoryProgram } from "./node_modules/pathflat/memory.js";

const program = new MemoryProgram(new WebAssembly.Module(readFileSync("node_modules/pathflat/pathflat.wasm")));
const drawing = readFileSync("drawing.svg");
const fonts = [readFileSync("font.ttf")];

/** @param {number} rounds */
function heapAfter(rounds) {
  const calls = [[drawing, { fonts }], ["<svg><g></svg>"], [drawing, { fonts, "max-points": 5 }], [drawing, { tolerance: "x" }], [drawing, { config: "=" }]];
  let failures = 0;
  for (let round = 0; round < rounds; ++round) {
    for (const [input, options] of calls) {
      try {
        convertIn(program, input, options);
      } catch {
        ++failures;
      }
    }
  }
  if (failures !== 4 * rounds) throw new Error(`${failures} calls failed`);
  return program.engine.allocatedBytes();
}

const warm = heapAfter(5);
console.log(heapAfter(200) - warm);
