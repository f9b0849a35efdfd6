"""Writes limits.tsv: python3 limits.py > limits.tsv. Needs mpmath; SciPy only starts each search."""
from mpmath import mp, mpf, exp, findroot, inf, log, loggamma, nstr, pi, quad, sqrt
from scipy import stats

mp.dps = 30


def quantile(density, edges, tail, guess):
    return findroot(lambda x: quad(density, edges(x)) / tail - 1, (guess, guess * (1 + 1e-9)))


print("# Made by limits.py, which integrates each density in mpmath.")
print("# freedom\tconfidence\tStudent's t\tlower and upper quantile of the gamma of that shape")
for n in (1, 2, 4, 9, 29, 200, 5000, 99999):
    for confidence in (0.5, 0.95, 0.999):
        tail, k, sd = (1 - mpf(confidence)) / 2, mpf(n), sqrt(n)
        scale = exp(loggamma((k + 1) / 2) - loggamma(k / 2)) / sqrt(k * pi)
        student = lambda x: scale * (1 + x * x / k) ** (-(k + 1) / 2)
        gamma = lambda x: exp((k - 1) * log(x) - x - loggamma(k))
        p = float(tail)
        t = quantile(student, lambda x: [x, 2 * x, 10 * x, inf], tail, stats.t.isf(p, n))
        low = quantile(gamma, lambda x: [0, max(x / 2, x - 15 * sd), x], tail, stats.gamma.ppf(p, n))
        high = quantile(gamma, lambda x: [x, x + 15 * sd, inf], tail, stats.gamma.isf(p, n))
        print(n, confidence, *(nstr(value, 17) for value in (t, low, high)), sep="\t")
