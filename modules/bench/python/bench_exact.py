"""The exact weighted solver: what its proof costs, how it grows, warm starts and start-up."""

import argparse
import pathlib
import statistics
import subprocess
import tempfile
import time

import numpy as np
import scipy.io
import scipy.sparse
from harness import LAUNCHER, ROOT, header, instance, java, matchgrid, require, row

FAMILIES = ["fem", "kkt", "circuit", "uniform", "mesh", "ties", "nearest", "wide"]


def proof(names, seed):
    """In `fem` the one pass of the solve is its own proof."""
    names = [name for name in names if name != "fem"]
    lines = java("ProofBenchmark", *(instance(name, seed=seed) for name in names))
    header("Family", "Solve (ms)", "Of that, the check (ms)", "The check adds")
    for name, line in zip(names, lines, strict=True):
        solving, checking = map(float, line)
        row(name, 1000 * solving, 1000 * checking, f"{checking / (solving - checking):.1%}")


def least_heap(path):
    """The least heap of a ladder in which the command reads and solves."""
    entries = scipy.io.mminfo(path)[2]
    for megabytes in (16, 24, 32, 48, 64, 96, 128, 192, 256, 320, 400, 512, 768, 1024):
        if megabytes << 20 < 28 * entries:
            continue
        try:
            matchgrid("match", path, heap=f"{megabytes}m")
            return megabytes
        except RuntimeError:
            continue
    return "over 1024"


def growth(names, seed):
    scales = (0.1, 0.3, 1)
    header("Family", *(f"Scale {s} (s)" for s in scales), *(f"Heap at {s} (MB)" for s in (0.1, 1)))
    for name in names:
        paths = [instance(name, scale, seed) for scale in scales]
        seconds = [matchgrid("match", path, "--repeat", 5)["seconds"]["solve"] for path in paths]
        row(name, *seconds, least_heap(paths[0]), least_heap(paths[-1]))


def warm(_names, seed):
    """0.1% of the values of `uniform` move a little, move a lot, or are drawn again."""
    path = instance("uniform", seed=seed)
    matrix = scipy.io.mmread(path)
    rng = np.random.default_rng(seed)
    chosen = rng.choice(matrix.nnz, matrix.nnz // 1000, replace=False)
    changes = {
        "By up to 10%": matrix.data[chosen] * rng.uniform(0.9, 1.1, len(chosen)),
        "By up to a factor of 2": matrix.data[chosen] * 2 ** rng.uniform(-1, 1, len(chosen)),
        "Drawn again, over six decades": rng.choice(matrix.data, len(chosen)),
    }
    header("0.1% of the values change", "Cold (s)", "Warm (s)", "Times faster")
    with tempfile.TemporaryDirectory() as folder:
        earlier, changed = pathlib.Path(folder, "earlier.json"), pathlib.Path(folder, "changed.npz")
        matchgrid("match", path, "--out", earlier)
        for name, values in changes.items():
            matrix.data[chosen] = values
            scipy.sparse.save_npz(changed, matrix.tocsr(), compressed=False)
            cold = matchgrid("match", changed, "--repeat", 5)
            again = matchgrid("match", changed, "--repeat", 5, "--warm-start", earlier)
            require(again["optimal"] and np.isclose(again["objective"], cold["objective"], 1e-12), name)
            seconds = [run["seconds"]["solve"] for run in (cold, again)]
            row(name, *seconds, seconds[0] / seconds[1])


def startup(_names, _seed):
    seconds = []
    for _ in range(11):
        started = time.perf_counter()
        subprocess.run([*LAUNCHER, "match", ROOT / "docs/examples/circuit.mtx"], capture_output=True, check=True)
        seconds.append(time.perf_counter() - started)
    header("Command", "Median of 11 (s)")
    row("`match docs/examples/circuit.mtx`", statistics.median(seconds))


TABLES = {table.__name__: table for table in (proof, growth, warm, startup)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", help="default: all of " + ", ".join(TABLES))
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=FAMILIES)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    for table in args.tables or TABLES:
        if table not in TABLES:
            parser.error(f"there is no table {table}")
        TABLES[table](args.families, args.seed)


if __name__ == "__main__":
    main()
