// What is used of the loaders that Emscripten writes: engine.js and engine-node.js.
import type { Message } from "./index.js";

export type System = (call: string, ...values: unknown[]) => { value: unknown } | { code: string };

export interface Engine {
  convert(
    input: Uint8Array,
    words: string[],
    fonts: string[],
  ): { messages: Message[] } & ({ bytes: Uint8Array } | { error: string; line: number; kind: "options" | "input" });
  allocatedBytes(): number;
  callMain(words: string[]): number;
  ENV: Record<string, string>;
  FS: {
    cwd(): string;
    writeFile(name: string, content: Uint8Array, options: { canOwn: boolean }): void;
    unlink(name: string): void;
  };
}

export default function load(settings: {
  system: System;
  wasmBinary?: Uint8Array | ArrayBuffer;
  preRun?(engine: Engine): void;
}): Promise<Engine>;
