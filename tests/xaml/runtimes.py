"""The programs that draw the pictures: Avalonia, WPF under Wine, and Chromium."""
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

HERE = Path(__file__).resolve().parent
SIDE = 400


@dataclass
class Job:
    """A picture of a XAML file: the part of its plane in `view`, or the whole of an image."""
    file: Path
    view: tuple
    key: str = ""

    @property
    def size(self):
        return size_for(*self.view[2:])


def size_for(width, height):
    return tuple(max(1, round(SIDE * side / max(width, height))) for side in (width, height))


class Runtime:
    def __init__(self, name, folder):
        """Builds the small program of that name in the folder, unless it is there and newer than its sources."""
        self.name, self.folder = name, folder
        self.extension = ".axaml" if name == "avalonia" else ".xaml"
        self.environment = {**os.environ, "DOTNET_CLI_TELEMETRY_OPTOUT": "1", "AVALONIA_TELEMETRY_OPTOUT": "1",
                            "WINEPREFIX": str(folder / "wine"), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mshtml="}
        built = folder / name / "judge.dll"
        newest = max(source.stat().st_mtime for source in [HERE / "Job.cs", *(HERE / name).iterdir()])
        if not built.exists() or newest > built.stat().st_mtime:
            if not shutil.which("dotnet"):
                raise SystemExit("this needs the .NET SDK 10")
            subprocess.run(["dotnet", "build", HERE / name, "--nologo", "--disable-build-servers", "-v", "quiet",
                            "--artifacts-path", folder / f"{name}-parts", f"-p:OutDir={built.parent}/"],
                           check=True, env=self.environment)
            built.touch()
        self.command = ["dotnet", built] if name == "avalonia" else ["wine", built.with_suffix(".exe")]
        if name == "wpf":  # it makes hidden windows, for which this driver needs no screen
            subprocess.run(["wine", "reg", "add", r"HKCU\Software\Wine\Drivers", "/v", "Graphics", "/d", "null", "/f"],
                           check=True, env=self.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def draw(self, jobs, folder):
        """For each job a picture, or the runtime's reason for refusing it. The files are numbered in the folder."""
        folder.mkdir(parents=True)
        pictures = [folder / f"{number}.png" for number in range(len(jobs))]
        rows = ([job.file.resolve(), job.key, picture, *job.size, *job.view] for job, picture in zip(jobs, pictures))
        (folder / "jobs.tsv").write_text("".join("\t".join(map(str, row)) + "\n" for row in rows))
        # Under Wine, WPF has hung on files with a Control, a Style or a merged file.
        subprocess.run([*self.command, folder / "jobs.tsv"], check=True, env=self.environment, stdin=subprocess.DEVNULL,
                       timeout=60 + 2 * len(jobs))
        errors = [picture.with_suffix(".error") for picture in pictures]
        return [error.read_text() if error.exists() else Image.open(picture).convert("RGB")
                for error, picture in zip(errors, pictures)]


def draw_in_chromium(files_and_sizes, folder):
    """Each SVG file as an image of that size, on white."""
    columns, rows = 8, 10
    pictures = []
    for first in range(0, len(files_and_sizes), columns * rows):
        sheet = [(file, i % columns * SIDE, i // columns * SIDE, *size)
                 for i, (file, size) in enumerate(files_and_sizes[first:first + columns * rows])]
        (folder / "sheet.html").write_text("".join(
            f'<img src="{file.resolve().as_uri()}" '
            f'style="position:absolute;left:{x}px;top:{y}px;width:{width}px;height:{height}px">'
            for file, x, y, width, height in sheet))
        flags = ["--headless", "--disable-gpu", "--hide-scrollbars", "--disable-background-networking",
                 "--disable-component-update"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")
        subprocess.run(["chromium", *flags, f"--user-data-dir={folder / 'profile'}",
                        f"--screenshot={folder / 'sheet.png'}",
                        f"--window-size={columns * SIDE},{sheet[-1][2] + 2 * SIDE}",
                        (folder / "sheet.html").as_uri()],
                       check=True, capture_output=True)
        whole = Image.open(folder / "sheet.png").convert("RGB")
        pictures += [whole.crop((x, y, x + width, y + height)) for _, x, y, width, height in sheet]
    return pictures
