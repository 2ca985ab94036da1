// Bundlers differ in how they find a file beside a module, so the WebAssembly comes as text.
import base64 from "./wasm.js";

export function moduleBytes() {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  return bytes;
}
