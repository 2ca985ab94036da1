"""Has a XAML runtime judge pathflat, by comparing its pictures with Chromium's.

Reading: the runtime draws a XAML file, and Chromium the SVG that pathflat makes of it.
Writing: Chromium draws an SVG file, and the runtime the XAML that pathflat makes of it.
Without files, both are done on seeded ones. A file passes if it looks the same, or gets a warning.
"""
import argparse
import collections
import json
import re
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image, ImageFilter
from shapely.geometry import MultiLineString

sys.dont_write_bytecode = True
import seeded_svg  # noqa: E402
import seeded_xaml  # noqa: E402
from runtimes import Job, Runtime, draw_in_chromium  # noqa: E402

KEYS_A_FILE = 12
X_KEY = "{http://schemas.microsoft.com/winfx/2006/xaml}Key"


@dataclass
class Case:
    subject: str
    name: str
    job: Job
    svg: Path
    warning: str


def share_wrong(first, second):
    """Of the pixels, those that are more than 40 of 255 beyond all nine at that place in the other picture."""
    def beyond(picture, other):
        own = np.asarray(picture, np.int16)
        darkest = np.asarray(other.filter(ImageFilter.MinFilter(3)))
        lightest = np.asarray(other.filter(ImageFilter.MaxFilter(3)))
        return ((own < darkest.astype(np.int16) - 40) | (own > lightest.astype(np.int16) + 40)).any(axis=2)
    wrong = beyond(first, second) | beyond(second, first)
    wrong[[0, -1]] = wrong[:, [0, -1]] = False  # the page's own edge is rounded to pixels in two ways
    return wrong.mean()


def figures_of(data):
    """Of path data that has only lines, as WPF spells it."""
    for figure in data.split("M")[1:]:
        numbers = [float(number) for number in re.findall(r"-?[\d.]+(?:E[-+]?\d+)?", figure)]
        points = list(zip(numbers[::2], numbers[1::2]))
        yield points + points[:1] if "z" in figure else points


