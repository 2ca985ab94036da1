// node build.mjs MODULES OUT: bundles the page with the npm package's modules. ./dev page runs it.
// The result is a classic script with the workers inside it, so the page also opens from a folder, with no server.
import { copyFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [modules, out] = process.argv.slice(2).map((name) => path.resolve(name));
const here = path.dirname(fileURLToPath(import.meta.url));

/** @type {import("esbuild").BuildOptions} */
const common = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  target: ["es2022", "chrome111", "firefox121", "safari16.4"],
  alias: { pathflat: modules },
  tsconfigRaw: {},
  logLevel: "warning",
};

/** @param {string} entry */
async function sourceOf(entry) {
  const { outputFiles } = await build({ ...common, entryPoints: [entry], write: false });
  return JSON.stringify(outputFiles[0].text);
}

await build({
  ...common,
  entryPoints: { page: "main.ts", style: "style.css" },
  outdir: out,
  loader: { ".svg": "text", ".xaml": "text" },
  define: { CONVERT_WORKER: await sourceOf("convert/worker.ts"), PAINT_WORKER: await sourceOf("view/worker.ts") },
});
for (const name of ["index.html", "icon.svg"]) copyFileSync(path.join(here, name), path.join(out, name));
