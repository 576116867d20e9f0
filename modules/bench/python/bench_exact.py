"""The exact weighted solver beside MC64 and SciPy, in process and on the grid."""

import argparse
import pathlib
import statistics
import subprocess
import tempfile
import time

import numpy as np
import scipy.io
import scipy.sparse
from harness import LAUNCHER, ROOT, geometric_mean, header, instance, matchgrid, real_matrices, require, row, shared

FAMILIES = ["fem", "kkt", "circuit", "uniform", "mesh", "ties", "nearest", "wide"]
LIMIT = 25
SLOW_PEER = 0.005


def peer_run(peer, matrix):
    """(matched, objective, seconds) of the best of five runs, or of one if that takes over 3 s."""
    measure = shared("peers").measure
    try:
        best = measure(peer, matrix, "product", LIMIT, 1)
    except ValueError:
        return None
    if best and best[2] < 3:
        best = min(best, measure(peer, matrix, "product", LIMIT, 4) or best, key=lambda run: run[2])
    return best or (0, 0, float(LIMIT))


def compare(inputs, label, at_least=0.0):
    """Prints a line for each input on which the faster peer takes `at_least` seconds."""
    peers = shared("peers")
    header(label, "Entries", "MC64 (s)", "SciPy (s)", "matchgrid (s)", "Times faster")
    ratios = []
    for name, path in inputs:
        matrix = peers.load(path)
        runs = [peer_run(peers.mc64, matrix)]
        if runs[0][2] >= at_least:
            runs.append(peer_run(peers.scipy_lapjvsp, matrix))
        faster = min(run[2] for run in runs if run)
        if faster < at_least:
            continue
        ours = matchgrid("match", path, "--repeat", 5)
        for matched, objective, _ in filter(None, runs):
            # On singular input MC64 can fall short of the optimum, but no peer may beat it.
            best = (ours["matched"], ours["objective"] + 1e-9 * (1 + abs(objective)))
            require(ours["optimal"] and (matched, objective) <= best, name)
        ratios.append(faster / ours["seconds"]["solve"])
        cells = ["refused" if not run else f"over {LIMIT}" if run[2] == LIMIT else run[2] for run in runs]
        row(name, f"{ours['entries']:,}", *cells, ours["seconds"]["solve"], ratios[-1])
    row("Geometric mean", *[""] * 4, geometric_mean(ratios))


def families(names, seed):
    compare([(name, instance(name, seed=seed)) for name in names], "Family")


def real(_names, _seed):
    compare([(line["matrix"], line["path"]) for line in real_matrices()], "Matrix", SLOW_PEER)


def grid(names, seed):
    header("Family", "In process (s)", "1 member (s)", "3 members (s)", "Supersteps", "Core share of entries")
    for name in names:
        runs = [
            matchgrid("match", instance(name, seed=seed), "--repeat", 5, *where)
            for where in ([], ["--embedded=1"], ["--embedded=3"])
        ]
        require(all(run["optimal"] and np.isclose(run["objective"], runs[0]["objective"], 1e-10) for run in runs), name)
        share = runs[2]["coreEntries"] / runs[2]["entries"]
        row(name, *(run["seconds"]["solve"] for run in runs), runs[2]["supersteps"], f"{share:.0%}")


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


TABLES = {table.__name__: table for table in (families, real, grid, growth, warm, startup)}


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
