"""Finds Java, starts one JVM on first use, and hands out the classes of the jar."""

import faulthandler
import functools
import os
import re
import shlex
import shutil
import sys
import threading
from pathlib import Path
from typing import Any

import jpype
import jpype.config

from . import _class_cache

_JAR = Path(__file__).resolve().with_name("matchgrid.jar")
_OLDEST_JAVA = 17
_ADVICE = (
    f"Install Java {_OLDEST_JAVA} or later (apt-get install default-jre-headless, or "
    "conda install -c conda-forge openjdk), and put it on the PATH or name it in JAVA_HOME."
)

# The command line's options for a solve in process; scripts/lib/jvm.sh gives their reasons.
_LAUNCHER_OPTIONS = (
    "-Xlog:disable",
    "-XX:MaxRAMPercentage=70",
    "-XX:Tier3MinInvocationThreshold=1",
    "-XX:Tier4MinInvocationThreshold=1",
    "-XX:InlineSmallCode=1000",
)

_GUEST_OPTIONS = (
    # The launcher has calls counted more often, which here would queue all of JPype's start for the
    # compiler ahead of the solver. Loops are compiled sooner instead.
    "-XX:Tier3BackEdgeThreshold=5000",
    "-XX:Tier4BackEdgeThreshold=15000",
    # JPype asks for a full collection as the process grows, to free Python objects that Java holds.
    # The package lends it none.
    "-XX:+DisableExplicitGC",
    "-Xrs",
    "--enable-native-access=ALL-UNNAMED",
)

_starting = threading.Lock()
_forked = False


class JavaNotFoundError(RuntimeError):
    """No Java that is new enough could be started. The message says what to install."""


@functools.cache
def java_class(name: str) -> Any:
    """Returns a class of the jar, by its name after `org.matchgrid`."""
    if _forked:
        raise RuntimeError(
            "Java does not survive a fork; start worker processes with "
            "multiprocessing.get_context('spawn'), or use threads"
        )
    with _starting:
        return jpype.JClass(f"org.matchgrid.{name}", loader=_loader())


def python_error(error: Any) -> Exception:
    """Returns what to raise in place of a Java exception."""
    name = str(error.getClass().getName())
    if name == "org.matchgrid.core.InputException":
        return ValueError(str(error.getMessage()))
    if name == "java.lang.OutOfMemoryError":
        megabytes = jpype.JClass("java.lang.Runtime").getRuntime().maxMemory() >> 20
        return MemoryError(
            f"Java's heap of {megabytes} MB is too small; try JAVA_OPTS=-Xmx{2 * megabytes}m in the environment"
        )
    return RuntimeError(f"internal error; please report it with this trace\n{error.stacktrace()}")


@functools.cache
def _loader() -> Any:
    """A class loader of our own also works in a JVM that somebody else has started."""
    on_class_path = not jpype.isJVMStarted() and _start()
    if sys.platform != "win32":
        os.register_at_fork(after_in_child=_forget)
    if on_class_path:
        return jpype.JClass("java.lang.ClassLoader").getSystemClassLoader()
    jar = jpype.JClass("java.net.URL")(_JAR.as_uri())
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    return jpype.JClass("java.net.URLClassLoader")([jar], parent)


def _forget() -> None:
    """The JVM's own threads are gone in a forked child, so a call or a shutdown would wait for ever."""
    global _forked
    _forked = True
    java_class.cache_clear()
    jpype.config.onexit = False


def _start() -> bool:
    """Returns whether the jar is on the class path, where it must be first for its cache to be used."""
    library, options, class_path = _library(), _options(), _class_path()
    if cache := _class_cache.find(Path(library), _JAR, list(_LAUNCHER_OPTIONS)):
        options, class_path = [f"-XX:SharedArchiveFile={cache}", *options], [str(_JAR), *class_path]
    # The JVM needs SIGSEGV. Disabling the fault handler later, as pytest does, would take it away.
    faulthandler.disable()
    try:
        # With `interrupt`, JPype adds no handler of its own, and -Xrs leaves Ctrl-C to Python.
        jpype.startJVM(library, *options, classpath=class_path, interrupt=True)
    except (OSError, RuntimeError) as error:
        raise JavaNotFoundError(f"the Java at {library} did not start ({error}). Check JAVA_OPTS. {_ADVICE}") from None
    if threading.current_thread() is not threading.main_thread():
        # The JVM would wait for its first thread at exit. The next call attaches it as a daemon.
        jpype.JClass("java.lang.Thread").detach()
    return cache is not None


def _options() -> list[str]:
    chosen = os.environ.get("JAVA_OPTS", "")
    options = [*_LAUNCHER_OPTIONS, *_GUEST_OPTIONS]
    if not re.search(r"\+Use\w+GC\b", f"{chosen} {os.environ.get('JAVA_TOOL_OPTIONS', '')}"):
        options.append("-XX:+UseParallelGC")
    if sys.platform == "linux":
        options.append("-XX:+UseTransparentHugePages")
    return options + shlex.split(chosen)


def _class_path() -> list[str]:
    """Debian's JPype does not find its own jar."""
    paths = [path for path in jpype.getClassPath().split(os.pathsep) if path]
    if jpype.__file__.startswith("/usr/lib/python3/dist-packages/"):
        paths.append("/usr/share/java/org.jpype.jar")
    return paths


def _library() -> str:
    """Looks where the command line does, and then where JPype does."""
    if named := os.environ.get("JAVA_HOME"):
        if library := _library_in(Path(named)):
            return library
        raise JavaNotFoundError(f"JAVA_HOME is {named}, which holds no Java. {_ADVICE}")
    command = shutil.which("java")
    if command and (library := _library_in(Path(command).resolve().parent.parent)):
        return library
    try:
        return os.fsdecode(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException):
        raise JavaNotFoundError(f"matchgrid found no Java. {_ADVICE}") from None


def _library_in(home: Path) -> str | None:
    release = home / "release"
    text = release.read_text(encoding="utf-8") if release.is_file() else ""
    version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', text)
    if version and int(version[1]) < _OLDEST_JAVA:
        raise JavaNotFoundError(f"{home} holds Java {version[1]}, which is too old. {_ADVICE}")
    places = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
    return next((str(home / place) for place in places if (home / place).is_file()), None)
