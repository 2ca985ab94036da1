import { readFileSync } from "node:fs";
import { loadConvert } from "./converter.js";

export { PathflatError } from "./converter.js";

export const { convert } = await loadConvert(readFileSync(new URL("pathflat.wasm", import.meta.url)));
