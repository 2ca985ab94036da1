// Node's side of src/cli/platform/wasm/node_system.cpp.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import tty from "node:tty";

export const isWindows = process.platform === "win32";
const ignoresCase = isWindows || process.platform === "darwin";

/** @param {string} name */
const withSlashes = (name) => (isWindows ? name.replaceAll("\\", "/") : name);

/** @param {unknown} error */
const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;

/** @param {fs.Dirent | fs.BigIntStats} file */
function kindOf(file) {
  if (file.isFile()) return "regular";
  if (file.isDirectory()) return "folder";
  if (file.isSymbolicLink()) return "link";
  return file.isBlockDevice() ? "other" : "stream";
}

/** @param {fs.BigIntStats} file */
const statusOf = (file) => ({ kind: kindOf(file), size: file.size, dev: file.dev, ino: file.ino });

/**
 * Whoever shares a descriptor with us may have made it non-blocking, and Node cannot wait for one.
 * @param {() => number} transfer
 */
function untilReady(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) === "EOF") return 0; // a pipe on Windows
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** @typedef {(descriptor: number, bytes: Uint8Array, offset: number | null) => number} Transfer */

const calls = {
  isWindows: () => isWindows,
  processId: () => process.pid,
  temporaryFolder: () => withSlashes(os.tmpdir()),
  /** @param {string} name */
  comparable: (name) => (ignoresCase ? name.normalize().toLowerCase() : name),
  /** @param {string} name */
  stat: (name) => statusOf(fs.statSync(name, { bigint: true })),
  /** @param {string} name */
  lstat: (name) => statusOf(fs.lstatSync(name, { bigint: true })),
  /** @param {number} descriptor */
  fstat: (descriptor) => statusOf(fs.fstatSync(descriptor, { bigint: true })),
  /** @param {string} folder */
  list: (folder) => fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({ name: entry.name, kind: kindOf(entry) })),
  /** @param {string} link */
  follow(link) {
    const target = withSlashes(fs.readlinkSync(link));
    return path.isAbsolute(target) ? target : link.slice(0, link.lastIndexOf("/") + 1) + target;
  },
  /** @param {string} name */
  resolve: (name) => withSlashes(fs.realpathSync.native(name)),
  /** @type {(name: string, flags: string, permissions: number) => number} */
  open: (name, flags, permissions) => fs.openSync(name, flags === "write" ? fs.constants.O_WRONLY : flags, permissions),
  /** @type {Transfer} */
  read: (descriptor, bytes, offset) => untilReady(() => fs.readSync(descriptor, bytes, 0, bytes.length, offset)),
  /** @type {Transfer} */
  write: (descriptor, bytes, offset) => untilReady(() => fs.writeSync(descriptor, bytes, 0, bytes.length, offset)),
  /** @type {(old: string, draft: number) => void} */
  takeAfter(old, draft) {
    const { mode, uid, gid } = fs.statSync(old);
    fs.fchmodSync(draft, mode & 0o777);
    fs.fchownSync(draft, -1, gid); // only root can give a file away, but a member can give it to a group
    fs.fchownSync(draft, uid, -1);
  },
  makeFolder: fs.mkdirSync,
  remove: fs.unlinkSync,
  replace: fs.renameSync,
  close: fs.closeSync,
  resize: fs.ftruncateSync,
  flush: fs.fsyncSync,
  isTerminal: tty.isatty,
};

/** @type {import("./engine.js").System} */
export function system(call, ...values) {
  try {
    return { value: Reflect.apply(calls[/** @type {keyof calls} */ (call)], undefined, values) };
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    return { code };
  }
}
