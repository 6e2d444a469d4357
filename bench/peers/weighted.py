"""SciPy's Dijkstra and minimum spanning tree, for bench/weighted.go.

The standard input holds little-endian doubles: u, v and a weight for each edge,
with u < v. It prints "ANSWER SECONDS" for each of the two, timed as by peer.py.
"""

import sys
import time

import numpy as np
from scipy.sparse import csgraph, csr_matrix

n = int(sys.argv[1])
u, v, weight = np.frombuffer(sys.stdin.buffer.read(), "<f8").reshape(-1, 3).T
upper = csr_matrix((weight, (u.astype(np.int32), v.astype(np.int32))), shape=(n, n))
both = upper + upper.T  # each function gets the form that it is fastest on

for task in (
    lambda: csgraph.dijkstra(both, indices=0).sum(),
    lambda: csgraph.minimum_spanning_tree(upper).sum(),
):
    means = []
    while len(means) < 3 and min(means, default=0) < 0.5:
        start, calls = time.perf_counter(), 0
        while time.perf_counter() - start < 0.1:
            answer, calls = task(), calls + 1
        means.append((time.perf_counter() - start) / calls)
    print(int(answer), f"{min(means):.9f}")
