import { type FormatName, formats } from "../formats.ts";

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** All that decides the result. */
export interface Order {
  drawings: NamedBytes[];
  fonts: NamedBytes[];
  config?: NamedBytes;
  job: string;
  /** --for and its value, or nothing. */
  preset: string[];
  options: string[];
  format: FormatName;
  /** What several drawings give. */
  packing: "zip" | "bundle";
  /** The file to picture, and the drawing in it. */
  shown: { file: number; key: number };
}

export const filesOf = (order: Order) => [...order.drawings, ...order.fonts, ...(order.config ? [order.config] : [])];

const pathOf = ({ name }: NamedBytes) => (name.startsWith("-") ? `./${name}` : name);

/** What the settings start from. */
export const baseWords = (order: Order) => [...order.preset, ...(order.config ? ["--config", pathOf(order.config)] : [])];

/** A browser gives no system fonts, so a command that is to give the same bytes must use none. */
export function allButOutput(order: Order, drawings: NamedBytes[]): string[] {
  const fonts = order.fonts.flatMap((font) => ["--font", pathOf(font)]);
  return [...drawings.map(pathOf), ...baseWords(order), ...order.options, ...fonts, "--no-system-fonts"];
}

/** The name of the output, which ends in a slash if it is a folder, and the words that ask for it. */
export function outputOf(order: Order, count: "one" | "several"): { name: string; words: string[] } {
  const format = formats[order.format];
  const isBundle = count === "several" && order.packing === "bundle" && format.bundles;
  const isFolder = count === "several" && !isBundle;
  let stem = order.drawings.length > 1 ? order.job : order.drawings[0].name.replace(/(?<=.)\.[^.]*$/, "").replace(/^-+/, "") || order.job;
  if (order.format === "android" && !isFolder) stem = stem.toLowerCase().replace(/[^a-z0-9_]/g, "_").replace(/^(?![a-z])/, "ic_");
  const ending = isFolder ? "" : `.${format.extension}`;
  while (filesOf(order).some(({ name }) => name.toLowerCase() === (stem + ending).toLowerCase())) stem += `_${order.job}`;
  const name = stem + (ending || "/");
  return { name, words: [...(isBundle ? ["--bundle"] : []), ...(isFolder || format.needsName ? ["-f", order.format] : []), "-o", name] };
}

/** For a POSIX shell. */
export const commandLine = (words: string[]) =>
  ["pathflat", ...words].map((word) => (/^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
