"""Capacities, minimums and limits for `assign`, and what a result says about them."""

import math
import numbers
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats, Indices, floats, indices
from ._costs import Costs, Labels, labels_at

Amounts = NDArray[np.int64]

_UNLIMITED = 2**63 - 1


@dataclass(frozen=True, eq=False)
class AllocationCertificate:
    """The proof of an assignment with capacities, minimums or a bottleneck: a cut, as ranks, and duals.

    One more seat in a column of rank 0 betters the total by its dual, if that is positive. At rank 1
    or 2 it makes one more pair, and at rank -1 it is worth nothing. The manual has the conditions.
    """

    row_ranks: Indices
    column_ranks: Indices
    row_duals: Floats
    column_duals: Floats


@dataclass(frozen=True, eq=False)
class Shortfall:
    """Who lacks pairs, and why. As a string, it says so with the labels."""

    of_rows: bool
    """Whether it is rows that fall short, and not columns."""
    below_minimum: bool
    """Whether they fall short of their minimums, and not of their capacities."""
    lacking: list[Hashable]
    missing: int
    """How many pairs they lack in all."""
    reason: str

    def __str__(self) -> str:
        return self.reason


def with_counts(options: Any, given: Costs, keywords: Mapping[str, Any]) -> Any:
    """Sets those of `row_capacity`, `column_minimum` and the like that are not None."""
    for keyword, value in keywords.items():
        if value is None:
            continue
        side, what = keyword.split("_")
        method = f"with{side.title()}{what.title()}"
        if side == "pair" or isinstance(value, numbers.Real | str) or getattr(value, "shape", None) == ():
            options = getattr(options, method)(_count(value, keyword))
        else:
            labels = given.row_labels if side == "row" else given.column_labels
            counts = np.array([_count(each, keyword) for each in _in_order(value, labels, keyword)], np.int64)
            plural = method[:-1] + "ies" if what == "capacity" else method + "s"
            options = getattr(options, plural)(jpype.JLong[:](counts))
    return options


def _count(value: Any, keyword: str) -> int:
    number = value.item() if getattr(value, "shape", None) == () else value
    if keyword.endswith("capacity") and isinstance(number, float) and number == math.inf:
        return _UNLIMITED
    if not isinstance(number, int | float) or not 0 <= number <= _UNLIMITED or number != int(number):
        raise ValueError(f"{keyword} must be a whole number of at least 0, not {number!r}")
    return int(number)


def _in_order(values: Any, labels: Labels, keyword: str) -> Iterable[Any]:
    """A dict or a series goes by label, and there those left out have the default."""
    if not hasattr(values, "items"):
        return list(values)
    places = _Places(labels, keyword)
    ordered: dict[int, Any] = {}
    for label, value in values.items():
        if places[label] in ordered:
            raise ValueError(f"{keyword} names {label!r} twice")
        ordered[places[label]] = value
    return [ordered.get(place, int(keyword.endswith("capacity"))) for place in range(len(labels))]


class _Places:
    """Finds the position of a label, and refuses one that is unknown or is not alone."""

    def __init__(self, labels: Labels, keyword: str) -> None:
        self._keyword = keyword
        self._place: dict[Hashable, int] = {}
        for place, label in enumerate(labels):
            self._place[label] = -1 if label in self._place else place

    def __getitem__(self, label: Hashable) -> int:
        place = self._place.get(label)
        if place is None or place < 0:
            fault = "is not among the labels" if place is None else "is the label of several"
            raise ValueError(f"{self._keyword} names {label!r}, which {fault}")
        return place


def with_forbidden(options: Any, given: Costs, pairs: Iterable[tuple[Hashable, Hashable]]) -> Any:
    """Forbids pairs of labels."""
    rows, columns = _Places(given.row_labels, "forbid"), _Places(given.column_labels, "forbid")
    places = []
    for pair in pairs.to_numpy() if hasattr(pairs, "to_numpy") else pairs:
        if isinstance(pair, str) or not hasattr(pair, "__len__") or len(pair) != 2:
            raise ValueError(f"forbid must list pairs of a row and a column, not {pair!r}")
        places.append((rows[pair[0]], columns[pair[1]]))
    return options.withForbidden(_ints(row for row, _ in places), _ints(column for _, column in places))


def former_places(labels: Labels, former: Labels) -> Any:
    """Returns where each label was among earlier ones, or -1. Equal labels are taken in order."""
    places: dict[Hashable, list[int]] = {}
    for place, label in reversed(list(enumerate(former))):
        places.setdefault(label, []).append(place)
    return _ints(places[label].pop() if places.get(label) else -1 for label in labels)


def _ints(values: Iterable[int]) -> Any:
    return jpype.JInt[:](np.fromiter(values, np.int32))


def certificate(allocation: Any) -> AllocationCertificate | None:
    """Reads the proof of a Java Allocation."""
    proof = allocation.certificate().orElse(None)
    if proof is None:
        return None
    row_duals, column_duals = floats(proof.rowDuals()), floats(proof.columnDuals())
    if len(proof.columnCorrections()) > 0:
        row_duals += floats(proof.rowCorrections())
        column_duals += floats(proof.columnCorrections())
    return AllocationCertificate(indices(proof.rowRanks()), indices(proof.columnRanks()), row_duals, column_duals)


def shortfalls(allocation: Any, given: Costs) -> tuple[Shortfall, ...]:
    """Reads the shortfalls of a Java Allocation."""
    return tuple(
        Shortfall(
            bool(each.ofRows()),
            bool(each.belowMinimum()),
            labels_at(given.row_labels if each.ofRows() else given.column_labels, indices(each.lacking())),
            int(each.missing()),
            str(each.describe(lambda i: str(given.row_labels[i]), lambda j: str(given.column_labels[j]))),
        )
        for each in allocation.shortfalls().toArray()
    )
