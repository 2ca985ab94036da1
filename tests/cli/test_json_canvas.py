"""The manual's function draws our JSON as Chromium draws the original."""

import base64
import json
import re
import shutil
import subprocess
import unittest

from cli.harness import NATIVE, ROOT, TESTDATA, Case, only_on, svg

PICTURES = [
    (TESTDATA / "badge.svg").read_text(),
    svg('<linearGradient id="a" gradientTransform="skewX(20)"><stop stop-color="red"/>'
        '<stop offset="1" stop-color="blue" stop-opacity=".3"/></linearGradient>'
        '<radialGradient id="b" fx=".3"><stop stop-color="yellow"/><stop offset="1" stop-color="green"/>'
        '</radialGradient>'
        '<rect x="8" y="8" width="84" height="36" fill="url(#b)" stroke="url(#a)" stroke-width="10" '
        'paint-order="stroke"/>'
        '<ellipse cx="50" cy="75" rx="45" ry="20" fill="url(#a)" fill-opacity=".8"/>'),
    svg('<rect width="100" height="50" fill="yellow"/><g opacity=".5"><circle cx="30" cy="50" r="28" fill="red"/>'
        '<g opacity=".5"><circle cx="50" cy="50" r="28" fill="blue"/></g></g>'
        '<circle cx="75" cy="45" r="24" fill="cyan" style="mix-blend-mode:multiply"/>'),
    svg('<path d="M10 10H90V60H10ZM30 25H70V45H30Z" fill-rule="evenodd"/>'
        '<path d="M10 90L50 70L90 90" fill="none" stroke="currentColor" '
        'stroke-width="9" stroke-dasharray="20 5"/>'),
]

# The original gets from its root the colour that the function is given.
PAGE = """<!doctype html><script>
%s
onload = () => document.body.textContent = "shares " + JSON.stringify(%s.map((drawing, i) => {
  const [expected, found] = [0, 1].map(() => new OffscreenCanvas(200, 200).getContext("2d"));
  for (const context of [expected, found]) context.fillStyle = "white", context.fillRect(0, 0, 200, 200);
  expected.drawImage(document.images[i], 0, 0, 200, 200);
  const [x, y, width, height] = drawing.viewBox;
  found.scale(200 / width, 200 / height);
  found.translate(-x, -y);
  draw(found, drawing.shapes, "teal");
  const [a, b] = [expected, found].map(context => context.getImageData(0, 0, 200, 200).data);
  const share = test => a.filter(test).length / a.length;
  return [share(value => value < 200), share((value, at) => Math.abs(value - b[at]) > 40)];
}));
</script><body>%s"""


@only_on(NATIVE)
@unittest.skipUnless(shutil.which("chromium"), "needs Chromium")
class Canvas(Case):
    def test_the_function_in_the_manual(self):
        manual = (ROOT / "docs/reference/json.md").read_text()
        (function,) = re.findall(r"```js\n(.*?)```", manual, re.S)
        (options,) = re.findall(r"pathflat badge.svg (--minify.*) -o", manual)
        drawings = [self.document(picture, *options.split()) for picture in PICTURES]
        themed = (picture.replace("<svg ", '<svg fill="teal" color="teal" preserveAspectRatio="none" ',
                                  1) for picture in PICTURES)
        encoded = (base64.b64encode(each.encode()).decode() for each in themed)
        images = "".join(f'<img src="data:image/svg+xml;base64,{each}">' for each in encoded)
        page = self.put("page.html", PAGE % (function, json.dumps(drawings), images))
        command = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", f"--user-data-dir={self.folder}/profile",
                   "--dump-dom"]
        out = subprocess.run([*command, page.as_uri()], capture_output=True, text=True, timeout=300, check=True).stdout
        shares = json.loads(re.search(r"shares (\[\[.*?\]\])", out)[1])
        self.assertEqual(len(shares), len(PICTURES))
        for painted, wrong in shares:
            self.assertGreater(painted, 0.05)
            self.assertLess(wrong, 0.003, shares)
