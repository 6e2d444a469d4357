"""RDKit's way from a table of fingerprints to Butina's clusters, to time beside
"switchgraph representatives".

    butina.py FILE.csv.gz LEAST

FILE has a header, and rows of a name and then bits. It prints the number of clusters
at a Tanimoto similarity of LEAST or more.
"""

import gzip
import sys

from rdkit import DataStructs
from rdkit.ML.Cluster import Butina

with gzip.open(sys.argv[1], "rt") as rows:
    next(rows)
    prints = [DataStructs.CreateFromBitString("".join(row.rstrip().split(",")[1:])) for row in rows]
distances = []
for i in range(1, len(prints)):
    distances.extend(DataStructs.BulkTanimotoSimilarity(prints[i], prints[:i], returnDistance=True))
print(len(Butina.ClusterData(distances, len(prints), 1 - float(sys.argv[2]), isDistData=True)))
