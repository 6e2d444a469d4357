"""SciPy's Dijkstra and minimum spanning tree, for bench/weighted.go.

The standard input holds little-endian doubles: u, v and a weight for each edge,
with u < v. It prints "ANSWER SECONDS" for each of the two.
"""

import sys

import numpy as np
from scipy.sparse import csgraph, csr_matrix

from peer import best_time

n = int(sys.argv[1])
u, v, weight = np.frombuffer(sys.stdin.buffer.read(), "<f8").reshape(-1, 3).T
upper = csr_matrix((weight, (u.astype(np.int32), v.astype(np.int32))), shape=(n, n))
both = upper + upper.T  # each function gets the form that it is fastest on

for task in (
    lambda: csgraph.dijkstra(both, indices=0).sum(),
    lambda: csgraph.minimum_spanning_tree(upper).sum(),
):
    answer, seconds = best_time(task)
    print(int(answer), f"{seconds:.9f}")
