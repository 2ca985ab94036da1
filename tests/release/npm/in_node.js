import { readFileSync } from "node:fs";
import * as pathflat from "pathflat";
import { check } from "./checks.js";

console.log(JSON.stringify(check(pathflat, readFileSync("drawing.svg"), readFileSync("font.ttf"))));
