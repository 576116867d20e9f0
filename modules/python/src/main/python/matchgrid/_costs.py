"""Turns what `assign` takes into Java's Costs: a table, a sparse matrix, a frame or two point sets."""

import sys
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy.sparse
from numpy.typing import NDArray

from ._arrays import Indices, as_table, dense_matrix, sparse_matrix
from ._jvm import java_class
from ._solve import BRIEF_CELLS, BRIEF_ENTRIES, choice

Labels = Sequence[Hashable]


@dataclass(frozen=True)
class Costs:
    """Java's Costs, with the labels that a frame had, or else the positions."""

    java: Any
    row_labels: Labels
    column_labels: Labels
    brief: bool


def stored(costs: Any) -> Costs:
    """Returns costs that are given pair by pair."""
    if scipy.sparse.issparse(costs):
        _require_real(costs, "the costs")
        matrix, brief = sparse_matrix(costs, costs=True), costs.nnz <= BRIEF_ENTRIES
    else:
        table = _real_table(costs, "the costs")
        matrix, brief = dense_matrix(table), table.size <= BRIEF_CELLS
    java = java_class("core.assign.Costs").of(matrix)
    if _is_frame(costs):
        return Costs(java, costs.index, costs.columns, brief)
    return Costs(java, range(matrix.rows()), range(matrix.columns()), brief)


def between(left: Any, right: Any, metric: str) -> Costs:
    """Returns the costs between two sets of points, one a row. They are never stored."""
    if scipy.sparse.issparse(left) or scipy.sparse.issparse(right):
        raise ValueError("points must be dense tables, not sparse matrices")
    if _is_frame(left) and _is_frame(right):
        right = _with_columns(right, left.columns)
    rows, columns = _real_table(left, "the left points"), _real_table(right, "the right points")
    java = java_class("core.assign.Costs").between(
        dense_matrix(rows), dense_matrix(columns), choice("core.assign.Metric", metric, "metric")
    )
    return Costs(
        java,
        left.index if _is_frame(left) else range(len(rows)),
        right.index if _is_frame(right) else range(len(columns)),
        brief=rows.size * len(columns) <= BRIEF_CELLS,
    )


def labels_at(labels: Labels, positions: Indices) -> list[Hashable]:
    """Returns the labels at some positions."""
    every = list(labels)
    return [every[position] for position in positions.tolist()]


def _is_frame(table: Any) -> bool:
    """Nobody has a frame without having imported pandas, so we need not."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(table, pandas.DataFrame)


def _with_columns(frame: Any, columns: Any) -> Any:
    """Coordinates of the same names are paired by name, and others by position."""
    same = columns.is_unique and len(frame.columns) == len(columns) and set(frame.columns) == set(columns)
    return frame[columns] if same and not frame.columns.equals(columns) else frame


def _real_table(cells: Any, what: str) -> NDArray[Any]:
    table = as_table(cells, what)
    _require_real(table, what)
    return np.where(cells.mask, np.inf, table) if np.ma.is_masked(cells) else table


def _require_real(table: Any, what: str) -> None:
    if table.dtype.kind == "c":
        raise ValueError(f"{what} must be real, not complex")
