import type { FormatName } from "./formats.ts";

/** A control that stands for one option of the command line. */
export interface Setting {
  option: string;
  label: string;
  hint?: string;
  /** It shows only for these. */
  formats?: FormatName[];
  /** It shows only while this other option has a value. */
  needs?: string;
  control:
    | { kind: "flag" }
    /** Values with their labels. The first is the program's default. */
    | { kind: "choice"; choices: Record<string, string> }
    | { kind: "text"; blank: string }
    /** `factor` leads from what is typed to the option's value. */
    | { kind: "number"; blank: string; unit: string; factor?: number };
}

/** What the user has set, by option: text as it was typed, or the state of a flag. */
export type Values = Map<string, string | boolean>;

const number = (option: string, label: string, unit: string, blank: string, hint?: string): Setting => ({
  option,
  label,
  hint,
  control: { kind: "number", unit, blank },
});
const text = (option: string, label: string, blank: string, hint?: string): Setting => ({ option, label, hint, control: { kind: "text", blank } });
const flag = (option: string, label: string): Setting => ({ option, label, control: { kind: "flag" } });
const choice = (option: string, label: string, choices: Record<string, string>): Setting => ({ option, label, control: { kind: "choice", choices } });
const only = (formats: FormatName[], ...settings: Setting[]) => settings.map((setting) => ({ ...setting, formats }));

const tolerance = (unit: string) => number("tolerance", "Tolerance", unit, "auto", "The farthest that the result may stray");
const trueWidth = number("width", "Page width", "mm", "as drawn");
const feed = number("feed", "Speed", "mm/min", "not set");
const dialect = only(["xaml"], choice("dialect", "Framework", { wpf: "WPF", avalonia: "Avalonia", winui: "WinUI" }));
const hatching = (label: string): Setting[] => [
  number("hatch", label, "mm", "off", "Fills areas with lines this far apart"),
  { ...number("hatch-angle", "Angle of the lines", "°", "45"), needs: "hatch" },
];

export const laserSettings: Setting[] = [
  trueWidth,
  { option: "offset", label: "Kerf", hint: "The width that the beam burns away", control: { kind: "number", unit: "mm", blank: "none", factor: 0.5 } },
  ...only(["gcode"], feed, text("tool-on", "Beam on", "M3", "With the power, such as M4 S800"), number("passes", "Passes", "×", "1")),
  ...only(["dxf"], choice("dxf-entities", "Entities", { polylines: "Polylines", separate: "Lines and arcs" })),
  tolerance("mm"),
];

export const plotterSettings: Setting[] = [
  trueWidth,
  ...hatching("Hatching"),
  { ...flag("hatch-link", "Hatch in zigzags"), needs: "hatch" },
  ...only(["gcode"], feed, text("tool-on", "Pen down", "M3"), text("tool-off", "Pen up", "M5")),
  tolerance("mm"),
];

export const vinylSettings: Setting[] = [
  trueWidth,
  number("offset", "Border", "mm", "none", "Moves the cut outwards, as for a sticker"),
  ...only(
    ["hpgl", "gcode"],
    number("blade", "Blade offset", "mm", "none", "Only if the cutter does not correct it"),
    number("overcut", "Overcut", "mm", "none"),
  ),
  ...only(["gcode"], feed),
  choice("mirror", "Mirror", { "": "No", x: "Left to right", y: "Top to bottom" }),
  flag("fill-holes", "Outer outlines only"),
  tolerance("mm"),
];

export const mapSettings: Setting[] = [
  tolerance("units"),
  number("min-size", "Smallest island", "units", "keep all"),
  text("merge-by", "Merge by", "nothing", "group, or the name of an attribute"),
  text("attributes", "Attributes", "none"),
  ...only(["geojson"], text("geo", "Bounds", "none", "West,south,east,north in degrees, or auto")),
];

export const gameSettings: Setting[] = [
  choice("mesh", "Pieces", { convex: "Convex", triangles: "Triangles" }),
  tolerance("units"),
  number("min-size", "Shortest edge", "units", "any"),
  number("offset", "Padding", "units", "none"),
  flag("flip-y", "Y points up"),
];

export const fontSettings: Setting[] = [
  choice("to", "Curves", { cubics: "Cubic (CFF)", quadratics: "Quadratic (TrueType)" }),
  number("height", "Em size", "units", "as drawn"),
  tolerance("units"),
  flag("flip-y", "Y points up"),
];

export const webSettings: Setting[] = [
  ...dialect,
  tolerance("units"),
  number("fit-page", "Trim to margin", "units", "keep page"),
  text("style", "Style sheet", "none", "Such as *{stroke-width:1}"),
];

export const plainSettings: Setting[] = [
  ...only(
    ["svg", "json", "csv", "path", "dxf", "xaml", "android"],
    choice("to", "Curves become", { lines: "Lines", arcs: "Circular arcs", conics: "Conics", quadratics: "Quadratics", cubics: "Cubics", curves: "What they are" }),
  ),
  ...dialect,
  ...only(["svg", "json", "csv", "path", "geojson", "xaml", "android"], tolerance("units")),
  ...only(["dxf", "gcode", "hpgl"], tolerance("mm"), trueWidth),
  ...only(["gcode"], feed, text("tool-on", "Tool on", "M3")),
  choice("strokes", "Strokes", { center: "Centre lines", dashes: "Dashes", outline: "Outlines", auto: "Outlines if needed", drop: "Left out" }),
  choice("overlaps", "Overlaps", { keep: "Kept", trim: "Trimmed", weld: "Welded", unite: "United", silhouette: "One silhouette" }),
  flag("compact", "Fewest points"),
];

export const appliesTo = (setting: Setting, format: FormatName) => setting.formats?.includes(format) ?? true;

/** Multiplies the number that a length begins with. What is no length is left for the program to refuse. */
export function scaled(length: string, factor: number): string {
  return factor === 1 ? length : length.replace(/^[-+]?(\d+\.?\d*|\.\d+)/, (digits) => String(Number((Number(digits) * factor).toPrecision(12))));
}

function valueOf({ control }: Setting, typed: string): string {
  if (control.kind !== "number") return typed;
  // "1,000" may be a thousand or one, so only a comma that can be nothing else is taken for a decimal point.
  const plain = /^[1-9]\d*,\d{3}\b/.test(typed) ? typed : typed.replace(",", ".");
  const length = scaled(plain.replace(/\s+(?=[a-z%])/, ""), control.factor ?? 1);
  return control.unit === "mm" && /[\d.]$/.test(length) ? `${length}mm` : length;
}

export function optionWords(settings: Setting[], values: Values): string[] {
  return settings.flatMap((setting) => {
    const value = values.get(setting.option);
    if (value === undefined) return [];
    if (value === true) return `--${setting.option}`;
    if (value === false || value === "") return `--no-${setting.option}`;
    const word = valueOf(setting, value);
    return word.startsWith("-") ? `--${setting.option}=${word}` : [`--${setting.option}`, word];
  });
}
