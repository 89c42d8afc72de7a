import numpy as np
from scipy.sparse import diags, identity, kronsum
from scipy.sparse.linalg import spsolve

N = 61
inner = N - 2
line = diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(inner, inner))
matrix = kronsum(line, line) + 2 / (N - 1) ** 2 * identity(inner * inner)
edge = np.zeros((inner, inner))
edge[0] = 100
print("centre", spsolve(matrix.tocsc(), edge.ravel()).reshape(inner, inner)[29, 29])
