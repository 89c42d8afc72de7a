def main():
    n = 100000
    flags = [0] * (n + 1)
    for _ in range(50):
        count = 0
        for i in range(2, n + 1):
            flags[i] = 1
        for i in range(2, n + 1):
            if flags[i] == 1:
                count += 1
                for j in range(i + i, n + 1, i):
                    flags[j] = 0
    print(count)


main()
