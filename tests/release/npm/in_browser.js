import { bundle, convert, PathflatError } from "pathflat";
import { check } from "./checks.js";

const test = `http://127.0.0.1:${location.search.slice(1)}`;
const bytesOf = async (name) => new Uint8Array(await (await fetch(`${test}/${name}`)).arrayBuffer());

Promise.all(["drawing.svg", "font.ttf"].map(bytesOf))
  .then(([drawing, font]) => check({ bundle, convert, PathflatError }, drawing, font))
  .catch((error) => error.stack)
  .then((result) => fetch(`${test}/result`, { method: "POST", body: JSON.stringify(result) }));
