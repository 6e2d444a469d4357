"""From a table to its graph's component count, behind the protocol of
bench/protocol.go.

The first argument names the library, and KIND is the flags that derive the graph.
Imports are not timed. pandas reads every file.
"""

import sys
import time

import numpy as np
import pandas as pd

from peer import peak_kilobytes


def memberships(path, flags):
    table = pd.read_csv(path, sep="\t", na_filter=False)
    left, right = (pd.factorize(table[name])[0] for name in table.columns)
    return (left, right) if flags["--project"] == "left" else (right, left)


def igraph_projection(path, flags):
    nodes, groups = memberships(path, flags)
    n = nodes.max() + 1
    g = igraph.Graph(list(zip(nodes.tolist(), (groups + n).tolist())))
    sides = [v >= n for v in range(g.vcount())]
    g = g.bipartite_projection(sides, multiplicity=False, which=0)
    return max(igraph.GraphBase.connected_components(g)) + 1


def components(symmetric):
    # Weak components would add the transpose.
    return csgraph.connected_components(symmetric, connection="strong")[0]


def sparse_product(path, flags):
    nodes, groups = memberships(path, flags)
    b = csr_matrix((np.ones(len(nodes)), (nodes, groups)))
    return components(b @ b.T.tocsr())


def correlation(path, flags):
    rows = pd.read_csv(path, index_col=0).to_numpy()
    # np.corrcoef would pass over the product twice more, and takes twice as long.
    rows = rows - rows.mean(axis=1, keepdims=True)
    rows /= np.linalg.norm(rows, axis=1, keepdims=True)
    return components(csr_matrix(rows @ rows.T >= float(flags["--at-least"])))


def near_places(path, flags):
    names = flags["--columns"].split(",")
    north, east = np.radians(pd.read_csv(path, usecols=names)[names].to_numpy()).T
    ring = np.cos(north)
    tree = KDTree(np.c_[ring * np.cos(east), ring * np.sin(east), np.sin(north)])
    chord = 2 * np.sin(float(flags["--at-most"]) / (2 * 6371))
    u, v = tree.query_pairs(chord, output_type="ndarray").T
    g = csr_matrix((np.ones(len(u)), (u, v)), shape=(tree.n, tree.n))
    return csgraph.connected_components(g, directed=False)[0]


library, path, words = sys.argv[1], sys.argv[2], sys.argv[3].split()
flags = dict(zip(words[::2], words[1::2]))
if library == "igraph":
    import igraph

    igraph.Graph(1)  # its first graph makes further imports
    count = igraph_projection
else:
    from scipy.sparse import csgraph, csr_matrix

    count = {None: sparse_product, "pearson": correlation, "haversine": near_places}[flags.get("--relate")]
    if count is near_places:
        from scipy.spatial import KDTree
print("ready", flush=True)
started = time.perf_counter()
answer = count(path, flags)
print(answer, f"{time.perf_counter() - started:.9f}", peak_kilobytes(), flush=True)
