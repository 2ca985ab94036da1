"""Where things are, and how commands are run."""

import os
import subprocess
import time
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parents[2]
# What does not depend on the project's sources is kept for the next run, also of another clone.
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").resolve() / "pathflat"
JOBS = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(len(os.sched_getaffinity(0)))

STARTED = time.monotonic()

Word = str | Path


def run(*words: Word, **options: Any) -> None:
    subprocess.run(words, check=True, **options)


def output_of(*words: Word, **options: Any) -> str:
    return str(subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True, **options).stdout).strip()


def announce(step: str) -> None:
    minutes, seconds = divmod(round(time.monotonic() - STARTED), 60)
    print(f"== {minutes}:{seconds:02} {step}", flush=True)


def put(path: Path, content: bytes) -> None:
    """Leaves a file alone that would not change, so that nothing is built again for it."""
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
