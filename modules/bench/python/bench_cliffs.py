"""Crosses structures with weights, and lists where the exact solver is far behind MC64 or grows faster than it."""

import argparse
import pathlib
import tempfile
from collections.abc import Callable

import numpy as np
import scipy.sparse as sp
from harness import header, java, require, row, shared

Pattern = tuple[np.ndarray, np.ndarray, tuple[int, int]]
OUR_LIMIT = 20
BEHIND = 3
GROWTH = 4
NOTICED = 0.05


def scattered(rng: np.random.Generator, rows: int, columns: int, degree: int) -> Pattern:
    """Random columns, of which one a row comes from a matching of all rows."""
    each = np.repeat(np.arange(rows), degree)
    chosen = rng.integers(0, columns, len(each))
    chosen[::degree] = rng.permutation(columns)[:rows]
    return each, chosen, (rows, columns)


def band(_: np.random.Generator, n: int) -> Pattern:
    each = np.repeat(np.arange(n), 7)
    return each, np.clip(each + np.tile(np.arange(-3, 4), n), 0, n - 1), (n, n)


def arrow(rng: np.random.Generator, n: int) -> Pattern:
    """A band with four full rows and four full columns."""
    rows, columns, shape = band(rng, n)
    full, every = np.repeat(rng.choice(n, 4, replace=False), n), np.tile(np.arange(n), 4)
    return np.concatenate([rows, full, every]), np.concatenate([columns, every, full]), shape


def mesh(_: np.random.Generator, n: int) -> Pattern:
    side = round(n**0.5)
    line = sp.diags([1.0, 1.0, 1.0], [-1, 0, 1], shape=(side, side))
    grid = sp.kronsum(line, line).tocoo()
    return grid.row, grid.col, grid.shape


def power_law(rng: np.random.Generator, n: int) -> Pattern:
    rows, columns = (n * rng.random((2, 6 * n)) ** 4).astype(int)
    return np.concatenate([np.arange(n), rows]), np.concatenate([rng.permutation(n), columns]), (n, n)


def near_square(rng: np.random.Generator, n: int) -> Pattern:
    return scattered(rng, n, n + 3, 6)


def few_spare(rng: np.random.Generator, n: int) -> Pattern:
    return scattered(rng, n, n + n // 1000, 6)


def near_singular(rng: np.random.Generator, n: int) -> Pattern:
    """So few random entries that about one row in a thousand finds no column."""
    return rng.integers(0, n, 7 * n), rng.integers(0, n, 7 * n), (n, n)


STRUCTURES = (band, arrow, mesh, power_law, near_square, few_spare, near_singular)

# Magnitudes, whose sum is to be large.
WEIGHTS: dict[str, Callable[[np.random.Generator, np.ndarray], np.ndarray]] = {
    "ties": lambda rng, columns: rng.integers(1, 6, len(columns)),
    "tied fractions": lambda rng, columns: np.log(rng.integers(2, 7, len(columns))),
    "whole": lambda rng, columns: rng.integers(1, 10**4, len(columns)),
    "column index": lambda _, columns: columns + 1,
    "12 decades": lambda rng, columns: 10 ** rng.uniform(-6, 6, len(columns)),
    "300 decades": lambda rng, columns: 10 ** rng.uniform(-150, 150, len(columns)),
    "stand-ins 1e9": lambda rng, columns: stand_ins(rng, len(columns), 1e9),
    "stand-ins 1e15": lambda rng, columns: stand_ins(rng, len(columns), 1e15),
}


def stand_ins(rng: np.random.Generator, count: int, huge: float) -> np.ndarray:
    return np.where(rng.random(count) < 0.3, 1, huge - rng.integers(0, 10**4, count))


def matrix(structure: Callable[..., Pattern], weights: str, n: int, seed: int) -> sp.csr_matrix:
    rng = np.random.default_rng([seed, n])
    rows, columns, shape = structure(rng, n)
    _, first = np.unique(rows.astype(np.int64) * shape[1] + columns, return_index=True)
    rows, columns = rows[first], columns[first]
    return sp.csr_matrix((WEIGHTS[weights](rng, columns).astype(float), (rows, columns)), shape=shape)


def mc64_seconds(a: sp.csr_matrix, limit: float) -> float:
    """MC64 matches every column, so it gets the matrix with no more columns than rows."""
    peers = shared("peers")
    run = peers.measure(peers.mc64, (a if a.shape[0] >= a.shape[1] else a.T).tocsc(), "sum", limit, 1)
    return float(run[2]) if run else limit


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=80_000, help="of the larger of two sizes")
    parser.add_argument("--limit", type=float, default=5, help="seconds after which MC64 is stopped")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    header("Structure", "Weights", "MC64 (s)", "matchgrid (s)", "Times faster", "Growth: MC64", "matchgrid", "")
    for structure in STRUCTURES:
        with tempfile.TemporaryDirectory() as folder:
            theirs, paths = [], []
            for weights in WEIGHTS:
                for n in (args.rows // GROWTH, args.rows):
                    a = matrix(structure, weights, n, args.seed)
                    paths.append(pathlib.Path(folder, f"{len(paths)}.npz"))
                    sp.save_npz(paths[-1], a, compressed=False)
                    theirs.append(mc64_seconds(a, args.limit))
            lines = java("SumBenchmark", OUR_LIMIT, *paths)
        require(all(proved == "true" for _, proved in lines), f"{structure.__name__} has an unproved result")
        ours = [float(seconds) for seconds, _ in lines]
        for k, weights in enumerate(WEIGHTS):
            (their_small, their), (our_small, our) = theirs[2 * k : 2 * k + 2], ours[2 * k : 2 * k + 2]
            steeper = their < args.limit and our / our_small > 2 * max(GROWTH, their / their_small)
            flag = "behind" if their < args.limit and our > BEHIND * their else "steeper" if steeper else ""
            cells = (their, our, their / our, their / their_small, our / our_small, flag if our > NOTICED else "")
            row(structure.__name__.replace("_", " "), weights, *cells)


if __name__ == "__main__":
    main()
