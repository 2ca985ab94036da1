import { bundleIn, convertIn } from "./converter.js";
import { MemoryProgram } from "./memory.js";
import { moduleBytes } from "./module.js";

export { PathflatError } from "./converter.js";

/** @type {MemoryProgram | undefined} */
let loaded;
const program = () => (loaded ??= new MemoryProgram(new WebAssembly.Module(moduleBytes())));

/** @type {typeof import("./index.js").convert} */
export const convert = (input, options) => convertIn(program(), input, options);

/** @type {typeof import("./index.js").bundle} */
export const bundle = (drawings, options) => bundleIn(program(), drawings, options);
