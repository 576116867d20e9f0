"""The Python package, from call to return, beside SciPy, lap and MC64. It needs JPype and lap.

usage: scripts/bench python [overhead] [dense] [newton]
"""

import compileall
import importlib.util
import math
import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from concurrent.futures import ProcessPoolExecutor

import harness
import numpy as np
import scipy.optimize

STEPS = 50
ROUNDS = 8


def install(folder):
    """Builds the wheel and puts it on the path of this process and its children."""
    subprocess.run(["bash", "-c", ". scripts/lib/python.sh; build_wheel ."], cwd=harness.ROOT, check=True)
    wheels = (harness.ROOT / "modules" / "python" / "target").glob("matchgrid-*.whl")
    with zipfile.ZipFile(max(wheels, key=lambda wheel: wheel.stat().st_mtime)) as wheel:
        wheel.extractall(folder)
    compileall.compile_dir(folder, quiet=1)  # as pip does
    sys.path.insert(0, folder)
    # The first process leaves the cache of Java's classes.
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    subprocess.run(
        [sys.executable, "-c", "import matchgrid; matchgrid.match([[1]])"], cwd=folder, env=environment, check=True
    )


def afresh(work, *arguments):
    """Runs a function in a new interpreter, where no JVM has started."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def clocked(work, *arguments, **options):
    """What a call returns, and its seconds."""
    started = time.perf_counter()
    result = work(*arguments, **options)
    return result, time.perf_counter() - started


def call_costs(size):
    """Median microseconds, after two seconds of the same calls."""
    import matchgrid
    from matchgrid import _costs, _jvm

    tables = np.random.default_rng(1).random((max(3, min(200, 10**6 // size**2)), size, size))
    assigner, target = _jvm.java_class("core.assign.Assigner")(), np.empty((size, size))
    loaded = [_costs.stored(table).java for table in tables]
    for table in tables:
        pairs = matchgrid.linear_sum_assignment(table)
        harness.require(np.array_equal(pairs, scipy.optimize.linear_sum_assignment(table)), f"the pairs at {size}")
    measures = (
        lambda k: clocked(scipy.optimize.linear_sum_assignment, tables[k])[1],
        lambda k: clocked(matchgrid.linear_sum_assignment, tables[k])[1],
        lambda k: assigner.assign(loaded[k]).report().solveSeconds(),
        lambda k: clocked(np.copyto, target, tables[k])[1],
        lambda k: clocked(matchgrid.assign, tables[k])[1],
    )
    for _ in ("to warm up", "to count"):
        seconds, end = [[] for _ in measures], time.perf_counter() + 2
        while time.perf_counter() < end:
            for samples, measure in zip(seconds, measures, strict=True):
                samples.extend(map(measure, range(len(tables))))
    return [1e6 * statistics.median(samples) for samples in seconds]


def overhead():
    titles = ("SciPy", "`linear_sum_assignment`", "Java solve", "One copy", "The rest", "`assign`")
    harness.header("Microseconds a warm call", *titles)
    for size in (3, 10, 50, 200, 1000):
        peer, call, solve, copy, assign = afresh(call_costs, size)
        harness.row(f"{size} x {size}", peer, call, solve, copy, call - solve - copy, assign)


def table_calls(path):
    """The least total, and the seconds of the first call, which starts the JVM, and of the best later one."""
    import matchgrid

    costs = np.load(path)
    calls = [clocked(matchgrid.linear_sum_assignment, costs) for _ in range(5)]
    return costs[calls[-1][0]].sum(), calls[0][1], min(seconds for _, seconds in calls[1:])


def dense():
    import lap

    standard = harness.shared("standard")
    folder = harness.INSTANCES / "standard-seed-1"
    folder.mkdir(parents=True, exist_ok=True)
    harness.header("Seconds", "SciPy", "lap", "First call", "Later call", "Times faster than lap")
    for family in (standard.dense, standard.geometric):
        path = standard.write(family, folder, 1, 1)
        costs = np.load(path)
        _, scipy_seconds = clocked(scipy.optimize.linear_sum_assignment, costs)
        (optimum, _, _), lap_seconds = min((clocked(lap.lapjv, costs) for _ in range(3)), key=lambda run: run[1])
        total, first, later = afresh(table_calls, path)
        harness.require(total == optimum, f"the optima differ on {path.stem}")
        name = f"`{path.stem}`, {len(costs)} x {len(costs)}"
        harness.row(name, scipy_seconds, lap_seconds, first, later, lap_seconds / later)


def jacobians(change):
    """bayer01, with every value moved by up to this share at each step."""
    matrix = harness.shared("peers").load(harness.SHARED / "data" / "matrices" / "bayer01.mtx.gz")
    rng = np.random.default_rng(1)
    for _ in range(STEPS):
        yield matrix
        matrix.data *= rng.uniform(1 - change, 1 + change, matrix.nnz)


def mc64_steps(change):
    peers = harness.shared("peers")
    steps = []
    for matrix in jacobians(change):
        pairs, seconds = clocked(peers.mc64(matrix, "product"))
        steps.append((peers.objective(matrix, "product", *pairs), seconds))
    return steps


def our_steps(change, warm, cached=True):
    """The first step also pays for the import and the JVM's start."""
    if not cached:
        os.environ["JAVA_OPTS"] = f"{os.environ.get('JAVA_OPTS', '')} -Xshare:auto"
    matchgrid, importing = clocked(importlib.import_module, "matchgrid")
    result, steps = None, []
    for matrix in jacobians(change):
        result, seconds = clocked(matchgrid.match, matrix, warm_start=result if warm else None)
        harness.require(result.optimal, "a step is not proved")
        steps.append((result.objective, seconds + (0 if steps else importing)))
    return steps


def newton_round(change, turn):
    """The seconds of MC64, of cold starts, of warm starts without and with the cache, and of the last's first step."""
    ways = [
        (mc64_steps, change),
        (our_steps, change, False),
        (our_steps, change, True, False),
        (our_steps, change, True),
    ]
    # A process is faster or slower by what ran before it, so each round has another order.
    order = np.random.default_rng(turn).permutation(len(ways))
    done = {way: afresh(*ways[way]) for way in order.tolist()}
    runs = [done[way] for way in range(len(ways))]
    for (expected, _), *ours in zip(*runs, strict=True):
        harness.require(all(math.isclose(found, expected, rel_tol=1e-11) for found, _ in ours), "the optima differ")
    return *(sum(seconds for _, seconds in steps) for steps in runs), runs[-1][0][1]


def newton():
    titles = (
        "MC64",
        "No warm start",
        "No class cache",
        "With both",
        "Of that, step 1",
        "Times faster than MC64",
        "Rounds won",
    )
    harness.header(f"Seconds for {STEPS} steps", *titles)
    for change in (0.01, 0.1):
        rounds = [newton_round(change, turn) for turn in range(ROUNDS)]
        peer, cold, uncached, warm, first = map(statistics.median, zip(*rounds, strict=True))
        won = sum(ours < theirs for theirs, *_, ours, _ in rounds)
        harness.row(
            f"Values move by up to {change:.0%}", peer, cold, uncached, warm, first, peer / warm, f"{won} of {ROUNDS}"
        )


def main():
    tables = harness.chosen(overhead, dense, newton)
    for needed in ("jpype", "lap") if dense in tables else ("jpype",):
        if importlib.util.find_spec(needed) is None:
            raise SystemExit(f"{sys.executable} lacks {needed}; docs/benchmarks/python.md says how to get it")
    with tempfile.TemporaryDirectory() as folder:
        install(folder)
        for table in tables:
            table()


if __name__ == "__main__":
    main()
