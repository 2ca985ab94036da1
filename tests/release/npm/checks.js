// What `convert` must do, in Node and in a browser alike. Returns outputs to compare with the native program's.

/** @type {(found: unknown, expected: unknown) => void} */
function equal(found, expected) {
  if (JSON.stringify(found) !== JSON.stringify(expected)) throw new Error(`${JSON.stringify(found)} is not ${JSON.stringify(expected)}`);
}

/** @type {(pathflat: typeof import("pathflat"), drawing: Uint8Array, font: Uint8Array) => string[]} */
export function check({ bundle, convert, PathflatError }, drawing, font) {
  /** @type {(...given: Parameters<typeof convert>) => import("pathflat").PathflatError} */
  const failure = (input, options) => thrownBy(() => convert(input, options));
  /** @param {() => unknown} call */
  function thrownBy(call) {
    try {
      call();
    } catch (error) {
      if (error instanceof PathflatError) return error;
      throw error;
    }
    throw new Error("there was no error");
  }
  const lines = '<svg viewBox="0 0 9 9"><path id="a" d="M0 0H1"/><path id="b" d="M0 1H2"/><path id="é" d="M0 2H3"/>\n<image href="a.png" width="1" height="1"/></svg>';

  equal(convert("M0 0Q1 1 2 2", { format: "path" }).output, "M0 0L2 2\n");
  equal(convert(lines, { format: "path", select: ["a", "é"], "flip-y": true, compact: false }).output, "M0 9L1 9\nM0 7L3 7\n");
  equal(convert(`<?xml version="1.0" encoding="ISO-8859-1"?>${lines}`, { format: "path", select: "é" }).output, "M0 2L3 2\n");
  equal(convert(lines, { config: 'format = "path"\nselect = ["b"]' }).output, "M0 1L2 1\n");
  equal(convert(lines).messages.map(({ severity, line, count }) => [severity, line, count]), [["warning", 2, 1]]);

  equal(convert(lines, { config: "flip-y = true", format: "path", select: "a", "flip-y": false }).output, "M0 0L1 0\n");
  equal(JSON.parse(convert("M0 0H9V9H0Z", { for: "game" }).output).shapes[0].mesh.faces.length, 1);
  equal("mesh" in JSON.parse(convert("M0 0H9V9H0Z", { for: "game", mesh: false }).output).shapes[0], false);
  equal(convert(convert("M0 0H9", { format: "json" }).output, { from: "json", format: "path" }).output, "M0 0L9 0\n");

  const bundled = bundle({ "ui/b.2": lines, a: "M0 0H1" }, { format: "json" });
  equal(Object.keys(JSON.parse(bundled.output).drawings), ["a", "ui/b.2"]);
  equal(bundled.messages.map((message) => message.drawing), ["ui/b.2"]);
  equal(thrownBy(() => bundle({ good: lines, bad: "<svg><g></svg>" })).drawing, "bad");
  equal(thrownBy(() => bundle({ a: lines }, { format: "csv" })).kind, "options");

  const broken = failure("<svg>\n\n<path d=></svg>");
  equal([broken.kind, broken.line, broken.message.startsWith("line 3: ")], ["input", 3, true]);
  equal(failure(lines, { strict: true }).messages.length, 1);
  equal(failure(lines, { tolerance: -1 }).kind, "options");
  // @ts-expect-error: there is no such option
  equal(failure(lines, { tolerence: 1 }).kind, "options");
  // @ts-expect-error: there are no files
  equal(failure(lines, { output: "a.svg" }).kind, "options");
  // @ts-expect-error: there is no such format
  equal(failure(lines, { format: "pdf" }).kind, "options");

  /** @type {import("pathflat").Options[]} */
  const jobs = [{}, { format: "json", to: "arcs", overlaps: "trim" }, { for: "laser", format: "gcode", "drop-duplicates": false }, { for: "web", format: "xaml" }];
  return jobs.map((options) => convert(drawing, { fonts: [font], ...options }).output);
}
