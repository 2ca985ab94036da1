"""Packs a built program with its manual and the licences of what it links."""

import gzip
import os
import re
import shutil
import tarfile
import zipfile
from pathlib import Path
from time import gmtime

import debian
import javascript
from commands import PROJECT, output_of

VERSION = re.findall(r"project\(pathflat VERSION (\S+)", (PROJECT / "CMakeLists.txt").read_text())[0]
OUT = PROJECT / "build/release"
SOURCE_ARCHIVE = f"pathflat-{VERSION}-source.tar.gz"

# What the compiler links in, by the Debian package that has its licence.
RUNTIMES = {"linux-x86_64": {"glibc": "libc6", "gcc": "libgcc-s1"},
            "linux-aarch64": {"glibc": "libc6", "gcc": "libgcc-s1"},
            "windows-x86_64": {"mingw-w64": "mingw-w64-common", "gcc": "libgcc-s1"},
            "npm": {"emscripten": "emscripten"}}

NOTICE = f"""pathflat {VERSION} has the libraries below linked in. The licence of each is in this folder, and common/ has
the texts that those refer to.

{{libraries}}

Portions of this software are copyright (C) The FreeType Project (www.freetype.org). All rights reserved. FreeType is
used under the FreeType License. The tables of character encodings were made with the GNU C Library.

FriBidi and, on Linux, the GNU C Library are under the GNU Lesser General Public License, version 2.1 or later. You may
modify this program for your own use, link it with other versions of them, and reverse engineer it to debug such changes.
{SOURCE_ARCHIVE} has their source and pathflat's, and docs/reference/install.md says how to link again.
Whoever passes on this program must offer that file with it.
"""


def add_licences(target: str, folder: Path) -> None:
    files = {}
    for name in debian.SOURCE_PACKAGES:
        version = output_of("dpkg-parsechangelog", "-S", "Version", cwd=debian.SOURCES / name)
        files[name, version] = debian.SOURCES / name / "debian/copyright"
    for package in debian.HEADER_PACKAGES:
        files[package.removeprefix("lib").removesuffix("-dev"), debian.installed_version(package)] = Path("/usr/share/doc", package, "copyright")
    for name, package in RUNTIMES[target].items():
        root = debian.EMSCRIPTEN_ROOT if target == "npm" else Path("/")
        version = output_of("dpkg-query", f"--admindir={root}/var/lib/dpkg", "-W", "-f", "${source:Version}\n", package)
        files[name, version.split()[0]] = root / "usr/share/doc" / package / "copyright"
    (folder / "common").mkdir(parents=True)
    for (name, _), file in files.items():
        shutil.copyfile(file, folder / f"{name}.txt")
        for common in Path("/usr/share/common-licenses").iterdir():
            if re.search(rf"common-licenses/{re.escape(common.name)}(?![-.]?\d)", file.read_text()):
                shutil.copyfile(common, folder / "common" / common.name)
    (folder / "README.txt").write_text(NOTICE.format(libraries="\n".join(f"  {name} {version}" for name, version in files)))


def pack(folder: Path, archive: Path) -> Path:
    """With fixed times and owners, so that the same files give the same archive."""
    time = int(os.environ.get("SOURCE_DATE_EPOCH", 946684800))
    files = {str(file.relative_to(folder.parent)): file for file in sorted(folder.rglob("*")) if file.is_file()}
    if archive.suffix == ".zip":
        with zipfile.ZipFile(archive, "w") as packed:
            for name, file in files.items():
                entry = zipfile.ZipInfo(name, date_time=gmtime(time)[:6])
                entry.external_attr = file.stat().st_mode << 16
                packed.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
        return archive
    with gzip.GzipFile(archive, "wb", mtime=time) as compressed, tarfile.open(fileobj=compressed, mode="w") as tar:
        for name, file in files.items():
            member = tarfile.TarInfo(name)
            member.size, member.mtime, member.mode = file.stat().st_size, time, 0o755 if os.access(file, os.X_OK) else 0o644
            with file.open("rb") as content:
                tar.addfile(member, content)
    return archive


def make_archive(target: str, built: Path, manual: Path, scratch: Path) -> Path:
    folder = scratch / ("package" if target == "npm" else f"pathflat-{VERSION}-{target}")
    shutil.copytree(PROJECT / "docs", folder / "docs")
    shutil.copy(PROJECT / "README.md", folder)
    add_licences(target, folder / "licenses")
    if target == "npm":
        javascript.add_package(built, manual, folder, VERSION)
        return pack(folder, OUT / f"pathflat-{VERSION}.tgz")
    if target.startswith("windows"):
        shutil.copy(built / "pathflat.exe", folder)
        return pack(folder, OUT / f"{folder.name}.zip")
    for file in built / "pathflat", manual / "pathflat.1", manual / "pathflat.bash", manual / "_pathflat":
        shutil.copy(file, folder)
    return pack(folder, OUT / f"{folder.name}.tar.gz")


def make_page(built: Path, folder: Path) -> Path:
    javascript.build_page(built, folder)
    add_licences("npm", folder / "licenses")
    shutil.copyfile(PROJECT / "node_modules/fflate/LICENSE", folder / "licenses/fflate.txt")
    return folder


def make_page_archive(built: Path, scratch: Path) -> Path:
    folder = make_page(built, scratch / f"pathflat-{VERSION}-page")
    return pack(folder, OUT / f"{folder.name}.zip")


def make_source_archive(scratch: Path) -> Path:
    """What the LGPL asks for a program that is linked statically."""
    folder = scratch / f"pathflat-{VERSION}"
    for name in "src", "tests", "testdata", "docs":
        shutil.copytree(PROJECT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in "CMakeLists.txt", "README.md", "dev", "package.json", "package-lock.json", "tsconfig.json", ".npmrc":
        shutil.copy(PROJECT / name, folder)
    for package in debian.source_package("fribidi"), debian.glibc_source():
        shutil.copytree(package, folder / "lgpl", dirs_exist_ok=True)
    return pack(folder, OUT / SOURCE_ARCHIVE)
