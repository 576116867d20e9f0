"""Moves arrays to Java and back, in bulk.

Java reads NumPy's memory in place. What has another type or layout is converted a block at a
time, so that the only whole copy is Java's.
"""

import ctypes
from typing import Any

import numpy as np
from jpype.nio import convertToDirectBuffer
from numpy.typing import NDArray

from ._jvm import java_class

Indices = NDArray[np.intp]
Floats = NDArray[np.float64]

_BLOCK = 1 << 18
_LONGEST = 2**31 - 1
_Memory = ctypes.c_char * _LONGEST


def borrowed(array: NDArray[Any]) -> Any:
    """Returns a Java buffer on a contiguous array, which the caller keeps alive while it is read.

    A buffer made from the array itself would refuse a read-only one, and would hold its memory
    until Java next collects garbage.
    """
    return convertToDirectBuffer(memoryview(_Memory.from_address(array.ctypes.data))[: array.nbytes])


def as_table(cells: Any, what: str) -> NDArray[Any]:
    """Returns anything like a table of numbers as an array, with no copy if it is one."""
    try:
        table = np.asarray(cells)
        if table.dtype.kind not in "biufc":
            table = table.astype(np.float64)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{what} must be a table of numbers: {error}") from None
    if table.ndim != 2:
        raise ValueError(f"{what} must have two dimensions, not {table.ndim}")
    return table


def dense_matrix(table: NDArray[Any]) -> Any:
    """Copies a real table into a Java DenseMatrix."""
    rows, columns = _checked_shape(table)
    loader = java_class("python.internal.DenseLoader")(rows, columns)
    step = max(1, _BLOCK // max(1, columns))
    for first in range(0, rows, step):
        block = np.ascontiguousarray(table[first : first + step], np.float64)
        loader.add(borrowed(block), len(block))
    return loader.build()


def sparse_matrix(matrix: Any, *, costs: bool = False, pattern: bool = False) -> Any:
    """Copies a SciPy matrix into a Java SparseMatrix.

    Of `costs` the infinite ones are left out. In a `pattern` every stored entry is 1.
    """
    rows, columns = _checked_shape(matrix)
    if matrix.format not in ("csr", "csc"):
        matrix = matrix.tocsr()
    by_columns = matrix.format == "csc"
    starts = _checked_starts(matrix, columns if by_columns else rows)
    shape = rows, columns, by_columns, borrowed(starts)
    entries = int(starts[-1])
    index = matrix.indices[:entries], "i4"
    data = np.broadcast_to(1.0, entries) if pattern else matrix.data[:entries]
    if data.dtype.kind == "c":
        loader = java_class("python.internal.SparseLoader")(*shape)
        _send(loader.addComplex, index, (data, "c16"))
        return loader.build()
    loader = java_class("python.internal.CanonicalLoader")(*shape)
    if by_columns:
        _send(loader.count, index)
    _send(loader.add, index, (data, "f8"))
    if (canonical := loader.build()) is not None:
        return canonical
    loader = java_class("python.internal.SparseLoader")(*shape)
    _send(loader.addCosts if costs else loader.addReal, index, (data, "f8"))
    return loader.build()


def _send(take: Any, *arrays: tuple[NDArray[Any], str]) -> None:
    """Hands arrays of one length to a Java method a block at a time, each as the type beside it."""
    for first in range(0, len(arrays[0][0]), _BLOCK):
        blocks = [np.ascontiguousarray(array[first : first + _BLOCK], kind) for array, kind in arrays]
        take(*map(borrowed, blocks))


def indices(array: Any) -> Indices:
    """Copies a Java array of whole numbers."""
    return np.array(array, np.intp)


def floats(array: Any) -> Floats:
    """Copies a Java array of doubles."""
    return np.array(array, np.float64)


def _checked_shape(matrix: Any) -> tuple[int, int]:
    if len(matrix.shape) != 2:
        raise ValueError(f"a matrix must have two dimensions, not {len(matrix.shape)}")
    rows, columns = map(int, matrix.shape)
    if max(rows, columns) >= _LONGEST // 8:
        raise ValueError(f"a matrix of {rows} by {columns} is too large; a side must be under 2^28")
    return rows, columns


def _checked_starts(matrix: Any, lines: int) -> NDArray[np.int32]:
    starts = matrix.indptr
    if (
        len(starts) != lines + 1
        or starts[0] != 0
        or starts[-1] > min(len(matrix.indices), len(matrix.data))
        or (starts[1:] < starts[:-1]).any()
    ):
        raise ValueError("the matrix's indptr must ascend from 0 to its number of entries")
    if starts[-1] > _LONGEST:
        raise ValueError("one process holds at most 2^31 entries")
    return np.ascontiguousarray(starts, np.int32)
