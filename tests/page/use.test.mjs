// The picture, the keyboard, and what bad or large files do.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { largeDrawing, start, svg } from "./browser.mjs";

const site = await start();
after(() => site.stop());

const [RED, BLUE, VERTEX] = [[255, 0, 0], [0, 0, 255], [220, 68, 36]];
const inMillimetres = (body) => svg(body, 'width="100mm" height="60mm" viewBox="0 0 100 60"');
const near = (found, expected, error) => assert.ok(Math.abs(found - expected) <= error, `${found} is not ${expected}`);

test("the result lies on the original, the right way up and at its true size", async () => {
  const visit = await site.visit();
  await visit.upload({ "corner.svg": inMillimetres('<rect x="5" y="5" width="50.8" height="12.7" fill="red"/>') });
  const sheet = await visit.pixels([255, 255, 255]);
  await visit.click("[value=original]");
  const original = await visit.pixels(RED);
  assert.ok(original.bottom < (sheet.top + sheet.bottom) / 2);
  await visit.click("[name=travel]");
  await visit.click("[value=result]");
  const result = await visit.pixels(RED);
  for (const side of ["left", "top", "right", "bottom"]) near(result[side], original[side], 2);
  await visit.click("[value=original]");
  await visit.click("#true-size");
  const { left, right } = await visit.pixels(RED);
  near(right + 1 - left, 2 * 96, 2);
});

test("the slider plays the hole before its part", async () => {
  const visit = await site.visit();
  const [part, hole] = ['x="5" y="5" width="90" height="50" stroke="red"', 'x="20" y="20" width="20" height="20" stroke="blue"'];
  await visit.upload({ "part.svg": inMillimetres(`<rect ${part} fill="none"/><rect ${hole} fill="none"/>`) });
  await visit.click("[value=result]");
  const seenAfter = async (...keys) => {
    await visit.page.focus("#progress");
    for (const key of keys) await visit.page.keyboard.press(key);
    await visit.settle();
    return [(await visit.pixels(BLUE)).count > 0, (await visit.pixels(RED)).count > 0];
  };
  assert.deepEqual(await seenAfter("Home"), [false, false]);
  assert.deepEqual(await seenAfter("PageUp", "PageUp"), [true, false]);
  assert.deepEqual(await seenAfter("End"), [true, true]);
  await visit.page.click("#play");
  await visit.page.waitForFunction(() => document.querySelector("#progress").value % 1000 > 0);
});

test("a game shows its pieces, and vertices come on request", async () => {
  const visit = await site.visit({ at: `${site.address}#game` });
  await visit.upload({ "corner.svg": svg('<path d="M10 10H40V60H90V90H10Z"/>') });
  assert.equal((await visit.facts()).Pieces, "2");
  assert.deepEqual(await visit.texts(".player"), []);
  assert.equal((await visit.pixels(VERTEX)).count, 0);
  await visit.click("[name=vertices]");
  assert.ok((await visit.pixels(VERTEX)).count > 6 * 4);
});

test("the keyboard reaches every control, and moves the picture", async () => {
  const visit = await site.visit({ at: `${site.address}#web` });
  const { page } = visit;
  await visit.upload({ "dot.svg": svg('<circle cx="50" cy="50" r="10" fill="blue"/>') });
  const unnamed = (node) => [...(/button|radio|box|slider/.test(node.role) && !node.name ? [node] : []), ...(node.children ?? []).flatMap(unnamed)];
  assert.deepEqual(unnamed(await page.accessibility.snapshot()), []);
  const reached = new Set();
  for (let i = 0; i < 40; ++i) {
    await page.keyboard.press("Tab");
    reached.add(await page.evaluate(() => document.activeElement.id || document.activeElement.name));
  }
  for (const control of ["choose", "paste", "job", "format", "set-tolerance", "layers", "vertices", "canvas", "download", "copy"]) assert.ok(reached.has(control), control);

  const press = async (selector, key) => {
    await page.focus(selector);
    await page.keyboard.press(key);
    await visit.settle();
    return visit.pixels(BLUE);
  };
  const fitted = await press("[name=layers]:checked", "ArrowRight");
  const zoomed = await press("#canvas", "+");
  near((zoomed.right - zoomed.left) / (fitted.right - fitted.left), 1.5, 0.05);
  assert.ok((await press("#canvas", "ArrowLeft")).left > zoomed.left);
  assert.deepEqual(await press("#canvas", "0"), fitted);
  await page.mouse.move(700, 300);
  await page.mouse.down();
  await page.mouse.move(730, 300);
  await page.mouse.up();
  await visit.settle();
  near((await visit.pixels(BLUE)).left, fitted.left + 30, 1);
  await press("[name=job]:checked", "ArrowLeft");
  assert.match(await visit.text("#command"), /--for font/);
});

