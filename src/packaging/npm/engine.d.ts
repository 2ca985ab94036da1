// What is used of the loader that Emscripten writes for the function and the page.
import type { Message } from "./index.js";

export type System = (call: string, ...values: unknown[]) => { value: unknown } | { code: string };

interface Stream {
  fd: number;
  node: { id: number; mode: number; usedBytes?: number };
}

export interface Files {
  cwd(): string;
  chdir(folder: string): void;
  mkdir(folder: string): void;
  rmdir(folder: string): void;
  readdir(folder: string): string[];
  isDir(mode: number): boolean;
  stat(name: string): { mode: number; size: number; ino: number };
  lookupPath(name: string): { path: string };
  readlink(name: string): string;
  rename(from: string, to: string): void;
  unlink(name: string): void;
  readFile(name: string): Uint8Array;
  writeFile(name: string, content: Uint8Array, options: { canOwn: boolean }): void;
  open(name: string, flags: string): Stream;
  getStream(descriptor: number): Stream;
  read(stream: Stream, bytes: Uint8Array, start: number, length: number, offset?: number): number;
  write(stream: Stream, bytes: Uint8Array, start: number, length: number, offset?: number): number;
  ftruncate(descriptor: number, size: number): void;
  close(stream: Stream): void;
}

/** See src/cli/npm/pictures.cpp. The two drawings are the program's JSON. */
export interface Pictures {
  keys: string[];
  isYUp?: boolean;
  isTracks?: boolean;
  result?: Uint8Array;
  original?: Uint8Array;
}

export interface Request {
  /** Such as "--tolerance=0.1". */
  words: string[];
  /** The options that were given as `false`. */
  unset: string[];
  /** Paths in memory. */
  fonts: string[];
}

export type Answer = { messages: Message[] } & ({ bytes: Uint8Array } | { error: string; line: number; kind: "options" | "input"; drawing?: string });

export interface Engine {
  convert(input: Uint8Array, request: Request): Answer;
  bundle(drawings: (readonly [name: string, input: Uint8Array])[], request: Request): Answer;
  pictures(words: string[], index: number): Pictures;
  allocatedBytes(): number;
  callMain(words: string[]): number;
  stackSave(): number;
  stackRestore(top: number): void;
  ENV: Record<string, string>;
  FS: Files;
}

export default function load(settings: {
  system: System;
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => WebAssembly.Exports): WebAssembly.Exports;
}): Engine;