class Judge:
    def __init__(self, arguments):
        self.program = arguments.program.resolve()
        self.dialect = arguments.dialect or arguments.runtime
        self.to = arguments.to
        home = arguments.folder or self.program.parent / "xaml"
        self.runtime = Runtime(arguments.runtime, home.resolve())
        self.folder = home.resolve() / f"{arguments.runtime}-run"
        shutil.rmtree(self.folder, ignore_errors=True)
        (self.folder / "differing").mkdir(parents=True)
        self.cases = []

    def pathflat(self, *arguments):
        """Its output, and its first warning."""
        done = subprocess.run([self.program, *arguments], capture_output=True, text=True, check=True)
        return done.stdout, next((line for line in done.stderr.splitlines() if "warning:" in line), "")

    def put(self, name, content):
        (self.folder / name).write_text(content)
        return self.folder / name

    def add_xaml(self, subject, file):
        data = file.read_bytes()
        text = data.decode("utf-16" if data.startswith(b"\xff\xfe") else "utf-8-sig")
        # The program's own class is not here.
        loadable = self.put(f"{len(self.cases)}.xaml", re.sub(r'<\?xml.*?\?>|\sx:Class="[^"]*"', "", text))
        drawings = [json.loads(line) for line in self.pathflat(file, "-f", "json")[0].splitlines()]
        for drawing in drawings[::-(-len(drawings) // KEYS_A_FILE)]:
            key, view = drawing.get("key") or "", drawing["viewBox"]
            if min(view[2:]) <= 0:
                continue
            is_bare = key and not any(shape["fill"] or shape["stroke"] for shape in drawing["shapes"])
            svg, warning = self.pathflat(file, "--strokes", "auto", "-t", "0.01%", *(["--select", key] if key else []),
                                         *(["--fill", "black"] if is_bare else []))
            self.cases.append(Case(f"reading {subject}", f"{file.stem} {key}".strip(), Job(loadable, view, key),
                                   self.put(f"{len(self.cases)}.svg", svg), warning))

    def add_svg(self, subject, file):
        text, warning = self.pathflat(file, "-f", "xaml", "--dialect", self.dialect, "--to", self.to,
                                      "--strokes", "auto")
        root = ET.fromstring(text)
        key = root[-1].get(X_KEY, "")
        page = json.loads(self.pathflat(file, "-f", "json")[0])
        canvas = root.find(".//{*}Canvas")
        size = page["sizeMm"] if canvas is None else map(canvas.get, ["Width", "Height"])
        job = Job(self.put(f"{len(self.cases)}.xaml", text), (0, 0, *map(float, size)), key)
        self.cases.append(Case(f"writing {subject}", file.stem, job, file, warning))

    def verdict(self, case, drawn, expected):
        if isinstance(drawn, str):
            print(f"{case.name}: refused: {drawn.splitlines()[0][:150]}")
            return "refused"
        wrong = share_wrong(drawn, expected)
        if wrong <= 0.0005:
            return "same"
        print(f"{case.name}: {wrong:.2%} of pixels differ {case.warning.partition('warning:')[2]}")
        both = Image.fromarray(np.hstack([drawn, expected]))
        both.save(self.folder / "differing" / (re.sub(r"\W", "-", case.name) + ".png"))
        return "warned" if case.warning else "different"

    def compare_flattenings(self):
        """WPF puts cubics in place of an arc, which stray by up to 0.027% of its radius. Returns whether all agree."""
        shares = []
        for number, case in enumerate(self.cases):
            theirs = self.folder / "pictures" / f"{number}.path"
            if case.subject in ("reading arcs", "reading language") and theirs.exists():
                ours = self.pathflat(case.job.file, "-f", "path", "-t", "0.001")[0].replace("Z", "z")
                a, b = (MultiLineString([figure for figure in figures_of(data) if len(set(figure)) > 1])
                        for data in (ours, theirs.read_text()))
                shares.append(a.hausdorff_distance(b) / max(a.bounds[2] - a.bounds[0], a.bounds[3] - a.bounds[1]))
        if shares:
            print(f"GetFlattenedPathGeometry of {len(shares)} paths is within {max(shares):.4%} of their size")
        return all(share < 0.0003 for share in shares)

    def run(self):
        drawn = self.runtime.draw([case.job for case in self.cases], self.folder / "pictures")
        expected = draw_in_chromium([(case.svg, case.job.size) for case in self.cases], self.folder)
        counts = collections.defaultdict(collections.Counter)
        for case, *pictures in zip(self.cases, drawn, expected):
            counts[case.subject][self.verdict(case, *pictures)] += 1
        verdicts = ["same", "warned", "different", "refused"]
        print(f"\n{self.runtime.name:24}" + "".join(f"{verdict:>10}" for verdict in verdicts))
        for subject, count in {**counts, "all": sum(counts.values(), collections.Counter())}.items():
            print(f"{subject:24}" + "".join(f"{count[verdict]:10}" for verdict in verdicts))
        print(f"The runtime's picture is on the left in {self.folder / 'differing'}")
        failures = sum(count["different"] + count["refused"] for count in counts.values())
        return self.compare_flattenings() and failures == 0


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("program", type=Path)
    parser.add_argument("runtime", nargs="?", choices=["avalonia", "wpf"], default="avalonia")
    parser.add_argument("--files", nargs="+", type=Path, default=[], help="XAML to read, or SVG to write")
    parser.add_argument("--seeds", type=int, default=12, help="files for each subject")
    parser.add_argument("--only", default="", help="a pattern for the subjects, such as reading or pens")
    parser.add_argument("--to", default="curves")
    parser.add_argument("--dialect", help="to write; WPF can also load winui")
    parser.add_argument("--folder", type=Path, help="for builds and pictures. Default: xaml beside the program")
    arguments = parser.parse_args()
    judge = Judge(arguments)
    for file in arguments.files:
        (judge.add_svg if file.suffix == ".svg" else judge.add_xaml)("files", file)
    seeds = 0 if arguments.files else arguments.seeds
    for subject, seed, text in seeded_xaml.documents(arguments.runtime, seeds):
        if re.search(arguments.only, f"reading {subject}"):
            judge.add_xaml(subject, judge.put(f"{subject}-{seed}.xaml", text))
    for subject, seed, text in seeded_svg.documents(seeds):
        if re.search(arguments.only, f"writing {subject}"):
            judge.add_svg(subject, judge.put(f"{subject}-{seed}.svg", text))
    return 0 if judge.run() else 1


if __name__ == "__main__":
    sys.exit(main())
