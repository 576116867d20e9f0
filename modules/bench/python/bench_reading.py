"""Reading: scripts/bench reading [scipy] [scaling] [FORMAT...]

scipy    large files, read by new JVMs and by SciPy or NumPy in turns; the median of seven
scaling  time and memory for ten times the input, in every format or in those named
"""

import bz2
import gzip
import lzma
import math
import statistics
import subprocess
import sys
import tarfile
import time
import zipfile

import harness
import numpy as np
import scipy.io
import scipy.sparse

SIZES = (100_000, 1_000_000)
DEGREE = 10
RUNS = 7


def read(runs, heap, files):
    """Seconds, bytes allocated, entries and the sum of magnitudes of each (purpose, file), in one JVM."""
    java = ["java", f"-Xmx{heap}", "-XX:+UseParallelGC", "-XX:+UseTransparentHugePages", "-cp", harness.class_path()]
    command = [*java, "org.matchgrid.bench.ReadingBenchmark", str(runs), *(str(x) for pair in files for x in pair)]
    return [
        list(map(float, line.split())) for line in subprocess.check_output(command, text=True, timeout=600).splitlines()
    ]


def beside_scipy():
    harness.header("File", "MB", "Entries", "matchgrid, s", "SciPy or NumPy, s", "Ratio")
    for name in ("fem", "wide", "dense-uniform"):
        file = harness.instance(name)
        dense = file.suffix == ".npy"
        file.read_bytes()  # Both then read from the page cache.
        ours, peers = [], []
        for _ in range(RUNS):  # In turns, so that both meet the same load.
            [[seconds, _, entries, total]] = read(1, "400m", [("COSTS" if dense else "MATRIX", file)])
            ours.append(seconds)
            started = time.perf_counter()
            values = np.load(file) if dense else scipy.io.mmread(file).tocsr().data
            peers.append(time.perf_counter() - started)
            harness.require(entries == values.size and math.isclose(total, abs(values).sum()), f"{name} differs")
            del values  # Freeing it is no part of the next read.
        seconds, theirs = statistics.median(ours), statistics.median(peers)
        harness.row(
            name + file.suffix, round(file.stat().st_size / 1e6), f"{int(entries):,}", seconds, theirs, seconds / theirs
        )


