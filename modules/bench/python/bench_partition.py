"""Column pairing beside the exact optimum, and partitioning beside published volumes.

usage: scripts/bench partition [quality] [dense] [memory] [volume] [circuits] [parts]

The first run of `quality` computes the optima with JGraphT, and keeps them with the instances.
"""

import functools
import gzip
import json
import statistics
import tempfile
import time

import harness
import numpy as np
import scipy.io
import scipy.sparse as sp

MATRICES = harness.SHARED / "data" / "matrices"
MOST_EDGES = 100_000
MATCHERS = {"GREEDY": "Greedy", "PGA": "PGA'", "GPA": "GPA", "ROMA": "ROMA"}
SEARCHES = {"MONDRIAAN": "Mondriaan", "MONDRIAAN_TB": "Tie-breaking", "STAIRWAY": "Stairway", "STAIRWAY_M": "StairwayM"}

# Fagginger Auer and Bisseling (2014): Table II in the order of SEARCHES, and the best of Tables III and IV.
PAPER_QUALITY = {
    "GREEDY": (95.3, 95.9, 77.0, 94.2),
    "PGA": (96.2, 97.4, 81.3, 96.4),
    "GPA": (97.0, 97.0, 78.8, 95.5),
    "ROMA": (98.6, 99.0, 85.0, 97.8),
}
PAPER_VOLUME = {
    ("lp_dfl001", "row-net"): 591,
    ("lp_cre_b", "row-net"): 546,
    ("lp_dfl001", "medium-grain"): 583,
    ("lp_cre_b", "medium-grain"): 513,
}
BEST_KNOWN_CUT = {"ibm01": 203, "ibm02": 326, "ibm03": 963, "ibm04": 592, "ibm05": 1728}


def pairings(*arguments):
    """Runs PairingBenchmark, and returns its two numbers by matrix, matcher and search."""
    lines = harness.java("PairingBenchmark", *arguments)
    return {tuple(cells[:3]): (float(cells[3]), int(cells[4])) for cells in lines}


def dense_rows(size):
    """A square matrix with five random entries a row, and three rows that are 90% full."""
    path = harness.INSTANCES / f"dense-rows-{size}.mtx"
    if not path.exists():
        random = np.random.default_rng(1)
        full_rows, full_columns = np.nonzero(random.random((3, size)) < 0.9)
        rows = np.concatenate([np.repeat(np.arange(size), 5), full_rows])
        columns = np.concatenate([random.integers(size, size=5 * size), full_columns])
        path.parent.mkdir(parents=True, exist_ok=True)
        matrix = sp.csr_matrix((np.ones(len(rows)), (rows, columns)), shape=(size, size))
        scipy.io.mmwrite(path, matrix, field="pattern", symmetry="general")
    return path


def quality():
    found = pairings("quality", harness.INSTANCES / "pairing-optima", MOST_EDGES, *sorted(MATRICES.glob("*.mtx.gz")))
    names = {name for name, _, _ in found}
    for key, (weight, optimum) in found.items():
        harness.require(weight <= optimum, f"{key} is above the optimum")
    harness.header(f"% of the optimum, mean of {len(names)} (paper)", *SEARCHES.values())
    for matcher, label in MATCHERS.items():
        cells = []
        for search, paper in zip(SEARCHES, PAPER_QUALITY[matcher]):
            shares = (weight / optimum for weight, optimum in (found[name, matcher, search] for name in names))
            cells.append(f"{100 * statistics.mean(shares):.1f} ({paper})")
        harness.row(label, *cells)


def dense():
    real = [MATRICES / f"{name}.mtx.gz" for name in ("adder_dcop_05", "coupled", "rajat01")]
    found = pairings("speed", dense_rows(50_000), dense_rows(10_000), *real)
    harness.header("Matrix", "Greedy, Mondriaan (s)", "PGA', StairwayM (s)", "Speed-up", "Weight ratio")
    for name in dict.fromkeys(name for name, _, _ in found):
        slow, exact_weight = found[name, "GREEDY", "MONDRIAAN"]
        fast, weight = found[name, "PGA", "STAIRWAY_M"]
        harness.row(name, slow, fast, slow / fast, weight / exact_weight)


