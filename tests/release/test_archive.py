"""What every file of a release holds, and that it needs nothing else."""

import json
import os
import shutil
import subprocess
from pathlib import Path

from cli.harness import LINUX, PROGRAM, TESTDATA, WINDOWS, Case, only_on, svg, xaml

UNPACKED = Path(os.environ["PATHFLAT_UNPACKED"])


class Archive(Case):
    def test_the_readme_s_first_conversion(self):
        shutil.copy(TESTDATA / "badge.svg", self.folder)
        self.pathflat("badge.svg", "-o", "badge.json")
        subprocess.run([os.environ["PATHFLAT_NATIVE"], "badge.svg", "-o", "badge.json", "--check"], cwd=self.folder, check=True)

    def test_the_manual_and_the_licences_are_there(self):
        for name in "README.md", "docs/reference/options.md", "licenses/harfbuzz.txt", "licenses/tomlplusplus.txt", "licenses/common/LGPL-2.1":
            self.assertGreater((UNPACKED / name).stat().st_size, 500)

    def test_fonts_are_found_in_the_user_s_folder(self):
        text = svg('<text y="50" font-family="Blocks">A</text>')
        self.assertIn("was not found", self.pathflat(stdin=text).err)
        font = next(TESTDATA.rglob("[Bb]locks*.ttf"))
        self.put("données/fonts/deep/a.ttf", font.read_bytes())
        found = self.pathflat(stdin=text, env=os.environ | {"XDG_DATA_HOME": str(self.folder / "données")})
        self.assertEqual((found.err, found.out), ("", self.pathflat("--font", font, stdin=text).out))

    def test_fonts_and_resources_have_unicode_names(self):
        self.put("шрифт/層.ttf", (TESTDATA / "fonts/blocks.ttf").read_bytes())
        for font in "шрифт", "шрифт/層.ttf":
            self.shapes(svg('<text y="50" font-family="Blocks">A</text>'), "--no-system-fonts", "--font", font)
        self.put("é/層.xaml", '<ResourceDictionary><Geometry x:Key="k">M0,0H7</Geometry></ResourceDictionary>')
        self.put("é/ü/a.xaml", xaml('<Canvas.Resources><ResourceDictionary Source="../層.xaml"/></Canvas.Resources><Path Data="{StaticResource k}" Stroke="Red"/>'))
        for resources in "é", "é/層.xaml":
            self.assertEqual(self.pathflat("é/ü/a.xaml", "--resources", resources, "-f", "path", "--strict").out, "M0 0L7 0\n")

    def test_standard_input_may_be_a_file(self):
        with open(self.put("a.path", "M0 0H7")) as file:
            self.assertEqual(subprocess.check_output([PROGRAM, "-f", "path"], stdin=file), b"M0 0L7 0\n")

    @only_on(*LINUX)
    def test_it_runs_in_an_empty_root(self):
        shutil.copy(UNPACKED / "pathflat", self.folder)
        shutil.copy("/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf", self.folder / "a.ttf")
        self.put("a.svg", ('<?xml version="1.0" encoding="shift_jis"?>' + svg('<text id="層" y="50" font-family="Arial">A</text>')).encode("shift_jis"))
        command = ["/pathflat", "a.svg", "--font", "a.ttf", "-o", "a.json"]
        if "aarch64" in os.environ["PATHFLAT_TARGET"]:
            command.insert(0, "/" + Path(shutil.copy("/usr/bin/qemu-aarch64-static", self.folder)).name)
        subprocess.run(["unshare", "--map-root-user", f"--root={self.folder}", *command], check=True)
        (shape,) = json.loads((self.folder / "a.json").read_text())["shapes"]
        self.assertEqual((shape["id"], len(shape["polylines"])), ("層", 2))

    @only_on(WINDOWS)
    def test_it_loads_only_libraries_of_windows(self):
        listing = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", UNPACKED / "pathflat.exe"], text=True)
        needed = {line.split()[-1].lower() for line in listing.splitlines() if "DLL Name" in line}
        self.assertEqual(needed, {"advapi32.dll", "kernel32.dll", "msvcrt.dll", "shell32.dll"})