def graph(entries):
    """A symmetric matrix with DEGREE entries in each row, none on the diagonal, and scattered columns."""
    rng = np.random.default_rng(1)
    n = entries // DEGREE
    label = rng.permutation(n)
    rows = np.repeat(np.arange(n), DEGREE // 2)
    columns = (rows + np.tile(np.arange(1, DEGREE // 2 + 1), n)) % n
    half = scipy.sparse.coo_matrix((rng.integers(1, 10**6, rows.size) / 64, (label[rows], label[columns])), (n, n))
    return (half + half.T).tocsr()


def listed(matrix, pattern, column_shift=0):
    coo = matrix.tocoo()
    return "".join(
        map(pattern.format, (coo.row + 1).tolist(), (coo.col + 1 + column_shift).tolist(), coo.data.tolist())
    )


def in_lines(values, per_line, pattern):
    cells = list(map(pattern.format, values.tolist()))
    return "".join("".join(cells[k : k + per_line]) + "\n" for k in range(0, len(cells), per_line))


def write_all(folder, matrix):
    """Saves the same numbers in every format."""
    n, entries = matrix.shape[0], matrix.nnz
    neighbours = in_lines(matrix.indices + 1, DEGREE, "{} ")
    texts = {
        "m.mtx": f"%%MatrixMarket matrix coordinate real general\n{n} {n} {entries}\n" + listed(matrix, "{} {} {}\n"),
        "m.rb": f"title\n0 0 0 0\nrua {n} {n} {entries} 0\n(10I8) (10I8) (4E20.12)\n"
        + in_lines(matrix.indptr + 1, 10, "{:8}")
        + in_lines(matrix.indices + 1, 10, "{:8}")
        + in_lines(matrix.data, 4, "{:20.12E}"),
        "table.csv": in_lines(matrix.data, 100, "{},"),
        "triplets.csv": "worker,job,cost\n" + listed(matrix, "w{},j{},{}\n"),
        "m.el": listed(matrix, "{} {} {}\n"),
        "m.asn": f"p asn {2 * n} {entries}\n"
        + in_lines(np.arange(n) + 1, 1, "n {}")
        + listed(matrix, "a {} {} {}\n", n),
        "m.hgr": f"{n} {n}\n{neighbours}",
        "m.graph": f"{n} {entries // 2}\n{neighbours}",
    }
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="ascii")
    plain = texts["m.mtx"].encode()
    (folder / "m.mtx.gz").write_bytes(gzip.compress(plain, 1))
    (folder / "m.mtx.bz2").write_bytes(bz2.compress(plain, 1))
    (folder / "m.mtx.xz").write_bytes(lzma.compress(plain, preset=0))
    with zipfile.ZipFile(folder / "m.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("m.mtx", plain)
    with tarfile.open(folder / "m.tar.gz", "w:gz", compresslevel=1) as archive:
        archive.add(folder / "m.mtx", "m/m.mtx")
    np.save(folder / "m.npy", matrix.data.reshape(-1, 100))
    scipy.sparse.save_npz(folder / "m.npz", matrix)


FORMATS = {
    "mtx": ("MATRIX", "m.mtx"),
    "rb": ("MATRIX", "m.rb"),
    "npy": ("COSTS", "m.npy"),
    "npz": ("MATRIX", "m.npz"),
    "table": ("COSTS", "table.csv"),
    "triplets": ("COSTS", "triplets.csv"),
    "edges": ("NETWORK", "m.el"),
    "asn": ("COSTS", "m.asn"),
    "hgr": ("HYPERGRAPH", "m.hgr"),
    "graph": ("NETWORK", "m.graph"),
    "gz": ("MATRIX", "m.mtx.gz"),
    "bz2": ("MATRIX", "m.mtx.bz2"),
    "xz": ("MATRIX", "m.mtx.xz"),
    "zip": ("MATRIX", "m.zip"),
    "tar.gz": ("MATRIX", "m.tar.gz"),
}


def scaling(names):
    folders, totals = [], []
    for size in SIZES:
        matrix = graph(size)
        folders.append(harness.INSTANCES / f"formats-{size}")
        totals.append(matrix.data.sum())
        if not (folders[-1] / "m.npz").exists():
            folders[-1].mkdir(parents=True, exist_ok=True)
            write_all(folders[-1], matrix)
    harness.header("Format", "Small, ms", "Large, ms", "Ratio", "Small, MB", "Large, MB", "Ratio")
    for name in names:
        purpose, file = FORMATS[name]
        # The large file goes first, so that the small one is not slowed by a cold JVM.
        figures = read(3, "1g", [(purpose, folder / file) for folder in reversed(folders)])[::-1]
        for (_, _, entries, total), size, expected in zip(figures, SIZES, totals):
            expected = size if name in ("hgr", "graph") else expected
            harness.require(entries == size and math.isclose(total, expected), f"{file} differs at {size} entries")
        (small, few, _, _), (large, many, _, _) = figures
        harness.row(name, 1e3 * small, 1e3 * large, large / small, few / 1e6, many / 1e6, many / few)


def main(words):
    unknown = set(words) - {"scipy", "scaling", *FORMATS}
    if unknown:
        raise SystemExit(__doc__ + "Formats: " + " ".join(FORMATS))
    if not words or "scipy" in words:
        beside_scipy()
    if not words or set(words) - {"scipy"}:
        scaling([name for name in FORMATS if name in words] or list(FORMATS))


if __name__ == "__main__":
    main(sys.argv[1:])