test("a narrow, dark screen has nothing off its side", async () => {
  const visit = await site.visit({ width: 320, scheme: "dark" });
  await visit.upload({ [`${"long".repeat(40)}.svg`]: svg('<circle r="9"/>') });
  const [width, background] = await visit.page.evaluate(() => [document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]);
  assert.equal(width, 320);
  assert.ok(background.match(/\d+/g).every((channel) => channel < 64));
});

test("a bad file or value gets its message, and loses no setting", async () => {
  const visit = await site.visit();
  await visit.choose("laser", "gcode");
  await visit.set("feed", "750");
  for (const [name, content, message] of [["bad.svg", "<svg>\n\n<path d=></svg>", /bad\.svg:3/], ["empty.svg", "", /empty\.svg/], ["photo.png", Buffer.from("89504e470d0a1a0a00", "hex"), /photo\.png/]]) {
    await visit.upload({ [name]: content });
    assert.match(await visit.text("#messages .error"), message);
    await assert.rejects(visit.download(), /no download/);
    assert.equal((await visit.pixels([255, 255, 255])).count, 0);
  }
  await visit.upload({ "good.svg": inMillimetres('<circle cx="20" cy="20" r="9"/>') });
  await visit.set("tolerance", "fine");
  assert.match(await visit.text("#messages .error"), /tolerance/);
  await visit.click("#messages button");
  assert.ok(await visit.page.$("#set-tolerance:focus"));
  await visit.set("tolerance", "");
  await visit.choose("map");
  await visit.choose("laser");
  assert.match(String((await visit.download()).bytes), /F750/);
  assert.deepEqual(visit.complaints, []);
});

test("a drawing, its name and its messages run nothing and fetch nothing", async () => {
  const visit = await site.visit({ at: `${site.address}#web` });
  const bait = `${site.address}bait`;
  const name = "<img src=bait onerror=alert(1)>$(touch ran).svg";
  const body = `<script>alert(2)</script><style>@import url(${bait}); @font-face { font-family: a; src: url(${bait}) }</style><use href="${bait}#a"/>
    <image href="${bait}" width="9" height="9"/><circle r="9" onclick="alert(3)" fill="url(${bait}#b) red"/><path d="M0 0H9V9Z" fill="&lt;img src=bait>"/>`;
  await visit.upload({ [name]: svg(body, 'viewBox="0 0 100 100" onload="alert(4)"') });
  assert.equal(await visit.text("#files .name"), name);
  assert.ok((await visit.text("#messages")).includes(name));
  assert.doesNotMatch(String((await visit.download()).bytes), /alert/);
  assert.equal(Object.keys((await visit.runCommand()).outputs).length, 1);
  assert.equal(await visit.page.$("main img"), null);
  assert.deepEqual(visit.complaints, []);
  assert.deepEqual([...new Set(site.requests)].sort(), ["/", "/icon.svg", "/page.js", "/style.css"]);
  // Nor would the browser let a fault in the page send anything.
  assert.equal(await visit.page.evaluate((address) => fetch(address).then(() => "sent", () => "refused"), bait), "refused");
});

test("a new setting ends a long run, and the page answers meanwhile", async () => {
  const visit = await site.visit({ at: `${site.address}#plain` });
  const ended = new Promise((resolve) => visit.page.once("workerdestroyed", resolve));
  await visit.set("tolerance", "0.00001");
  await visit.beginUpload({ "large.svg": largeDrawing() });
  assert.ok(await visit.page.$('#result[aria-busy="true"] #download[aria-disabled="true"]'));
  await visit.set("tolerance", "0.5");
  await ended;
  assert.equal((await visit.facts()).Tolerance, "0.5 units");
  assert.ok((await visit.download()).bytes.equals((await visit.runCommand()).outputs["large_plain.svg"]));
});
