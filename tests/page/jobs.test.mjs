// Whatever the page gives is what the command line that it shows gives.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { PAGE, ROOT, start, svg } from "./browser.mjs";

const site = await start();
after(() => site.stop());

const read = (name) => fs.readFileSync(path.join(ROOT, name));
const plate = svg('<rect x="10" y="10" width="60" height="40" rx="5"/><circle cx="30" cy="30" r="5" fill="white"/>', 'width="100mm" height="60mm" viewBox="0 0 100 60"');

async function assertSameBytes(visit) {
  const command = await visit.text("#command");
  const { name, bytes } = await visit.download();
  const unzipped = () => Object.entries(unzipSync(bytes)).map(([each, content]) => [each, Buffer.from(content)]);
  const given = name.endsWith(".zip") ? Object.fromEntries(unzipped()) : { [name]: bytes };
  const { outputs, stderr } = await visit.runCommand();
  assert.deepEqual(Object.keys(given).sort(), Object.keys(outputs).sort(), command + stderr);
  for (const each in given) assert.ok(given[each].length > 0 && given[each].equals(outputs[each]), command);
  assert.equal((await visit.texts("#messages li")).length, stderr.split("\n").length - 1, command + stderr);
  assert.deepEqual(visit.complaints, []);
  return given;
}

/** A value for each setting, which differs from every preset's. */
const values = {
  ...{ width: "120", height: "1000", offset: "0.3", tolerance: "0.2", feed: "600", passes: "2", "tool-on": "M4 S800", "tool-off": "M5 S0" },
  ...{ hatch: "2", "hatch-angle": "-30", "hatch-link": true, blade: "0.25", overcut: "1", mirror: "x", "fill-holes": true, "dxf-entities": "separate" },
  ...{ "min-size": "0.5", "merge-by": "group", attributes: "name,data-*", geo: "-10,40,10,50", mesh: "triangles", "flip-y": true, to: "quadratics" },
  ...{ dialect: "avalonia", "fit-page": "1", style: "* { stroke-width: 1 }", strokes: "outline", overlaps: "weld", compact: true },
};

for (const job of ["laser", "plotter", "vinyl", "map", "game", "font", "web", "plain"]) {
  test(`${job}: each format has the command line's bytes, as it comes and with every setting`, async () => {
    const visit = await site.visit({ at: `${site.address}#${job}` });
    const sample = await visit.text("#files .name");
    visit.put({ [sample]: read(job === "map" ? `testdata/recipes/${sample}` : `src/page/samples/${sample}`) });
    assert.deepEqual(await visit.texts("#messages :is(.error, .warning)"), []);
    for (const format of await visit.page.$$eval("[name=format]", (inputs) => inputs.map(({ value }) => value))) {
      await visit.choose(job, format);
      await assertSameBytes(visit);
      for (const option of await visit.page.$$eval("#settings :is(input, select)", (inputs) => inputs.map(({ id }) => id.slice(4)))) {
        assert.ok(option in values, option);
        await visit.set(option, values[option]);
      }
      await assertSameBytes(visit);
      assert.ok((await visit.pixels([255, 255, 255])).count > 0, `${format} has no picture`);
      await visit.click("#reset");
    }
  });
}

test("a kerf is twice the offset, in any unit and with a decimal comma", async () => {
  const visit = await site.visit();
  await visit.upload({ "plate.svg": plate });
  assert.equal((await visit.facts())["True size"], "60 × 40 mm");
  for (const [typed, offset, size] of [["2", "1mm", "62 × 42 mm"], ["0,4", "0.2mm", "60.4 × 40.4 mm"], ["0.5 in", "0.25in", "72.7 × 52.7 mm"]]) {
    await visit.set("offset", typed);
    assert.ok((await visit.text("#command")).includes(` --offset ${offset} `));
    const found = (await visit.facts())["True size"].match(/[\d.]+/g);
    size.match(/[\d.]+/g).forEach((side, i) => assert.ok(Math.abs(side - found[i]) < 0.1, `${found} is not ${size}`));
  }
});

test("several files give a zip or a bundle", async () => {
  const visit = await site.visit({ at: `${site.address}#web` });
  await visit.upload({ "plate.svg": plate, "it's -a größe.svg": svg('<circle r="9"/>'), "-dash.xaml": read("testdata/features.xaml") });
  assert.equal(Object.keys(await assertSameBytes(visit)).length, 3);
  await visit.page.select("#packing", "bundle");
  await visit.settle();
  assert.equal(String((await assertSameBytes(visit))["web.svg"]).match(/<symbol/g).length, 3);
});

test("a dictionary gives a file for each key, and each can be looked at", async () => {
  const visit = await site.visit({ at: `${site.address}#plain` });
  const icon = (key, color) => `<GeometryDrawing x:Key="${key}" Brush="${color}" Geometry="M0,0H9V9Z"/>`;
  const namespaces = 'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"';
  await visit.upload({ "icons.xaml": `<ResourceDictionary ${namespaces}>${icon("a", "Red")}${icon("b", "Blue")}</ResourceDictionary>` });
  assert.deepEqual(Object.keys(await assertSameBytes(visit)), ["icons/a.svg", "icons/b.svg"]);
  await visit.click("[value=result]");
  await visit.page.select("#key", "b");
  await visit.settle();
  assert.equal((await visit.pixels([255, 0, 0])).count, 0);
  assert.ok((await visit.pixels([0, 0, 255])).count > 1000);
});

test("a font and a config file count, and the settings show the file's values", async () => {
  const visit = await site.visit();
  await visit.choose("laser", "gcode");
  await visit.upload({ "sign.svg": svg('<text y="50" font-size="40" font-family="sans-serif">Sign</text>', 'width="100mm" height="100mm" viewBox="0 0 100 100"') });
  assert.match(await visit.text("#messages"), /font/);
  const font = fs.readFileSync("/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf");
  await visit.upload({ "font.ttf": font, "cutter.toml": 'feed = 321\noffset = "0.1mm"\ntool-on = "M3 S9"' });
  assert.match(String((await assertSameBytes(visit))["sign.gcode"]), /F321/);
  assert.deepEqual(await visit.page.$$eval("#set-offset, #set-feed", (inputs) => inputs.map(({ placeholder }) => placeholder)), ["0.2", "321"]);
  await visit.click('[aria-label="Remove cutter.toml"]');
  assert.doesNotMatch(String((await assertSameBytes(visit))["sign.gcode"]), /F321/);
});

test("text can be pasted, and a file dropped", async () => {
  const visit = await site.visit({ at: `${site.address}#plain` });
  await visit.choose("plain", "path");
  const result = async () => String((await visit.download()).bytes);
  await visit.page.click("#paste");
  await visit.page.keyboard.type("M0 0Q1 1 2 2");
  await visit.click("#use-pasted");
  assert.equal(await result(), "M0 0L2 2\n");

  await visit.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, svg('<path d="M1 1H5"/>'));
  await visit.settle();
  assert.equal(await result(), "M1 1L5 1\n");

  const session = await visit.page.createCDPSession();
  const data = { items: [], files: visit.put({ "dropped.path": "M3 3V7" }), dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) await session.send("Input.dispatchDragEvent", { type, x: 700, y: 300, data });
  await visit.page.waitForSelector('[aria-label="Remove dropped.path"]');
  await visit.settle();
  assert.equal(await result(), "M3 3L3 7\n");
});

test("it opens from a folder, with no server", async () => {
  const visit = await site.visit({ at: pathToFileURL(path.join(PAGE, "index.html")).href });
  await visit.upload({ "plate.svg": plate });
  await assertSameBytes(visit);
});
