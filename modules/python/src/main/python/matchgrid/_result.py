"""What the results of `match` and `assign` share. They are plain data, read out of Java at once."""

from dataclasses import dataclass, field
from typing import Any

from ._arrays import Floats, Indices, floats, indices


@dataclass(frozen=True, eq=False)
class Certificate:
    """The proof that no matching has more pairs, and that none with as many is better.

    The cover touches every entry and has as many vertices as there are pairs. With `w` the weight,
    `row_duals[i] + column_duals[j] >= w[i, j]` on every entry with exactly one end in the cover, with
    equality on the pairs. `w` is `log|a|` for a product, `|a|` for a sum, and the negated cost for
    a least cost. A bottleneck has no duals, but a smaller cover of the entries heavier than it.
    """

    cover_rows: Indices
    cover_columns: Indices
    row_duals: Floats
    column_duals: Floats
    heavier_cover_rows: Indices
    heavier_cover_columns: Indices


@dataclass(frozen=True, eq=False)
class Shortage:
    """Why no full matching exists: these rows have entries only in these columns, or the reverse."""

    rows: Indices
    columns: Indices
    rows_compete: bool
    """Whether it is the rows that compete for too few columns."""


@dataclass(frozen=True, eq=False)
class Result:
    """The figures of a solve and its proof."""

    matched: int
    """The number of pairs."""
    objective: float
    """For a product, the sum of the natural logarithms."""
    optimal: bool
    """Whether `certificate` proves the result optimal."""
    bound: float = field(repr=False)
    """A value that the optimum does not beat."""
    shortage: Shortage | None = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    """Sentences on anything unusual, such as why there is no scaling."""
    stopped_at_time_limit: bool = field(repr=False)
    solve_seconds: float = field(repr=False)


class WarmStart:
    """Holds Java's result for the next solve. A pickled copy holds none, and so starts afresh."""

    def __init__(self, result: Any = None) -> None:
        self.result = result

    def __reduce__(self) -> tuple[Any, ...]:
        return WarmStart, ()


def figures(result: Any, report: Any) -> dict[str, Any]:
    """Reads the fields that a Java Matching and an Allocation have alike."""
    return {
        "matched": int(result.matched()),
        "objective": float(result.objective()),
        "optimal": bool(result.optimal()),
        "bound": float(result.bound()),
        "notes": tuple(map(str, result.notes().toArray())),
        "stopped_at_time_limit": bool(report.stoppedAtTimeLimit()),
        "solve_seconds": float(report.solveSeconds()),
    }


def result_fields(matching: Any, report: Any) -> dict[str, Any]:
    """Reads the fields of a `Result`, and its certificate, from a Java Matching and RunReport."""
    proof = matching.certificate().orElse(None)
    shortage = matching.shortage().orElse(None)
    return {
        **figures(matching, report),
        "certificate": None if proof is None else _certificate(proof),
        "shortage": None if shortage is None else _shortage(shortage),
    }


def _certificate(proof: Any) -> Certificate:
    return Certificate(
        indices(proof.coverRows()),
        indices(proof.coverColumns()),
        floats(proof.rowDuals()),
        floats(proof.columnDuals()),
        indices(proof.heavierCoverRows()),
        indices(proof.heavierCoverColumns()),
    )


def _shortage(shortage: Any) -> Shortage:
    return Shortage(indices(shortage.rows()), indices(shortage.columns()), bool(shortage.rowsCompete()))
