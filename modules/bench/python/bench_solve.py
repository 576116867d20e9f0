"""The hybrid linear solver beside SciPy's incomplete and complete LU.

usage: scripts/bench solve [defaults] [no-matching] [no-ordering] [no-subgraphs] [no-coupling] [inner] [spilu] [flow]

All but `flow` are lines of the table of real matrices. Every residual is computed here, from the solution.
"""

import inspect
import json
import multiprocessing
import statistics
import sys
import tempfile
import time

import harness
import numpy as np
import scipy.io
import scipy.sparse as sp
import scipy.sparse.linalg as sla

TOLERANCE = 1e-8
MOST_ITERATIONS = 1000
SECONDS = 60
SOLVERS = {
    "defaults": "Defaults",
    "no-matching": "`--no-matching --no-scaling`",
    "no-ordering": "`--ordering none`",
    "no-subgraphs": "`--no-dense-subgraphs`",
    "no-coupling": "`--coupling-size 0`",
    "inner": "`--reduced bicgstab`",
    "spilu": "SciPy `spilu` and `bicgstab`",
}


def residual(matrix, x):
    side = matrix @ np.ones(matrix.shape[0])
    return np.linalg.norm(side - matrix @ x) / np.linalg.norm(side)


def ours(variant, paths):
    """Yields the solution, iterations, cover rate and seconds for each file."""
    for cells in harness.java("SolveBenchmark", variant, SECONDS, *paths, limit=None):
        iterations, cover, seconds, *x = map(float, cells)
        yield np.array(x), iterations, cover, seconds


def incomplete_lu(matrix):
    """SciPy's defaults, with our tolerance and our most iterations."""
    side = matrix @ np.ones(matrix.shape[0])
    steps = []
    relative = "rtol" if "rtol" in inspect.signature(sla.bicgstab).parameters else "tol"  # Renamed in later SciPy.
    limits = {relative: TOLERANCE, "atol": 0, "maxiter": MOST_ITERATIONS}
    started = time.perf_counter()
    try:
        inverse = sla.LinearOperator(matrix.shape, sla.spilu(matrix).solve)
        with np.errstate(all="ignore"):
            x, _ = sla.bicgstab(matrix, side, M=inverse, callback=lambda _: steps.append(1), **limits)
    except RuntimeError:  # A singular factor.
        x = np.zeros_like(side)
    return x, len(steps), None, time.perf_counter() - started


def within_limit(matrix):
    with multiprocessing.Pool(1) as pool:
        try:
            return pool.apply_async(incomplete_lu, [matrix]).get(SECONDS)
        except multiprocessing.TimeoutError:
            return np.zeros(matrix.shape[0]), 0, None, SECONDS


def real_matrices(variants):
    lines = [line for line in harness.real_matrices() if line["solvable"] == "yes"]
    paths = [str(line["path"]) for line in lines]
    matrices = [sp.csc_matrix(scipy.io.mmread(path), dtype=float) for path in paths]
    harness.header(
        "Solver", f"Solved of {len(lines)}", "Mean iterations", "Mean cover rate", "Slowest solved (s)", "Not solved"
    )
    for variant in variants:
        results = list(map(within_limit, matrices) if variant == "spilu" else ours(variant, paths))
        solved, failed = [], []
        for line, matrix, (x, iterations, _, seconds) in zip(lines, matrices, results, strict=True):
            if residual(matrix, x) <= TOLERANCE and seconds <= SECONDS:
                solved.append((max(1, iterations), seconds))
            else:
                failed.append(line["matrix"])
        iterations, seconds = zip(*solved)
        cover = "" if variant == "spilu" else f"{statistics.mean(result[2] for result in results):.2%}"
        harness.row(
            SOLVERS[variant], len(solved), harness.geometric_mean(iterations), cover, max(seconds), ", ".join(failed)
        )


def convection_diffusion(side):
    """Upwind differences on a cube, with cell Peclet numbers of 0.5, 0.3 and 0.1 along the axes."""
    x, y, z = (sp.diags([-1 - wind, 2 + wind, -1], [-1, 0, 1], shape=(side, side)) for wind in (0.5, 0.3, 0.1))
    return sp.kronsum(sp.kronsum(x, y), z).tocsc()


def flow():
    matrix = convection_diffusion(40)
    harness.header("Solver", "Seconds", "Iterations", "Entries in the factors", "Relative residual", "Largest error")

    def report(name, seconds, iterations, entries, x):
        harness.require(residual(matrix, x) <= TOLERANCE, f"{name} has the residual {residual(matrix, x)}")
        harness.row(name, seconds, iterations, f"{entries:,}", residual(matrix, x), np.abs(x - 1).max())

    with tempfile.TemporaryDirectory() as folder:
        scipy.io.mmwrite(f"{folder}/flow.mtx", matrix)
        for options in (["--parts=4"], ["--parts=4", "--embedded=3"], ["--parts=16"], ["--parts=1"]):
            harness.matchgrid("solve", f"{folder}/flow.mtx", *options, f"--out={folder}/x.json")
            with open(f"{folder}/x.json", encoding="utf-8") as stream:
                found = json.load(stream)
            seconds = found["seconds"]["solve"] + found["seconds"]["load"]
            report(
                f"`{' '.join(options)}`",
                seconds,
                found["iterations"],
                found["factorEntries"],
                np.array(found["solution"]),
            )
    tuned = {"permc_spec": "MMD_AT_PLUS_A", "diag_pivot_thresh": 0.01, "options": {"SymmetricMode": True}}
    for name, options in (("SciPy `splu`", {}), ("SciPy `splu`, symmetric mode", tuned)):
        started = time.perf_counter()
        factors = sla.splu(matrix, **options)
        x = factors.solve(matrix @ np.ones(matrix.shape[0]))
        report(name, time.perf_counter() - started, "", factors.nnz, x)
    x, iterations, _, seconds = incomplete_lu(matrix)
    harness.row(SOLVERS["spilu"], seconds, iterations, "", residual(matrix, x), np.abs(x - 1).max())


def main(names):
    if set(names) - {*SOLVERS, "flow"}:
        raise SystemExit(__doc__)
    variants = [name for name in SOLVERS if name in names or not names]
    if variants:
        real_matrices(variants)
    if "flow" in names or not names:
        flow()


if __name__ == "__main__":
    main(sys.argv[1:])
