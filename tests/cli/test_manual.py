"""Every command of the manual runs as it is written, and every link leads somewhere."""

import os
import re
import shutil
import subprocess

from cli.harness import BUILD, HANG_SECONDS, NATIVE, ROOT, TESTDATA, Case, only_on, svg

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.S | re.M)
CALL = re.compile(r"(?:^|[\s|(/\\])pathflat [^\n]|^\./dev ", re.M)
# What builds and installs has tests of its own, in tests/package and tests/release. Here ./dev must know the word.
PRELUDE = f"""
./dev() {{ if [[ $1 == run ]]; then pathflat "${{@:2}}"; else grep -q "^  $1 " '{ROOT}/dev'; fi; }}
./pathflat() {{ pathflat "$@"; }}
npx() {{ "$@"; }}
sudo() {{ :; }}
npm() {{ :; }}
tar() {{ :; }}
"""


def commands_of(text):
    """The config files that the page gives, and its shell commands, in order: as (file name or None, text)."""
    position, name = 0, None
    for block in [*BLOCK.finditer(text), None]:
        prose = text[position:block.start() if block else None]
        name = [name, *re.findall(r"`([\w-]+\.toml)`", prose)][-1]
        for command in re.findall(r"`(?:npx |\./|\.\\)?(pathflat [^`]+)`", prose):
            yield None, command.replace("\n", " ").replace("\\|", "|")
        if block:
            position = block.end()
            language, code = block.groups()
            if language == "toml":
                yield name or "unnamed.toml", code
                yield None, f"pathflat --config {name or 'unnamed.toml'} --show-config"
            elif language == "sh" and CALL.search(code) and not code.startswith("#!"):  # test_docs.py runs the hook
                yield None, code


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text()), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Manual(Case):
    def reader_s_folder(self, name):
        """With the drawings that the manual names."""
        folder = self.folder / name
        for source, place in ((TESTDATA, "."), (TESTDATA, "testdata"), (TESTDATA / "recipes", ".")):
            shutil.copytree(source, folder / place, dirs_exist_ok=True)
        for place in ("art", "icons"):
            (folder / place).mkdir(exist_ok=True)
            for drawing in ("badge.svg", "recipes/rocket.svg"):
                shutil.copy(TESTDATA / drawing, folder / place)
        (folder / "icons.svg").write_text(svg('<symbol id="home" viewBox="0 0 9 9"><path d="M0 9L4 0L9 9Z"/></symbol>'))
        (folder / "MyApp").mkdir()
        shutil.copy(TESTDATA / "icons.xaml", folder / "MyApp/App.xaml")
        return folder

    def run_command(self, command, folder):
        # Inkscape's single-line fonts are stood in for by ours.
        command = command.replace("/usr/share/inkscape/extensions/svg_fonts", "fonts/sticks.svg")
        command = command.replace("EMS Readability", "Test Sticks")
        # A file that stands for the reader's own gets a drawing.
        for name, extension in re.findall(r"pathflat +([\w/-]+\.(svg|xaml|axaml))\b", command):
            if not (folder / name).exists():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(TESTDATA / ("badge.svg" if extension == "svg" else "features.xaml"), folder / name)
        environment = {"PATH": f"{BUILD}:{os.environ['PATH']}", "HOME": str(folder)}
        done = subprocess.run(["bash", "-eo", "pipefail", "-c", PRELUDE + command], cwd=folder, env=environment,
                              stdin=subprocess.DEVNULL, capture_output=True, timeout=HANG_SECONDS)
        self.assertEqual(done.returncode, 0, done.stderr.decode())

    @only_on(NATIVE)
    def test_every_command_runs(self):
        count = 0
        for number, page in enumerate(PAGES):
            steps = list(commands_of(page.read_text()))
            folder = self.reader_s_folder(str(number)) if steps else self.folder
            for name, text in steps:
                if name:
                    (folder / name).write_text(text)
                    continue
                count += 1
                with self.subTest(page=page.name, command=text):
                    self.run_command(text, folder)
        self.assertGreater(count, 20)

    def test_every_link_leads_somewhere(self):
        broken = []
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
            for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)', prose):
                path, _, anchor = link.partition("#")
                target = page.parent / path if path else page
                if not target.exists() or (anchor and anchor not in anchors_of(target)):
                    broken.append(f"{page.relative_to(ROOT)}: {link}")
        self.assertFalse(broken, "\n".join(broken))

    def test_the_index_has_every_page(self):
        index = (ROOT / "docs/README.md").read_text()
        names = [page.relative_to(ROOT / "docs").as_posix() for page in PAGES if page.name != "README.md"]
        self.assertEqual([name for name in names if f"({name})" not in index], [])

    def test_the_reference_has_every_option(self):
        listed = set(re.findall(r"--[a-z][a-z-]+", (ROOT / "docs/reference/options.md").read_text()))
        options = set(re.findall(r"^  (?:-\w,|   ) (--[a-z-]+)", self.pathflat("--help").out, re.M))
        self.assertEqual(listed, options)
