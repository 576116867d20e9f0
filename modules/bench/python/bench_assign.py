"""Assignment problems beside SciPy, OR-Tools and JGraphT.

usage: scripts/bench assign [dense] [ties] [small] [descriptors] [plane] [grid]
"""

import math
import pathlib
import tempfile
import time

import harness
import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist


def timed(work, repeats=1):
    """What the work returns, and its least seconds."""
    seconds = math.inf
    for _ in range(repeats):
        started = time.perf_counter()
        result = work()
        seconds = min(seconds, time.perf_counter() - started)
    return result, seconds


def optimum(costs):
    return costs[linear_sum_assignment(costs)].sum()


def saved(folder, name, array):
    np.save(folder / name, np.asarray(array, float))
    return folder / f"{name}.npy"


def agree(result, objective, name):
    harness.require(result["optimal"], f"{name} is not proved")
    harness.require(math.isclose(result["objective"], objective, rel_tol=1e-11), f"the optima differ on {name}")


def beside_scipy(files, repeats):
    """Prints a line for each stored table, and returns the ratios."""
    harness.header("Costs", "Size", "SciPy s", "matchgrid s", "Times faster")
    ratios = []
    for path in files:
        costs = np.load(path)
        objective, seconds = timed(lambda: optimum(costs), repeats)
        result = harness.matchgrid("assign", path, "--repeat", 5)
        agree(result, objective, path.stem)
        ratios.append(seconds / result["seconds"]["solve"])
        harness.row(path.stem, "{} x {}".format(*costs.shape), seconds, result["seconds"]["solve"], ratios[-1])
    return ratios


def dense(_):
    files = [harness.instance(f"dense-{name}") for name in ("uniform", "points", "lowrank")]
    harness.row("geometric mean", "", "", "", harness.geometric_mean(beside_scipy(files, 3)))


def ties(folder):
    rng = np.random.default_rng(1)
    tables = {
        "all-equal": np.ones((4000, 4000)),
        "integers-0-to-9": rng.integers(0, 10, (4000, 4000)),
        "integers-0-to-999": rng.integers(0, 1000, (4000, 4000)),
        "i-times-j": np.outer(np.arange(1500), np.arange(1500)),
    }
    beside_scipy([saved(folder, name, table) for name, table in tables.items()], 3)


def small(folder):
    rng = np.random.default_rng(1)
    sizes = ((10, 4000), (20, 2000), (50, 400), (200, 40))
    batches = {n: rng.integers(0, 10**6, (count, n, n)).astype(float) for n, count in sizes}
    files = [saved(folder, f"small-{n}", batch.reshape(-1, n)) for n, batch in batches.items()]
    lines = harness.java("AssignBenchmark", *files)
    harness.header("Microseconds a problem", "SciPy", *[line[0] for line in lines[:3]], "Our bytes allocated")
    for k, (n, batch) in enumerate(batches.items()):
        _, seconds = timed(lambda: [linear_sum_assignment(costs) for costs in batch], 10)
        ours = lines[3 * k : 3 * k + 3]
        harness.require(
            {float(total) for _, total, _, _ in ours} == {sum(map(optimum, batch))}, f"the optima differ at {n}"
        )
        times = [1e6 * seconds / len(batch), *[1e6 * float(line[2]) for line in ours]]
        harness.row(f"{n} x {n}", *times, ours[0][3])


def descriptors(folder):
    rng = np.random.default_rng(1)
    left = rng.random((10_000, 128))
    sets = {"unrelated": rng.random(left.shape), "noisy copies": rng.permutation(left + rng.normal(0, 0.1, left.shape))}
    harness.header("10,000 descriptors of 128", "cdist s", "SciPy in all s", "matchgrid s", "Times faster")
    for name, right in sets.items():
        costs, computing = timed(lambda: cdist(left, right))
        objective, solving = timed(lambda: optimum(costs))
        result = harness.matchgrid("assign", saved(folder, "left", left), saved(folder, "right", right), heap="1g")
        agree(result, objective, name)
        seconds = result["seconds"]["solve"]
        harness.row(name, computing, computing + solving, seconds, (computing + solving) / seconds)


def point_files(folder, count, dimension):
    rng = np.random.default_rng(1)
    return [saved(folder, side, rng.random((count, dimension))) for side in ("left", "right")]


def plane(folder):
    even, right = point_files(folder, 50_000, 2)
    rng = np.random.default_rng(2)
    clustered = saved(folder, "clustered", rng.choice(rng.random((20, 2)), 50_000) + rng.normal(0, 0.03, (50_000, 2)))
    harness.header("50,000 points, -Xmx1g", "Metric", "Solve s", "verify s")
    for name, left in (("even", even), ("clustered", clustered)):
        for metric in ("euclidean", "squared"):
            stored = folder / "result.json"
            result = harness.matchgrid("assign", left, right, "--metric", metric, "--out", stored, heap="1g")
            verdict = harness.matchgrid("verify", left, right, stored, heap="1g")
            harness.require(verdict["optimal"], f"verify does not accept the proof for {metric}")
            harness.row(name, metric, result["seconds"]["solve"], verdict["seconds"]["solve"])


def grid(folder):
    inputs = {
        "dense-lowrank, stored": [harness.instance("dense-lowrank")],
        "4,000 points of 16, computed": point_files(folder, 4000, 16),
    }
    harness.header("Costs", "One process s", "3 members: load s", "Solve s", "Supersteps", "Core entries")
    for name, files in inputs.items():
        alone = harness.matchgrid("assign", *files)
        shared = harness.matchgrid("assign", *files, "--embedded=3")
        agree(shared, alone["objective"], name)
        seconds = shared["seconds"]
        harness.row(
            name,
            alone["seconds"]["solve"],
            seconds["load"],
            seconds["solve"],
            shared["supersteps"],
            shared["coreEntries"],
        )


def main():
    for table in harness.chosen(dense, ties, small, descriptors, plane, grid):
        with tempfile.TemporaryDirectory() as folder:
            table(pathlib.Path(folder))


if __name__ == "__main__":
    main()
