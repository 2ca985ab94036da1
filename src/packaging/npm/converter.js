/** @import { Answer, Request } from "./engine.js" */
/** @import { Bytes, Options, Result } from "./index.js" */
/** @import { MemoryProgram } from "./memory.js" */

export class PathflatError extends Error {
  /** @param {Extract<Answer, { error: string }>} failure */
  constructor({ error, line, kind, messages, drawing }) {
    super([drawing, line > 0 && `line ${line}`, error].filter(Boolean).join(": "));
    this.name = "PathflatError";
    this.line = line;
    this.kind = kind;
    this.messages = messages;
    this.drawing = drawing;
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

/** @param {string | Bytes} input */
const dataOf = (input) => (typeof input === "string" ? encoded(input) : bytesOf(input, "an input that is no string"));

/** @type {(program: MemoryProgram, call: (request: Request) => Answer, options?: Options) => Result} */
function ask(program, call, { fonts = [], config, ...options } = {}) {
  const words = wordsOf({ ...options, config: config === undefined ? undefined : "config" });
  const unset = Object.entries(options).flatMap(([name, value]) => (value === false ? name : []));
  const fontFiles = new Map(fonts.map((font, index) => [`fonts[${index}]`, bytesOf(font, "a font")]));
  const answer = program.withFiles([...fontFiles, ["config", new TextEncoder().encode(config)]], () => call({ words, unset, fonts: [...fontFiles.keys()] }));
  if ("error" in answer) throw new PathflatError(answer);
  return { ...answer, output: new TextDecoder().decode(answer.bytes) };
}

/** @type {(program: MemoryProgram, input: string | Bytes, options?: Options) => Result} */
export const convertIn = (program, input, options) => ask(program, (request) => program.engine.convert(dataOf(input), request), options);

/** @type {(program: MemoryProgram, drawings: Record<string, string | Bytes>, options?: Options) => Result} */
export function bundleIn(program, drawings, options) {
  if (Object.prototype.toString.call(drawings) !== "[object Object]") throw new TypeError("the drawings must be an object, with their names as keys");
  if (Object.keys(drawings).some((name) => /(^|\/)$/.test(name))) throw new TypeError("each drawing needs a name, which does not end in a slash");
  const named = Object.entries(drawings).map(([name, input]) => /** @type {const} */ ([name, dataOf(input)]));
  return ask(program, (request) => program.engine.bundle(named, request), options);
}
