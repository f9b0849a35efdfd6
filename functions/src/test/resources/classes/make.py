"""Writes the tables beside it with mpmath, from invented inputs: python3 make.py [cases] [folder]

A line is a function, its arguments (rows apart by ; and cells by ,) and the expected row.
No value comes from the method that the library uses.
"""

import itertools
import pathlib
import random
import sys

from mpmath import mp, mpf

CASES = int(sys.argv[1]) if len(sys.argv) > 1 else 16
FOLDER = pathlib.Path(sys.argv[2]) if len(sys.argv) > 2 else pathlib.Path(__file__).parent
rng = random.Random(6)


def scale(low, high):
    return float("%.3g" % 10 ** rng.uniform(low, high))


def cells(value):
    if not isinstance(value, list):
        return str(value)
    return (";" if isinstance(value[0], list) else ",").join(map(cells, value))


def line(name, arguments, expected):
    shown = ",".join(mp.nstr(x, 16) if abs(x) > 1e-300 else "0" for x in expected)
    return "\t".join([name, *map(cells, arguments), shown])


def priority(rates, times, sds, k, preemptive):
    """Differentiates the Laplace transforms of the wait and the residence time at 0."""
    times, sds, served, spare = [mpf(t) for t in times], [mpf(s) for s in sds], [], mpf(1)
    for rate, time in zip(rates, times):
        served.append(min(mpf(rate), spare / time))
        spare -= served[-1] * time

    def service(i, s):
        shape = (times[i] / sds[i]) ** 2 if sds[i] else None
        return (1 + s * times[i] / shape) ** -shape if shape else mp.exp(-s * times[i])

    def lost(classes, s):
        return sum(served[i] * (1 - service(i, s)) for i in classes)

    def transforms(s):
        u = mp.findroot(lambda u: u - s - lost(range(k), u), (s, 2 * s), verify=False) if k else s
        if preemptive:
            top = (1 - sum(served[i] * times[i] for i in range(k + 1))) * u
        else:
            top = spare * u + lost(range(k + 1, len(rates)), u)
        start = top / (u - lost(range(k + 1), u))
        if preemptive:
            return start * service(k, u - s), start * service(k, u)
        return start, start * service(k, s)

    h = mpf(10) ** -40
    pairs = list(zip(transforms(h), transforms(-h)))
    means = [(b - a) / (2 * h) for a, b in pairs]
    return means + [mp.sqrt((a + b - 2) / h**2 - m * m) for (a, b), m in zip(pairs, means)]


def priorities():
    mp.dps = 200
    for case in range(CASES):
        n = rng.randint(2, 5)
        times = [scale(-3, 3) for _ in range(n)]
        sds = [rng.choice([0, t, float("%.3g" % (t * scale(-1, 1)))]) for t in times]
        total = rng.choice([1e-7, 0.5, 0.9, 1 - 1e-11, 1.3, 3])
        parts = [scale(-1, 0) * (i == 0 or rng.random() > 0.2) for i in range(n)]
        rates = [total * p / sum(parts) / t for p, t in zip(parts, times)]
        for k in range(n):
            if sum(mpf(r) * t for r, t in zip(rates[: k + 1], times)) < 1:
                arguments = ["TW,TR,STDEV_TW,STDEV_TR", k + 1, rates, times, sds, case % 2]
                yield line("QUEUE_PRIORITY", arguments, priority(rates, times, sds, k, case % 2))


def sources():
    """Sums the contract's weight over every set of sources."""
    mp.dps = 60
    for _ in range(CASES):
        n = rng.randint(1, 9)
        rates, time, r = [scale(-6, 4) for _ in range(n)], scale(-1, 1), rng.randint(1, 4)
        sets = [s for size in range(n + 1) for s in itertools.combinations(range(n), size)]
        weights = [
            mp.fprod(mpf(rates[i]) * time * j / min(j, r) for j, i in enumerate(s, 1)) for s in sets
        ]
        for source in (0, rng.randint(1, n)):
            own = {source - 1} if source else set(range(n))

            def mean(f):
                return sum(w * f(set(s)) for s, w in zip(sets, weights)) / sum(weights)

            def flow(s):
                return sum(mpf(rates[i]) for i in own - s)

            x, present = mean(flow), mean(lambda s: len(s & own))
            waiting = mean(lambda s: mpf(len(s & own)) * max(0, len(s) - r) / max(1, len(s)))
            gap = mpf(time) / r
            square = mean(lambda s: flow(s) * max(0, len(s) - r + 1) * (len(s) - r + 2)) * gap**2
            expected = {
                "AVAILABILITY": 1 - present / len(own),
                "L": present,
                "LQ": waiting,
                "X": x,
                "RHO": x * gap,
                "TR": present / x,
                "TW": waiting / x,
                "PWAIT": mean(lambda s: flow(s) * (len(s) >= r)) / x,
                "STDEV_L": mp.sqrt(mean(lambda s: (len(s & own) - present) ** 2)),
                "STDEV_TW": mp.sqrt(square / x - (waiting / x) ** 2),
            }
            arguments = [",".join(expected), source, rates, time, r]
            yield line("QUEUE_SOURCES", arguments, expected.values())


