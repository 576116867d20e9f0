"""Runs a solve in Java: its options, Ctrl-C, and what becomes of its exceptions."""

import contextlib
import functools
import math
import operator
import threading
from collections.abc import Iterator
from typing import Any

import jpype

from ._jvm import java_class, python_error

# Problems up to these sizes end soon, so they spare the hand-over to another thread.
BRIEF_CELLS = 1 << 18
BRIEF_ENTRIES = 1 << 15

_TURN_MILLISECONDS = 50
_CENTURY_SECONDS = 100 * 365 * 86400


@contextlib.contextmanager
def python_errors() -> Iterator[None]:
    """Lets no Java exception out."""
    try:
        yield
    except jpype.JException as error:
        raise python_error(error) from None


def finish(solve: Any, *, brief: bool) -> Any:
    """Returns the result of a Java Solve. Only the main thread gets signals."""
    if not brief and threading.current_thread() is threading.main_thread():
        try:
            solve.start()
            while not solve.endsWithin(_TURN_MILLISECONDS):
                pass
        finally:
            solve.cancel()
    return solve.result()


def run_options(threads: int | None = None, time_limit: float | None = None, seed: int | None = None) -> Any:
    """Returns Java's RunOptions."""
    options = java_class("core.RunOptions").defaults()
    if threads is not None:
        options = options.withThreads(whole(threads, "threads"))
    if seed is not None:
        options = options.withSeed(whole(seed, "seed", bits=64))
    if time_limit is not None:
        if math.isnan(time_limit) or time_limit < 0:
            raise ValueError(f"time_limit must be at least 0 seconds, not {time_limit}")
        nanoseconds = round(1e9 * min(float(time_limit), _CENTURY_SECONDS))
        options = options.withTimeLimit(jpype.JClass("java.time.Duration").ofNanos(nanoseconds))
    return options


def whole(number: int, keyword: str, bits: int = 32) -> int:
    """Returns a number that fits a Java int or long."""
    value = operator.index(number)
    if value.bit_length() >= bits:
        raise ValueError(f"{keyword} is out of range: {value}")
    return value


def choice(enum: str, word: str, keyword: str) -> Any:
    """Returns the constant of a Java enum that the command line calls `word`."""
    constants = _constants(java_class(enum))
    if word not in constants:
        raise ValueError(f"{keyword} must be one of {', '.join(constants)}, not {word!r}")
    return constants[word]


@functools.cache
def _constants(enum: Any) -> dict[str, Any]:
    return {str(each.name()).lower().replace("_", "-"): each for each in enum.values()}
