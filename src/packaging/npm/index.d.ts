import type { CommandOptions } from "./options.js";

export type Bytes = Uint8Array | ArrayBuffer;

export interface Options extends CommandOptions {
  /** The contents of font files. No other fonts are used. */
  fonts?: readonly Bytes[];
  /** The text of a config file, which may have operations. */
  config?: string;
}

export interface Message {
  /** A warning means that something was lost or changed. A note is advice. */
  severity: "warning" | "note";
  message: string;
  /** Of the first occurrence in the input, or 0. */
  line: number;
  count: number;
  /** In a bundle, the name of the drawing that it is about. */
  drawing?: string;
}

export interface Result {
  /** What the command line would write. */
  bytes: Uint8Array;
  /** The same, read as UTF-8. Only DXF and a kept document may be in another encoding. */
  output: string;
  messages: Message[];
}

export class PathflatError extends Error {
  private constructor();
  /** In the input, or 0. */
  line: number;
  /** What is at fault. */
  kind: "options" | "input";
  /** Those that came before the error. */
  messages: Message[];
  /** In a bundle, the name of the drawing that failed. */
  drawing?: string;
}

/**
 * Converts SVG, XAML or path data. Bytes may be in any encoding, and gzipped.
 * @throws {PathflatError}
 */
export function convert(input: string | Bytes, options?: Options): Result;

/**
 * Makes one document of several drawings, by their names: an SVG sprite, JSON, or a XAML dictionary.
 * @throws {PathflatError}
 */
export function bundle(drawings: Record<string, string | Bytes>, options?: Options): Result;
