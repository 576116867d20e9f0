import itertools
import pickle

import numpy as np
import pytest
import scipy.sparse as sp

from matchgrid import match


def random_matrix(rng, size, per_row=5):
    rows = np.repeat(np.arange(size), per_row)
    columns = rng.integers(0, size, len(rows))
    columns[::per_row] = rng.permutation(size)
    return sp.csr_matrix((rng.normal(size=len(rows)) * 10 ** rng.uniform(-3, 3, len(rows)), (rows, columns)))


def assert_scales(matrix, result):
    """Ones on the diagonal and nothing larger beside it prove the product the largest."""
    scaled = abs(sp.diags(result.row_scaling) @ matrix @ sp.diags(result.column_scaling)).tocsr()
    assert result.optimal
    assert scaled[:, result.permutation].diagonal() == pytest.approx(1)
    assert scaled.max() == pytest.approx(1)


@pytest.mark.parametrize("form", ["csr", "csc", "coo", "lil", "dok"])
@pytest.mark.parametrize("factor", [1, 2 - 1j])
def test_every_format_is_pivoted_and_scaled(rng, form, factor):
    matrix = random_matrix(rng, 50)
    matrix = matrix * factor + matrix.T
    assert_scales(matrix, match(matrix.asformat(form)))


def test_a_matrix_of_several_blocks_with_wide_indices(rng):
    matrix = random_matrix(rng, 10_000, 30).tocsc()
    result = match(sp.csc_array((matrix.data, matrix.indices.astype(np.int64), matrix.indptr.astype(np.int64))))
    assert_scales(matrix, result)


@pytest.mark.parametrize("compressed", [sp.csr_matrix, sp.csc_matrix])
@pytest.mark.parametrize(
    ("data", "index"),
    [([2, 5, 3], [0, 2, 1]), ([5, 2, 3], [2, 0, 1]), ([2, 1, 4, 3], [0, 2, 2, 1])],
    ids=["sorted", "unsorted", "repeated"],
)
def test_empty_lines_unsorted_indices_and_repeats_are_read_as_scipy_reads_them(compressed, data, index):
    last = len(data)
    matrix = compressed((np.array(data, float), index, [0, 0, last - 1, last - 1, last]), shape=(4, 4))
    result = match(matrix, objective="sum")
    rows = np.flatnonzero(result.column_of_row >= 0)
    assert sorted(matrix.toarray()[rows, result.column_of_row[rows]]) == [3, 5]
    assert result.objective == 8


@pytest.mark.parametrize(
    ("objective", "measure"), [("product", lambda picks: np.log(picks).sum()), ("sum", np.sum), ("bottleneck", np.min)]
)
def test_objectives_agree_with_brute_force(rng, objective, measure):
    table = rng.normal(size=(6, 6))
    best = max(measure(abs(table[range(6), order])) for order in itertools.permutations(range(6)))
    assert match(table, objective=objective).objective == pytest.approx(best)


def test_the_duals_bound_every_entry(rng):
    table = rng.random((8, 8))
    result = match(table, objective="sum")
    slack = result.certificate.row_duals[:, None] + result.certificate.column_duals - table
    assert slack.min() > -1e-12
    assert slack[range(8), result.column_of_row] == pytest.approx(0)
    assert result.row_scaling is None


def test_a_singular_matrix_is_a_result():
    result = match([[1, 0, 0], [2, 0, 0], [0, 3, 4]])
    assert (result.matched, result.column_of_row.tolist(), result.permutation.tolist()) == (2, [-1, 0, 2], [1, 0, 2])
    short = result.shortage
    assert (short.rows.tolist(), short.columns.tolist()) == (([0, 1], [0]) if short.rows_compete else ([2], [1, 2]))


@pytest.mark.parametrize("shape", [(0, 0), (0, 3), (3, 0), (2, 2)])
def test_a_matrix_may_have_no_entries(shape):
    assert match(sp.csr_matrix(shape)).column_of_row.tolist() == [-1] * shape[0]


def test_a_warm_start_keeps_the_optimum_and_survives_pickling(rng):
    matrix = random_matrix(rng, 500)
    earlier = match(matrix)
    matrix.data *= rng.uniform(0.9, 1.1, matrix.nnz)
    copy = pickle.loads(pickle.dumps(earlier))
    assert copy.permutation.tolist() == earlier.permutation.tolist()
    for start in (earlier, copy):
        assert_scales(matrix, match(matrix, warm_start=start))
    with pytest.raises(ValueError, match="warm start is for a matrix of 500 by 500"):
        match(np.eye(2), warm_start=earlier)


def test_options_reach_the_solver():
    zeros = sp.csr_matrix(([0.0, 0.0], [1, 0], [0, 1, 2]))
    assert match(zeros, method="push-relabel").matched == 0
    assert match(zeros, objective="cardinality", keep_zeros=True, threads=1, seed=2).matched == 2
    assert match([[0, 2], [2, 0]], symmetric=True).pivots.partners.tolist() == [1, 0]
    assert match([[5, 0], [0, 7]], objective="sum", equilibrate=True).objective == 2
    assert match([[3, 2], [2, 0]], objective="sum", method="greedy").objective == 3


def test_a_time_limit_gives_an_unproved_result(rng):
    result = match(random_matrix(rng, 20_000), time_limit=0)
    assert (result.stopped_at_time_limit, result.optimal, result.certificate) == (True, False, None)


def damaged(part, position, value, form="csr"):
    matrix = sp.csr_matrix(np.ones((2, 2))).asformat(form)
    getattr(matrix, part)[position] = value
    return matrix


@pytest.mark.parametrize(
    ("matrix", "options", "message"),
    [
        ([[1, np.nan]], {}, "row 0, column 1"),
        ([1, 2], {}, "two dimensions"),
        ([["a"]], {}, "table of numbers"),
        (damaged("indices", 3, 7), {}, "outside a matrix of 2 by 2"),
        (damaged("indices", 3, 2, "csc"), {}, "row 2, column 1 .* outside"),
        (damaged("indices", 0, -1, "csc"), {}, "row -1, column 0 .* outside"),
        (damaged("data", 1, np.inf, "csc"), {}, "row 1, column 0 .* not a finite number"),
        (damaged("indptr", 1, 9), {}, "indptr"),
        (sp.csr_matrix((1, 2**40)), {}, "too large"),
        ([[1]], {"objective": "best"}, "one of product, sum"),
        ([[1]], {"keep_zeros": True}, "cannot keep zeros"),
        ([[1]], {"threads": 0}, "at least 1"),
        ([[1]], {"seed": 2**70}, "seed is out of range"),
        ([[1]], {"time_limit": np.nan}, "time_limit"),
    ],
)
def test_bad_input_gets_one_line(matrix, options, message):
    with pytest.raises(ValueError, match=message) as raised:
        match(matrix, **options)
    assert "\n" not in str(raised.value)
    assert "java" not in str(raised.value)
    assert raised.value.__cause__ is None
