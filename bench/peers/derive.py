"""From a table to its graph's component count, behind the protocol of
bench/protocol.go.

The arguments are the library, the derivation, its bound and the file. Imports
are not timed. pandas reads every file.
"""

import sys
import time

import numpy as np
import pandas as pd
from scipy.sparse import csgraph, csr_matrix
from scipy.spatial import cKDTree

from memory import peak_kilobytes


def components(matrix):
    # Both triangles are stored, and weak components would add the transpose.
    return csgraph.connected_components(matrix, connection="strong")[0]


def memberships(path, side):
    table = pd.read_csv(path, sep="\t", na_filter=False)
    left, right = (pd.factorize(table[name])[0] for name in table.columns[:2])
    return (left, right) if side == "left" else (right, left)


def igraph_projection(path, side, _):
    nodes, groups = memberships(path, side)
    n = nodes.max() + 1
    g = igraph.Graph(list(zip(nodes.tolist(), (groups + n).tolist())))
    sides = [v >= n for v in range(g.vcount())]
    g = g.bipartite_projection(sides, multiplicity=False, which=0)
    return max(igraph.GraphBase.connected_components(g)) + 1


def scipy_projection(path, side, _):
    nodes, groups = memberships(path, side)
    b = csr_matrix((np.ones(len(nodes)), (nodes, groups)))
    return components(b @ b.T.tocsr())


def numpy_correlation(path, _, bound):
    rows = pd.read_csv(path, index_col=0).to_numpy()
    return components(csr_matrix(np.corrcoef(rows) >= bound))


def scipy_neighbours(path, _, km):
    places = pd.read_csv(path, usecols=["lat", "long"])
    north, east = np.radians(places["lat"]), np.radians(places["long"])
    ring = np.cos(north)
    tree = cKDTree(np.c_[ring * np.cos(east), ring * np.sin(east), np.sin(north)])
    u, v = tree.query_pairs(2 * np.sin(km / (2 * 6371)), output_type="ndarray").T
    g = csr_matrix((np.ones(len(u)), (u, v)), shape=(tree.n, tree.n))
    return csgraph.connected_components(g, directed=False)[0]


library, derivation, bound, path = sys.argv[1:5]
if library == "igraph":
    import igraph

    igraph.Graph(1)  # its first graph makes further imports
    count = igraph_projection
else:
    count = {"pearson": numpy_correlation, "haversine": scipy_neighbours}.get(derivation, scipy_projection)
print("ready", flush=True)
started = time.perf_counter()
answer = count(path, derivation, float(bound))
print(answer, f"{time.perf_counter() - started:.9f}", peak_kilobytes(), flush=True)
