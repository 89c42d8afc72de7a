def total(lo, hi, term):
    s = 0.0
    for k in range(lo, hi + 1):
        s += term(k)
    return s


print(total(1, 2500, lambda i: total(1, 2500, lambda j: 1.0 / (i + j))))