def generator(n, density):
    """With the exact diagonal, and with the rounded one that a sheet would hold."""
    links = [[i != j and rng.random() < density for j in range(n)] for i in range(n)]
    rates = [[scale(-6, 6) if link else 0 for link in row] for row in links]
    exact = mp.matrix(rates)
    for i in range(n):
        exact[i, i] = -mp.fsum(rates[i])
        rates[i][i] = -sum(rates[i])
    return exact, rates


def chains():
    """mpmath's own exponential and powers, at 400 digits."""
    mp.dps = 400
    for _ in range(CASES):
        n = rng.randint(2, 7)
        exact, rates = generator(n, rng.choice([0.25, 0.5, 1]))
        start, time = rng.randrange(n), scale(-10, 14)
        yield line("MARKOV_AT", [0, rates, start + 1, time], mp.expm(exact * time)[start, :])
        limit = mp.expm(exact * 1e100)
        if all(mp.norm(limit[i, :] - limit[0, :]) < 1e-200 for i in range(n)):
            yield line("MARKOV_STEADY", [0, rates], limit[0, :])
        weights = [list(row) for row in rates]
        for i, row in enumerate(weights):
            row[i] = -row[i] * rng.randint(0, 1) if row[i] else 1
        shares = [[x / sum(row) for x in row] for row in weights]
        exact = mp.matrix([[x / mp.fsum(row) for x in row] for row in shares])
        steps = int(10 ** rng.uniform(0, 15))
        yield line("MARKOV_AT", [0, shares, start + 1, steps], (exact**steps)[start, :])


def ladder():
    """The 500 states of MarkovChainTest: Talbot's inversion of the resolvent, at 300 digits."""
    mp.dps, n, start, nodes = 300, 500, 250, 300
    up = [mpf(float("1e%d" % (i * 7 % 13 - 6))) * (i < n - 1) for i in range(n)]
    down = [mpf(float("1e%d" % (i * 5 % 13 - 6))) * (i > 0) for i in range(n)]

    def resolvent(s):
        pivots, right = [s + up[0]], [0]
        for i in range(1, n):
            factor = up[i - 1] / pivots[-1]
            pivots.append(s + up[i] + down[i] - factor * down[i])
            right.append((i == start) + factor * right[-1])
        row = [right[-1] / pivots[-1]]
        for i in range(n - 2, -1, -1):
            row.append((right[i] + down[i + 1] * row[-1]) / pivots[i])
        return row[::-1]

    for time in (1e-3, 1e5, 1e13, 1e20):
        radius = mpf(2 * nodes) / 5 / time
        total = [x * mp.exp(radius * time) / 2 for x in resolvent(radius)]
        for node in range(1, nodes):
            angle = mp.pi * node / nodes
            cot = mp.cot(angle)
            s = radius * angle * (cot + 1j)
            weight = mp.exp(s * time) * (1 + 1j * (angle + (angle * cot - 1) * cot))
            total = [t + (weight * x).real for t, x in zip(total, resolvent(s))]
        for state in range(0, n, 1 if CASES > 16 else 11):
            if total[state] * radius / nodes > 1e-150:
                yield "%s\t%d\t%s" % (time, state, mp.nstr(total[state] * radius / nodes, 16))


for table in (priorities, sources, chains, ladder):
    text = "# Written by make.py: " + table.__name__ + "\n" + "\n".join(table()) + "\n"
    (FOLDER / (table.__name__ + ".tsv")).write_text(text)
