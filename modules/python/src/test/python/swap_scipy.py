"""A pytest plugin that puts our three functions in the place of SciPy's, before its tests import them."""

import scipy.optimize
import scipy.sparse.csgraph

import matchgrid

scipy.optimize.linear_sum_assignment = matchgrid.linear_sum_assignment
scipy.sparse.csgraph.maximum_bipartite_matching = matchgrid.maximum_bipartite_matching
scipy.sparse.csgraph.min_weight_full_bipartite_matching = matchgrid.min_weight_full_bipartite_matching


def pytest_collection_modifyitems(items):
    """The swap must have reached the tests, or they would pass whatever we do."""
    for module in {item.module for item in items}:
        names = set(matchgrid.__all__) & set(vars(module))
        assert names
        assert all(getattr(module, name) is getattr(matchgrid, name) for name in names)
