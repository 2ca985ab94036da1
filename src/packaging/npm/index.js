// For browsers, workers and bundlers.
import { loadConvert } from "./converter.js";

export { PathflatError } from "./converter.js";

const response = await fetch(new URL("pathflat.wasm", import.meta.url));
if (!response.ok) throw new Error(`cannot load ${response.url}: ${response.status}`);
export const { convert } = await loadConvert(await response.arrayBuffer());
