// The program over files that are only in memory. Its side of this is src/cli/platform/wasm/node_system.cpp.
import load from "./engine.js";

/** @import { Engine, Files, System } from "./engine.js" */

/** @type {Record<number, string>} */
const errorCodes = { 20: "EEXIST", 31: "EISDIR", 37: "ENAMETOOLONG", 44: "ENOENT", 54: "ENOTDIR" };

/**
 * @param {Files} files
 * @param {Record<number, Uint8Array[]>} printed What is written to the standard descriptors goes here.
 */
function callsOn(files, printed) {
  /** @param {string} name */
  function statusOf(name) {
    const { mode, size, ino } = files.stat(name);
    return { kind: files.isDir(mode) ? "folder" : "regular", size: BigInt(size), dev: 1n, ino: BigInt(ino) };
  }
  const stream = { kind: "stream", size: 0n, dev: 0n, ino: 0n };
  /** @typedef {(descriptor: number, bytes: Uint8Array, offset: number | null) => number} Transfer */
  return {
    isWindows: () => false,
    isTerminal: () => false,
    processId: () => 1,
    temporaryFolder: () => "/tmp",
    /** @param {string} name */
    comparable: (name) => name,
    stat: statusOf,
    lstat: statusOf,
    /** @param {number} descriptor */
    fstat(descriptor) {
      if (descriptor <= 2) return stream;
      const { node } = files.getStream(descriptor);
      return { kind: files.isDir(node.mode) ? "folder" : "regular", size: BigInt(node.usedBytes ?? 0), dev: 1n, ino: BigInt(node.id) };
    },
    /** @param {string} folder */
    list: (folder) => namesIn(files, folder).map((name) => ({ name, kind: statusOf(`${folder}/${name}`).kind })),
    follow: files.readlink,
    /** @param {string} name */
    resolve: (name) => files.lookupPath(name).path,
    /** @type {(name: string, flags: "r" | "write" | "wx+") => number} */
    open: (name, flags) => files.open(name, { r: "r", write: "r+", "wx+": "w+" }[flags]).fd,
    /** @type {Transfer} */
    read: (descriptor, bytes, offset) => (descriptor <= 2 ? 0 : files.read(files.getStream(descriptor), bytes, 0, bytes.length, offset ?? undefined)),
    /** @type {Transfer} */
    write(descriptor, bytes, offset) {
      // A copy, since the module will use its memory again.
      if (descriptor > 2) return files.write(files.getStream(descriptor), bytes.slice(), 0, bytes.length, offset ?? undefined);
      printed[descriptor].push(bytes.slice());
      return bytes.length;
    },
    /** @param {number} descriptor */
    close: (descriptor) => files.close(files.getStream(descriptor)),
    makeFolder: files.mkdir,
    remove: files.unlink,
    replace: files.rename,
    resize: files.ftruncate,
    flush() {},
    takeAfter() {},
  };
}

/** @type {(files: Files, folder: string) => string[]} */
const namesIn = (files, folder) => files.readdir(folder).filter((name) => name !== "." && name !== "..");

/** @param {Uint8Array[]} parts */
function textOf(parts) {
  const decoder = new TextDecoder();
  return parts.splice(0).map((part) => decoder.decode(part, { stream: true })).join("");
}

export class MemoryProgram {
  /** @type {Record<number, Uint8Array[]>} */
  #printed = { 1: [], 2: [] };

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    /** @type {System} */
    const system = (call, ...values) => {
      try {
        return { value: Reflect.apply(calls[/** @type {keyof calls} */ (call)], this.engine.FS, values) };
      } catch (error) {
        const { errno } = /** @type {{ errno?: number }} */ (error);
        if (errno === undefined) throw error;
        return { code: errorCodes[errno] ?? "EIO" };
      }
    };
    /** @type {Engine} */
    this.engine = load({ system, instantiateWasm: (imports, receive) => receive(new WebAssembly.Instance(module, imports)) });
    const calls = callsOn(this.engine.FS, this.#printed);
    this.engine.FS.mkdir("/job");
    this.engine.FS.chdir("/job");
  }

  /**
   * The files are there while the action runs. Afterwards they are gone, and so are those that it made.
   * @template T
   * @param {Iterable<[string, Uint8Array]>} contents
   * @param {() => T} action
   */
  withFiles(contents, action) {
    const { FS } = this.engine;
    try {
      for (const [name, bytes] of contents) FS.writeFile(name, bytes, { canOwn: true });
      return action();
    } finally {
      for (const { path, isFolder } of this.#entries(".").reverse()) FS[isFolder ? "rmdir" : "unlink"](path);
    }
  }

  /**
   * Runs a command line, less the program's name.
   * @param {string[]} words
   */
  run(words) {
    const top = this.engine.stackSave();
    const status = this.engine.callMain([...words]);
    this.engine.stackRestore(top); // the words were left on the stack
    return { status, output: textOf(this.#printed[1]), errors: textOf(this.#printed[2]) };
  }

  /**
   * The file of this name, or all below it if it ends in a slash.
   * @param {string} name
   * @returns {[string, Uint8Array][]}
   */
  filesAt(name) {
    return this.#entries(".")
      .filter(({ path, isFolder }) => !isFolder && (name.endsWith("/") ? path.startsWith(`./${name}`) : path === `./${name}`))
      .map(({ path }) => [path.slice(2), this.engine.FS.readFile(path)]);
  }

  /**
   * Each folder comes before what is in it.
   * @param {string} folder
   * @returns {{ path: string, isFolder: boolean }[]}
   */
  #entries(folder) {
    const { FS } = this.engine;
    return namesIn(FS, folder).flatMap((name) => {
      const path = `${folder}/${name}`;
      const isFolder = FS.isDir(FS.stat(path).mode);
      return [{ path, isFolder }, ...(isFolder ? this.#entries(path) : [])];
    });
  }
}
