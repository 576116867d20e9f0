"""The least heap in which one process proves a matrix, beside the heap that three members ask for and prove it in."""

import argparse
import math
import pathlib
import re
import subprocess
import tempfile

import harness
import numpy as np
import scipy.io
import scipy.sparse
from bench_cluster import require_optimum
from members import Members

TOO_SMALL = 64

# The seconds after which one process counts as stuck in garbage collection.
PATIENCE = 20


def band(folder, rows, width):
    """A matrix with so many entries a row, around a cycle."""
    rng = np.random.default_rng(1)
    row = np.repeat(np.arange(rows), width)
    column = (row + np.tile(np.arange(width), rows)) % rows
    file = pathlib.Path(folder, f"band-{width}.mtx")
    scipy.io.mmwrite(file, scipy.sparse.coo_matrix((10 ** rng.uniform(-3, 3, len(row)), (row, column))), precision=6)
    return file


def in_process(file):
    """The least heap in MB, to 5%, and the summary."""
    summary = harness.matchgrid("match", file)
    fails, works = 32, 1024
    while works > 1.05 * fails:
        middle = round(math.sqrt(fails * works))
        try:
            harness.matchgrid("match", file, heap=f"{middle}m", limit=PATIENCE)
            works = middle
        except (RuntimeError, subprocess.TimeoutExpired):
            fails = middle
    return works, summary


def on_members(file, backups):
    """Starts too small and follows each refusal's advice. Returns the heap in MB, and the summary."""
    megabytes = TOO_SMALL
    while True:
        with Members(3, f"{megabytes}m") as cluster:
            try:
                return megabytes, cluster.run("match", file, "--backups", backups)
            except RuntimeError as refusal:
                advice = re.search(r"give the members -Xmx(\d+)m", str(refusal))
                harness.require(advice and int(advice[1]) > megabytes, f"no advice in: {refusal}")
                megabytes = int(advice[1])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--backups", type=int, default=1)
    parser.add_argument("names", nargs="*", default=["fem", "circuit", "mesh", "wide", "band-3", "band-1"])
    options = parser.parse_args()
    harness.header("Matrix", "Rows", "Entries", "One process (MB)", "Each of three members (MB)", "Their solve (s)")
    with tempfile.TemporaryDirectory() as folder:
        for name in options.names:
            file = band(folder, 2_000_000, int(name[5:])) if name.startswith("band-") else harness.instance(name)
            alone, local = in_process(file)
            shared, result = on_members(file, options.backups)
            require_optimum(result, local["objective"])
            harness.row(name, f"{local['rows']:,}", f"{local['entries']:,}", alone, shared, result["seconds"]["solve"])


if __name__ == "__main__":
    main()
