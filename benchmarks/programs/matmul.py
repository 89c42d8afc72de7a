def main():
    n = 220
    a = [[(i + j) * 0.5 for j in range(1, n + 1)] for i in range(1, n + 1)]
    b = [[(i - j + 1) * 0.25 for j in range(1, n + 1)] for i in range(1, n + 1)]
    c = [[0.0] * n for _ in range(n)]
    for i in range(n):
        for j in range(n):
            s = 0.0
            for k in range(n):
                s += a[i][k] * b[k][j]
            c[i][j] = s
    print(sum(c[i][i] for i in range(n)))


main()
