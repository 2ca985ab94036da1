const { readFileSync } = require("node:fs");
const { bundle, convert, PathflatError } = require("pathflat");

import("./checks.js").then(({ check }) => {
  console.log(JSON.stringify(check({ bundle, convert, PathflatError }, readFileSync("drawing.svg"), readFileSync("font.ttf"))));
});
