"""Keeps Java's parsed classes beside Python's bytecode, which shortens the first call of a process."""

import atexit
import contextlib
import os
import re
import subprocess
import sys
import zlib
from pathlib import Path

_OWN_CHOICE = r"-Xshare|-XX:[+-]?(AOT|SharedArchive|ArchiveClasses|AutoCreateShared)"
_OPTION_VARIABLES = ("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
_MOST_SECONDS = 20


def find(library: Path, jar: Path, options: list[str]) -> Path | None:
    """Returns the cache for this Java and jar. If there is none yet, it is made when Python exits."""
    if any(re.search(_OWN_CHOICE, os.environ.get(name, "")) for name in _OPTION_VARIABLES) or not str(jar).isascii():
        return None
    try:
        key = zlib.crc32(os.fsencode(str([(str(file), file.stat().st_mtime_ns) for file in (library, jar)])))
        cache = jar.parent / "__pycache__" / f"classes-{key:08x}.jsa"
        if cache.exists():
            return cache if cache.stat().st_size else None
    except OSError:
        return None
    if not sys.dont_write_bytecode:
        atexit.register(_make, cache, [str(library.parent.parent.parent / "bin" / "java"), *options, "-cp", str(jar)])
    return None


def _make(cache: Path, java: list[str]) -> None:
    """The file appears whole. A failure leaves an empty one, so that it is not tried at every exit."""
    partial = cache.with_suffix(f".{os.getpid()}")
    with contextlib.suppress(OSError):
        cache.parent.mkdir(exist_ok=True)
        cache.touch(exist_ok=False)
        try:
            with contextlib.suppress(subprocess.SubprocessError):
                subprocess.run(
                    [*java, f"-XX:ArchiveClassesAtExit={partial}", "org.matchgrid.python.internal.Training"],
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    env={name: value for name, value in os.environ.items() if name not in _OPTION_VARIABLES},
                    timeout=_MOST_SECONDS,
                    check=True,
                )
                partial.replace(cache)
        finally:
            partial.unlink(missing_ok=True)
