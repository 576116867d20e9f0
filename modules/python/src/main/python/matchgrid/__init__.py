"""Exact, proved bipartite matching and assignment.

`match` pivots and scales a sparse matrix, as MC64 does. `assign` finds the least total cost. The
other three functions replace SciPy's of the same names. The first call starts a JVM in this process.
"""

from ._assign import Assignment, assign
from ._capacities import AllocationCertificate, Shortfall
from ._jvm import JavaNotFoundError
from ._match import Matching, Pivots, match
from ._result import Certificate, Shortage
from ._scipy import (
    linear_sum_assignment,
    maximum_bipartite_matching,
    min_weight_full_bipartite_matching,
)

__all__ = [
    "AllocationCertificate",
    "Assignment",
    "Certificate",
    "JavaNotFoundError",
    "Matching",
    "Pivots",
    "Shortage",
    "Shortfall",
    "assign",
    "linear_sum_assignment",
    "match",
    "maximum_bipartite_matching",
    "min_weight_full_bipartite_matching",
]