def memory():
    sizes = (1_500, 6_000)
    found = pairings("memory", *map(dense_rows, sizes))
    harness.header(f"Bytes an entry, {sizes[0]} / {sizes[1]} columns", *SEARCHES.values())
    for matcher, label in MATCHERS.items():
        measured = ([found[f"dense-rows-{size}", matcher, search] for size in sizes] for search in SEARCHES)
        harness.row(label, *(" / ".join(f"{used / entries:.0f}" for used, entries in both) for both in measured))


@functools.cache
def hypergraph(path, model):
    """The net and the vertex of each pin, and the weight of each vertex."""
    if path.name.endswith(".hgr.gz"):
        with gzip.open(path, "rt") as stream:
            weights = np.ones(int(next(stream).split()[1]))
            pins = [(net, int(word) - 1) for net, line in enumerate(stream) for word in line.split()]
        return *np.array(pins).T, weights
    matrix = sp.csr_matrix(scipy.io.mmread(path))
    matrix.sort_indices()
    rows, columns = matrix.nonzero()
    if model == "row-net":
        return rows, columns, np.bincount(columns, minlength=matrix.shape[1])
    return np.concatenate([rows, matrix.shape[0] + columns]), np.tile(np.arange(len(rows)), 2), np.ones(len(rows))


def partition(path, model="row-net", parts=2, imbalance=0.03, tries=1, seed=1):
    """Runs the command, recounts its answer, and returns the volume and the seconds of the whole process."""
    flags = {"model": model, "parts": parts, "imbalance": imbalance, "tries": tries, "seed": seed}
    with tempfile.NamedTemporaryFile(suffix=".json") as out:
        started = time.perf_counter()
        harness.matchgrid("partition", path, "--out", out.name, *(f"--{k}={v}" for k, v in flags.items()))
        seconds = time.perf_counter() - started
        with open(out.name, encoding="utf-8") as stream:
            result = json.load(stream)
    nets, vertices, weights = hypergraph(path, model)
    part = np.array(result["partOfVertex"])
    recounted = len(np.unique(nets.astype(np.int64) * parts + part[vertices])) - len(np.unique(nets))
    harness.require(recounted == result["volume"], f"{path.name} has volume {recounted}")
    heaviest = np.bincount(part, weights).max()
    harness.require(heaviest * parts <= (1 + imbalance) * weights.sum() + 1e-6, f"{path.name} is out of balance")
    return recounted, seconds


def volume():
    harness.header("Matrix", "Model", "Mean volume", "Range", "Paper's best", "Slowest run (s)")
    for (name, model), paper in PAPER_VOLUME.items():
        volumes, seconds = zip(*(partition(MATRICES / f"{name}.mtx.gz", model, seed=seed) for seed in range(1, 6)))
        mean = f"{statistics.mean(volumes):.1f}"
        harness.row(name, model, mean, f"{min(volumes)} to {max(volumes)}", paper, max(seconds))


def circuits():
    harness.header("Circuit", "Cut", "Best known", "Ratio", "Seconds")
    ratios = []
    for name, best in BEST_KNOWN_CUT.items():
        cut, seconds = partition(harness.SHARED / "data" / "hypergraphs" / f"{name}.hgr.gz", imbalance=0.04, tries=10)
        ratios.append(cut / best)
        harness.row(name, cut, best, f"{cut / best:.3f}", seconds)
    harness.row("Geometric mean", "", "", f"{harness.geometric_mean(ratios):.3f}", "")


def parts():
    harness.header("Matrix", "Parts", "Volume", "Seconds")
    for count in (4, 16, 64):
        harness.row("lp_dfl001", count, *partition(MATRICES / "lp_dfl001.mtx.gz", parts=count))


def main():
    for table in harness.chosen(quality, dense, memory, volume, circuits, parts):
        table()


if __name__ == "__main__":
    main()
