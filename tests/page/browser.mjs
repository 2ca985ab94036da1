// Drives the built page in Chromium, as a user would, and runs the native program beside it.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PAGE = process.env.PATHFLAT_PAGE ?? path.join(ROOT, "build/page");
const NATIVE = process.env.PATHFLAT_NATIVE ?? path.join(ROOT, "build/pathflat");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export const svg = (body, root = 'viewBox="0 0 100 100"') => `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;

/** About 5 MB of seeded curves. */
export function largeDrawing() {
  let seed = 1;
  const next = (most) => ((seed = (seed * 48271) % 2147483647) % (most * 100)) / 100;
  const curve = () => `c${Array.from({ length: 6 }, () => (next(12) - 6).toFixed(2)).join(" ")}`;
  const path = () => `<path d="M${next(2000)} ${next(2000)}${Array.from({ length: 7 }, curve).join("")}"/>`;
  return svg(`<g fill="none" stroke="black">${Array.from({ length: 19_500 }, path).join("\n")}</g>`, 'viewBox="0 0 2000 2000"');
}

/** A browser, and a server for the page that notes all that it is asked for. */
export async function start() {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url);
    const file = path.join(PAGE, path.basename(request.url) || "index.html");
    if (fs.existsSync(file)) response.writeHead(200, { "content-type": TYPES[path.extname(file)] }).end(fs.readFileSync(file));
    else response.writeHead(404).end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const browser = await puppeteer.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", ...(process.getuid() === 0 ? ["--no-sandbox"] : [])],
    protocolTimeout: 600_000,
  });
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pathflat-page-"));
  const address = `http://127.0.0.1:${server.address().port}/`;
  let last;
  return {
    address,
    requests,
    /** Closes the visit before. */
    async visit({ at = address, width = 1280, height = 800, scheme = "light", density = 1 } = {}) {
      await last?.close();
      const page = (last = await browser.newPage());
      page.setDefaultTimeout(240_000);
      await page.setViewport({ width, height, deviceScaleFactor: density });
      await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
      const visit = new Visit(page, fs.mkdtempSync(path.join(scratch, "visit-")));
      await page.goto(at);
      await visit.settle();
      return visit;
    },
    async stop() {
      await browser.close();
      server.close();
      fs.rmSync(scratch, { recursive: true });
    },
  };
}

class Visit {
  /** What the page threw, logged as an error, or put in a dialog. */
  complaints = [];

  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    page.on("pageerror", (error) => this.complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.complaints.push(message.text()));
    page.on("dialog", (dialog) => this.complaints.push(dialog.message()) && dialog.dismiss());
  }

  settle() {
    return this.page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'), { polling: "mutation" });
  }

  async click(selector) {
    await this.page.click(selector);
    await this.settle();
  }

  async choose(job, format) {
    await this.click(`[name=job][value=${job}]`);
    if (format) await this.click(`[name=format][value=${format}]`);
  }

  /** A flag's value is true or false. */
  async set(option, value) {
    const input = await this.page.$(`#set-${option}`);
    await input.evaluate((element, given) => {
      element[typeof given === "boolean" ? "checked" : "value"] = given;
      element.dispatchEvent(new Event("input", { bubbles: true }));
    }, value);
    await this.settle();
  }

  /** Saves the files where the command line will find them. */
  put(files) {
    return Object.entries(files).map(([name, content]) => {
      fs.writeFileSync(path.join(this.folder, name), content);
      return path.join(this.folder, name);
    });
  }

  async beginUpload(files) {
    await (await this.page.$("#picker")).uploadFile(...this.put(files));
    await this.page.waitForFunction(() => document.querySelector("#picker").value === "", { polling: 20 });
  }

  async upload(files) {
    await this.beginUpload(files);
    await this.settle();
  }

  text(selector) {
    return this.page.$eval(selector, (element) => element.textContent);
  }

  texts(selector) {
    return this.page.$$eval(selector, (elements) => elements.filter((element) => element.checkVisibility()).map((element) => element.textContent));
  }

  async facts() {
    const values = await this.texts("#facts dd");
    return Object.fromEntries((await this.texts("#facts dt")).map((title, i) => [title, values[i]]));
  }

  /** The box round the canvas's pixels of nearly this colour, and their count. */
  pixels(color) {
    return this.page.$eval(
      "#canvas",
      (canvas, wanted) => {
        const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const found = { count: 0, left: Infinity, top: Infinity, right: -1, bottom: -1 };
        for (let at = 0; at < data.length; at += 4) {
          if (data[at + 3] < 250 || wanted.some((channel, i) => Math.abs(data[at + i] - channel) > 24)) continue;
          const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
          Object.assign(found, { count: found.count + 1, left: Math.min(found.left, x), top: Math.min(found.top, y), right: Math.max(found.right, x), bottom: y });
        }
        return found;
      },
      color,
    );
  }

  /** The file as the browser saves it. */
  async download() {
    const downloadPath = fs.mkdtempSync(path.join(this.folder, "../download-"));
    const session = await this.page.browser().target().createCDPSession();
    await session.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath, eventsEnabled: true });
    const ended = new Promise((resolve) => session.on("Browser.downloadProgress", ({ state }) => state !== "inProgress" && resolve()));
    if (await this.page.$('#download[aria-disabled="true"]')) throw new Error(`there is no download: ${await this.text("#messages")}`);
    await this.page.focus("#download");
    await this.page.keyboard.press("Enter");
    await ended;
    await session.detach();
    const [name] = fs.readdirSync(downloadPath);
    return { name, bytes: fs.readFileSync(path.join(downloadPath, name)) };
  }

  /** Gives the command line that is shown to a shell. Returns what it printed, and the files that it made. */
  async runCommand() {
    const files = () => fs.readdirSync(this.folder, { recursive: true }).filter((name) => fs.statSync(path.join(this.folder, name)).isFile());
    const before = files();
    const env = { ...process.env, PATH: `${path.dirname(NATIVE)}:${process.env.PATH}` };
    const { status, stderr } = spawnSync("sh", ["-c", await this.text("#command")], { cwd: this.folder, env, encoding: "utf8" });
    const made = files().filter((name) => !before.includes(name));
    const outputs = Object.fromEntries(made.map((name) => [name, fs.readFileSync(path.join(this.folder, name))]));
    for (const name of made) fs.rmSync(path.join(this.folder, name));
    return { status, stderr, outputs };
  }
}
