"""A release writes what the native program writes, and says the same."""

import itertools
import os
import random
import subprocess
from pathlib import Path

from cli.harness import PROGRAM, ROOT, TESTDATA, Case, svg

NATIVE = os.environ["PATHFLAT_NATIVE"]
FOLDERS = [TESTDATA, ROOT / "docs", *map(Path, filter(None, os.environ["PATHFLAT_DRAWINGS"].split(os.pathsep)))]
FONTS = ["--font", "/usr/share/fonts/truetype/liberation", "--no-system-fonts"]


def scatter(seed):
    """Shapes on a coarse grid and at round angles, where ties let a last bit or the order of a sort show."""
    choose = random.Random(seed)
    def n(most=20):
        return 5 * choose.randint(1, most)
    def shape():
        outline = choose.choice([f'circle cx="{n()}" cy="{n()}" r="{n(4)}"', f'ellipse cx="{n()}" cy="{n()}" rx="{n(4)}" ry="{n(4)}"',
                                 f'rect x="{n()}" y="{n()}" width="{n(6)}" height="{n(6)}" rx="{n(2) - 5}"',
                                 f'path d="M{n()} {n()}C{n()} {n()} {n()} {n()} {n()} {n()}A{n()} {n()} 30 0 1 {n()} {n()}"'])
        return (f'<{outline} transform="rotate({15 * choose.randint(0, 6)} 50 50)" fill="oklch(0.6 0.1 {n(70)})" '
                f'stroke="#000" stroke-linejoin="round" stroke-dasharray="{choose.choice(["none", "7 2"])}"/>')
    return svg("".join(shape() for _ in range(12)) + '<text x="5" y="50" font-size="9" font-weight="900" style="text-transform:uppercase">fi AV é\u0436 \u05d0\u05d1</text>')


class SameBytes(Case):
    def compare(self, folder, *options, output="out/"):
        results = []
        for program in NATIVE, PROGRAM:
            out = self.folder / "out"
            done = subprocess.run([program, folder, "-o", output, *options], cwd=self.folder, capture_output=True)
            results.append({"status": done.returncode, "messages": done.stderr.decode().splitlines()}
                           | {name: (out / name).read_bytes() for name in self.files("out")})
            subprocess.run(["rm", "-rf", out], check=True)
        native, found = results
        self.assertGreater(len(native), 2, native["messages"])
        self.assertEqual(found["messages"], native["messages"])
        self.assertEqual(sorted(name for name in native | found if native.get(name) != found.get(name)), [], (folder, options))

    def test_real_drawings(self):
        for folder in FOLDERS:
            kinds = [kind for kind in ("svg", "xaml") if any(folder.rglob(f"*.{kind}"))]  # together their outputs may clash
            self.assertTrue(kinds, f"{folder} holds no drawing")
            for kind, options in itertools.product(kinds, ["-f svg", "-f json --to arcs --overlaps trim", "--for web"]):
                with self.subTest(folder=folder, kind=kind, options=options):
                    self.compare(folder, "--from", kind, *FONTS, *options.split())

    def test_last_digits(self):
        for seed in range(12):
            self.put(f"in/{seed}.svg", scatter(seed))
        for options in ("-f json -p 15", "-f json -p 15 --to conics", "-f json -p 15 --to cubics", "-f dxf --to arcs --overlaps trim",
                        "-f geojson --compact --strokes outline --overlaps weld", "-f json --mesh triangles",
                        "-f gcode --feed 500 --overlaps trim --drop-duplicates --join 0.1",
                        "-f hpgl --overlaps trim --hatch 3 --order travel", "-f gcode --overlaps weld --offset 0.5 --order cut --rotate 90",
                        "-f json --overlaps trim --compact -t 1 --mesh convex"):
            with self.subTest(options):
                self.compare("in", *FONTS, *options.split())

    def compare_on_scatter(self, *option_lists):
        for seed in range(4):
            self.put(f"in/{seed}.svg", scatter(seed))
        for options in option_lists:
            with self.subTest(options):
                self.compare("in", *FONTS, *options.split())

    def test_presets(self):
        self.compare_on_scatter("--for laser -f gcode --offset 0.1", "--for plotter -f hpgl", "--for vinyl -f dxf", "--for map",
                                "--for game", "--for font", "--for web")

    def test_curves_through_areas(self):
        self.compare_on_scatter("-f json -p 15 --to curves", "-f json -p 15 --to quadratics",
                                "-f json -p 12 --to cubics --strokes outline --overlaps weld --polygons",
                                "-f json --to conics --overlaps trim --offset 1 --crop", "-f json --to cubics --compact -t 0.5")

    def test_machines_and_maps(self):
        self.compare_on_scatter("-f hpgl --overlaps weld --fill-holes --blade 0.25 --overcut 1",
                                "-f gcode --overlaps trim --paper white --hatch 3 --hatch-link",
                                "-f geojson -p 12 --strokes drop --merge-by group --min-size 2 --geo 170,-20,200,60,mercator")

    def test_assets(self):
        self.compare_on_scatter("-f xaml --to curves", "-f xaml --dialect winui --to arcs", "-f android --to curves --strokes auto",
                                "-f json --minify", "--minify --fit-page 1 --style *{stroke-width:2}")
        for extension in "svg", "json", "axaml":
            with self.subTest(extension):
                self.compare("in", *FONTS, "--bundle", output=f"out/all.{extension}")
        subprocess.run([NATIVE, "in", *FONTS, "-f", "json", "--to", "curves", "-o", "json/"], cwd=self.folder, capture_output=True, check=True)
        self.compare("json", "--from", "json", "-p", "15")

    def test_compressed_output(self):
        self.put("in.svg", scatter(0))
        self.compare("in.svg", *FONTS, output="out/flat.svgz")

    def test_encodings(self):
        names = {"windows-1252": "é€", "iso-8859-2": "łő", "koi8-r": "слой", "windows-1255": "שָׁלוֹם", "windows-1258": "Vi\xea\u0323t",
                 "tis-620": "ชั้น", "macintosh": "å∂", "cp437": "░ü", "shift_jis": "層ｱ", "euc-jp": "層丂", "iso-2022-jp": "層a層",
                 "gb18030": "层ß😀", "big5": "圖層", "euc-kr": "층", "utf-16": "層😀", "utf-32": "層😀"}
        for encoding, name in names.items():
            text = f'<?xml version="1.0" encoding="{encoding}"?>' + svg(f'<g id="{name}"><circle id="{name}1" r="9"/></g>')
            self.put(f"in/{encoding}.svg", text.encode(encoding))
        self.put("in/invalid.svg", b'<?xml version="1.0" encoding="shift_jis"?>\n<svg id="\x81 "/>')
        self.put("in/short.svg", svg("").encode("utf-16")[:-1])
        self.put("in/unknown.svg", b'<?xml version="1.0" encoding="none"?><svg id="\xe9"/>')
        for options in "-f json", "-f dxf", "--keep-document":
            self.compare("in", *options.split())
