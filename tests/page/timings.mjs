// node tests/page/timings.mjs ICON...: prints how long the page in build/page takes to answer a new setting.
import fs from "node:fs";
import { largeDrawing, start } from "./browser.mjs";

/** Milliseconds from a new tolerance until the result is there and painted, and the longest stall of the page in that time. */
const update = (visit, tolerance) =>
  visit.page.evaluate(async (value) => {
    const input = document.querySelector("#set-tolerance");
    const begun = performance.now();
    let [last, stall] = [begun, 0];
    input.value = value;
    input.dispatchEvent(new Event("input"));
    while (document.querySelector('[aria-busy="true"]')) {
      await new Promise((resolve) => setTimeout(resolve));
      stall = Math.max(stall, performance.now() - last);
      last = performance.now();
    }
    return { time: last - begun, stall };
  }, tolerance);

async function measure(visit, title, drawings, tolerances) {
  const updates = [];
  for (const drawing of drawings) {
    await visit.upload({ "drawing.svg": drawing });
    for (const tolerance of tolerances) updates.push(await update(visit, tolerance));
  }
  const times = updates.map(({ time }) => Math.round(time)).sort((a, b) => a - b);
  const stall = Math.round(Math.max(...updates.map((each) => each.stall)));
  console.log(`${title}: median ${times[times.length >> 1]} ms, most ${times.at(-1)} ms, longest stall ${stall} ms`);
}

const site = await start();
try {
  const visit = await site.visit();
  const icons = process.argv.slice(2).map((name) => fs.readFileSync(name));
  for (const job of ["plain", "web", "laser"]) {
    await visit.choose(job);
    await measure(visit, `${icons.length} icons, ${job}`, icons, ["0.01", "0.02"]);
  }
  await visit.choose("plain");
  await measure(visit, "5 MB, plain", [largeDrawing()], ["0.1", "0.2", "0.15"]);
} finally {
  await site.stop();
}
