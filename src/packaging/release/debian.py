"""Fetches what a release is made of from the Debian archive that this machine uses, into the cache."""

import functools
import os
import shutil
import subprocess
import sys
from pathlib import Path

from commands import CACHE, HERE, PROJECT, Word, announce, output_of, put, run
from make_case_tables import case_tables
from make_charset_tables import charset_tables

# They are of the machine's own suite, so that a release shapes text as the native build does.
SOURCE_PACKAGES = ["fmtlib", "tinyxml2", "zlib", "brotli", "harfbuzz", "freetype", "fribidi"]
# A library of headers alone is its own source.
HEADER_PACKAGES = {"libcli11-dev": "CLI", "libfast-float-dev": "fast_float", "libtomlplusplus-dev": "toml++",
                   "nlohmann-json3-dev": "nlohmann"}
EMSCRIPTEN_SUITE = "trixie"  # Debian 12's Emscripten has no C++20 library

SOURCES = CACHE / "sources"
EMSCRIPTEN_ROOT = CACHE / "emscripten"
AS_ROOT = [] if os.geteuid() == 0 else ["sudo"]


def installed_version(package: str) -> str:
    return output_of("dpkg-query", "-W", "-f", "${source:Version}", package)


@functools.cache
def archives() -> list[list[str]]:
    """The address and the suite of each, with updates first."""
    listed = output_of("apt-get", "indextargets", "--format", "$(REPO_URI) $(RELEASE)", "Origin: Debian", "Component: main")
    return sorted((line.split() for line in set(listed.splitlines())), key=lambda archive: archive[1], reverse=True)


@functools.cache
def apt_get() -> list[str]:
    """With lists of its own, of sources and of ARM packages, so that the machine's are not touched."""
    state = CACHE / "apt"
    for folder in "lists/partial", "cache/archives/partial", "parts":
        (state / folder).mkdir(parents=True, exist_ok=True)
    lines = [f"{kind} {address} {suite} main\n" for address, suite in archives() for kind in ("deb", "deb-src")]
    (state / "sources.list").write_text("".join(lines))
    settings = {"Dir::Etc::SourceList": state / "sources.list", "Dir::Etc::SourceParts": state / "parts",
                "Dir::State::Lists": state / "lists", "Dir::Cache": state / "cache",
                "APT::Architectures": "arm64", "APT::Sandbox::User": "root"}
    command = ["apt-get", "-qq"] + [f"-o{name}={value}" for name, value in settings.items()]
    run(*command, "update")
    return command


def download(name: str, *attempts: list[str]) -> Path:
    """A folder with the files of the first attempt that works."""
    folder = CACHE / "downloads" / name
    partial = folder.with_name("partial")
    for words in attempts if not folder.exists() else ():
        shutil.rmtree(partial, ignore_errors=True)
        partial.mkdir(parents=True)
        done = subprocess.run([*apt_get(), *words], cwd=partial, capture_output=True, text=True)
        if done.returncode == 0:
            return partial.rename(folder)
        if "Failed to fetch" in done.stderr:
            print(f"note: the archive lists {words[-1]}, but does not have its files", flush=True)
    if not folder.exists():
        sys.exit(f"{done.stderr}cannot download {name}; update this machine's packages, and try again")
    return folder


def source_package(name: str) -> Path:
    return download(name, *(["source", "--download-only", f"{name}/{suite}"] for _, suite in archives()))


def glibc_source() -> Path:
    version = installed_version("libc6-dev:amd64")
    return download(f"glibc-{version}", ["source", "--download-only", f"glibc={version}"])


def arm_glibc() -> Path:
    """The cross-compiler's own has had no security fixes, and this one has the same source as the machine's."""
    version = installed_version("libc6-dev:amd64")
    folder = download(f"libc6-dev-arm64-{version}", ["download", f"libc6-dev:arm64={version}"])
    run("dpkg-deb", "--extract", *folder.glob("*.deb"), folder)
    return folder / "usr/lib/aarch64-linux-gnu"


def prepare_sources() -> Path:
    """Returns the folder of the CMake project that builds them."""
    announce("Sources of the libraries")
    SOURCES.mkdir(parents=True, exist_ok=True)
    for name in SOURCE_PACKAGES:
        if not (SOURCES / name).exists():
            shutil.rmtree(SOURCES / "partial", ignore_errors=True)
            # apt has checked the files against the archive's signature.
            run("dpkg-source", "-q", "--no-copy", "--no-check", "--extract", *source_package(name).glob("*.dsc"), SOURCES / "partial")
            (SOURCES / "partial").rename(SOURCES / name)
    for folder in HEADER_PACKAGES.values():
        shutil.copytree(Path("/usr/include", folder), SOURCES / "headers" / folder, dirs_exist_ok=True)
    recipe = installed_version("libc6-dev:amd64").encode() + (HERE / "make_charset_tables.py").read_bytes()
    if not (stamp := SOURCES / "charset_tables.recipe").exists() or stamp.read_bytes() != recipe:
        put(SOURCES / "charset_tables.inc", charset_tables().encode())
        put(stamp, recipe)
    put(SOURCES / "case_tables.inc", case_tables().encode())
    for file in (HERE / "libraries").iterdir():
        put(SOURCES / "project" / file.name, file.read_bytes())
    return SOURCES / "project"


def proxy_setting() -> list[str]:
    proxy = output_of("apt-config", "dump", "--format", "%v", "Acquire::http::Proxy") or os.environ.get("http_proxy")
    return [f"http_proxy={proxy}"] if proxy else []


def in_emscripten_root() -> list[Word]:
    """The words before a command that is to run there. It sees the project and the cache where they are."""
    # The mounts end with the command.
    script = """root=$1; mount -t proc proc "$root/proc"; mount --rbind /dev "$root/dev"
                for folder in "$2" "$3"; do mkdir -p "$root$folder"; mount --bind "$folder" "$root$folder"; done
                shift 3; exec chroot "$root" "$@" """
    return [*AS_ROOT, "unshare", "--mount", "--pid", "--fork", "sh", "-ec", script, "sh", EMSCRIPTEN_ROOT, PROJECT, CACHE,
            "env", "-i", "PATH=/usr/sbin:/usr/bin", "LC_ALL=C.UTF-8", "DEBIAN_FRONTEND=noninteractive", *proxy_setting()]


def as_this_user() -> list[Word]:
    return ["setpriv", f"--reuid={os.getuid()}", f"--regid={os.getgid()}", "--clear-groups"]


def prepare_emscripten() -> None:
    if (stamp := CACHE / "emscripten.ready").exists():
        return
    announce(f"A Debian root with Emscripten, in {EMSCRIPTEN_ROOT}")
    run(*AS_ROOT, "rm", "-rf", "--one-file-system", EMSCRIPTEN_ROOT)
    run(*AS_ROOT, "env", *proxy_setting(), "debootstrap", "--variant=minbase", EMSCRIPTEN_SUITE, EMSCRIPTEN_ROOT,
        archives()[-1][0], stdout=subprocess.DEVNULL)
    run(*in_emscripten_root(), "apt-get", "install", "-y", "-qq", "--no-install-recommends", "emscripten", "cmake",
        "ninja-build", stdout=subprocess.DEVNULL)
    stamp.touch()
