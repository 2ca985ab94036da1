const { readFileSync } = require("node:fs");
const { bundle, convert, PathflatError } = require("pathflat");

import("./checks.js").then(({ check }) => {
  // @ts-expect-error: a class with a private constructor is not that of the other kind of module
  console.log(JSON.stringify(check({ bundle, convert, PathflatError }, readFileSync("drawing.svg"), readFileSync("font.ttf"))));
});
