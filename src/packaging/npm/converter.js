import load from "./engine.js";

/** @import { Message } from "./index.js" */

export class PathflatError extends Error {
  /** @param {{ error: string, line: number, kind: "options" | "input", messages: Message[] }} failure */
  constructor({ error, line, kind, messages }) {
    super(line > 0 ? `line ${line}: ${error}` : error);
    this.name = "PathflatError";
    this.line = line;
    this.kind = kind;
    this.messages = messages;
  }
}

/** @type {(data: unknown, what: string) => Uint8Array} */
function bytesOf(data, what) {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw new TypeError(`${what} must be a Uint8Array or an ArrayBuffer`);
}

/**
 * A string is decoded already, so a byte order mark overrules any other encoding that it declares.
 * @param {string} text
 */
const encoded = (text) => new TextEncoder().encode(/^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)/i.test(text) ? `\uFEFF${text}` : text);

/** @param {object} options */
const wordsOf = (options) =>
  Object.entries(options).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => {
      if (value === false || value === undefined || value === null) return [];
      return value === true ? `--${name}` : `--${name}=${value}`;
    }),
  );

/** @param {Uint8Array | ArrayBuffer} wasmBinary */
export async function loadConvert(wasmBinary) {
  let unread = new Uint8Array();
  /** The only file that there is to read is the config. @type {import("./engine.js").System} */
  const system = (call, ...[name, room]) => {
    if (call === "open" && name === "config") return { value: 3 };
    if (call === "fstat") return { value: { kind: "stream", size: 0n, dev: 0n, ino: 0n } };
    if (call !== "read" || !(room instanceof Uint8Array)) return { code: "ENOENT" };
    const part = unread.subarray(0, room.length);
    room.set(part);
    unread = unread.subarray(part.length);
    return { value: part.length };
  };
  const engine = await load({ wasmBinary, system });
  /** @type {typeof import("./index.js").convert} */
  const convert = (input, { fonts = [], config, ...options } = {}) => {
    const data = typeof input === "string" ? encoded(input) : bytesOf(input, "an input that is no string");
    const words = wordsOf({ ...options, config: config === undefined ? undefined : "config" });
    unread = new TextEncoder().encode(config);
    const files = new Map(fonts.map((font, index) => [`fonts[${index}]`, bytesOf(font, "a font")]));
    for (const [name, font] of files) engine.FS.writeFile(name, font, { canOwn: true });
    const result = engine.convert(data, words, [...files.keys()]);
    for (const name of files.keys()) engine.FS.unlink(name);
    if ("error" in result) throw new PathflatError(result);
    return { ...result, output: new TextDecoder().decode(result.bytes) };
  };
  return { convert, engine };
}
