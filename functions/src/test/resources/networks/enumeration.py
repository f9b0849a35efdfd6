"""Invented networks, solved by listing their states.

The Markov chain's balance equations are solved as they stand, with no use of the product form or
the arrival theorem. An open network is cut off where less than 1e-14 of the time is left.

python3 enumeration.py [networks of each kind] > enumeration.tsv
"""

import itertools
import random
import sys

import numpy as np

INF = float("inf")


def cells(rows):
    return ";".join(",".join(f"{x:.15g}" for x in row) for row in np.atleast_2d(rows))


def network(name, *arguments):
    print(name, *map(cells, arguments), sep="\t")


def answers(question, values):
    """The values are for node 0, node 1 and so on."""
    print("", question, " ".join("-" if x is None else f"{x:.14g}" for x in values), sep="\t")


def steady(states, moves):
    """Eliminates without subtracting, so that rare states keep their digits."""
    place = {state: i for i, state in enumerate(states)}
    q = np.zeros((len(states), len(states)))
    for state in states:
        for rate, after in moves(state):
            if after in place:
                q[place[state], place[after]] += rate
    for k in range(len(states) - 1, 0, -1):
        q[:k, k] /= q[k, :k].sum()
        rows = q[:k, k].nonzero()[0]
        q[rows, :k] += np.outer(q[rows, k], q[k, :k])
    p = np.ones(len(states))
    for k in range(1, len(states)):
        p[k] = p[:k] @ q[:k, k]
    return p / p.sum()


def moved(state, source, target):
    return tuple(n - (i == source) + (i == target) for i, n in enumerate(state))


def spread(weights, values):
    mean = weights @ values / weights.sum()
    return mean, (weights @ (values - mean) ** 2 / weights.sum()) ** 0.5


def placings(total, nodes):
    return [s for s in itertools.product(range(total + 1), repeat=nodes) if sum(s) == total]


def routing(nodes, percent):
    cuts = [[0, *sorted(random.sample(range(1, percent), nodes - 1)), percent] for _ in range(nodes)]
    return np.diff(cuts) / 100


def one_class(states, rates, route, times, servers):
    """Prints the measures of each node, and returns the chance of each state."""
    nodes = range(len(times))

    def moves(state):
        for i in nodes:
            yield rates[i], moved(state, None, i)
            out = min(state[i], servers[i]) / times[i]
            yield out * (1 - route[i].sum()), moved(state, i, None)
            yield from ((out * route[i, j], moved(state, i, j)) for j in nodes)

    p = steady(states, moves)
    counts = np.array(states, dtype=float)
    outflows = p[:, None] * np.minimum(counts, servers) / times
    table = []
    for j in nodes:
        n, c, s = counts[:, j], servers[j], times[j]
        # Each way of arriving, with its rate and the number that it finds.
        ways = np.concatenate([p * rates[j]] + [outflows[:, i] * route[i, j] for i in nodes])
        found = np.concatenate([n] + [n - (i == j) for i in nodes])
        ahead, deviation = spread(ways, np.maximum(0, found - c + 1))
        wait, variance = ahead * s / c, (ahead + deviation**2) * (s / c) ** 2
        delayed = ways[found >= c].sum() / ways.sum()
        row = dict(zip(["L", "STDEV_L"], spread(p, n)))
        row |= zip(["LQ", "STDEV_LQ"], spread(p, np.maximum(0, n - c)))
        row |= dict(X=outflows[:, j].sum(), RHO=p @ np.minimum(n, c) / c, TW=wait, TR=wait + s)
        row |= dict(PWAIT=delayed, TD=wait / delayed if delayed else 0)
        row |= dict(STDEV_TW=variance**0.5, STDEV_TR=(variance + s * s) ** 0.5)
        if any(rates):
            breaks = outflows[n == 1, j].sum() * (1 - route[j, j])
            row["IDLE"] = p[n == 0].sum() / breaks
            row["BUSY"] = p[n > 0].sum() / breaks if c == 1 else None
            row["SERVED"] = row["X"] / breaks if c == 1 else None
        table.append(row)
    present, waiting = counts.sum(1), np.maximum(0, counts - servers).sum(1)
    flow = sum(rates) or table[0]["X"]
    whole = dict(X=flow, L=p @ present, LQ=p @ waiting, TR=p @ present / flow, TW=p @ waiting / flow)
    if any(rates):
        whole |= dict(STDEV_L=spread(p, present)[1], STDEV_LQ=spread(p, waiting)[1])
    for measure in table[0]:
        answers(measure, [whole.get(measure)] + [row[measure] for row in table])
    return dict(zip(states, p))


def chances(name, arguments, p, states):
    network(name, *arguments)
    for state in random.sample(states, min(3, len(states))):
        answers(cells(state), [p[state]])


def some_servers(nodes):
    return np.array([random.choice([1, 1, 2, 3, INF]) for _ in range(nodes)])


def closed_case():
    nodes, population = random.randint(2, 4), random.randint(1, 9)
    times = np.array([round(10 ** random.uniform(-1, 1), 2) for _ in range(nodes)])
    arguments = routing(nodes, 100), times, some_servers(nodes)
    network("NETWORK_CLOSED", population, *arguments)
    states = placings(population, nodes)
    chances("NETWORK_CLOSED_PROB", arguments, one_class(states, [0] * nodes, *arguments), states)


def open_case():
    route, servers = routing(2, random.randint(30, 90)), some_servers(2)
    rates = np.array([random.randint(1, 20), random.randint(0, 20)]) / 10
    flows = np.linalg.solve(np.eye(2) - route.T, rates)
    times = np.round([random.uniform(0.1, 0.45) for _ in flows] * np.minimum(servers, 4) / flows, 4)
    arguments = rates, route, times, servers
    network("NETWORK_OPEN", *arguments)
    p = one_class(list(itertools.product(range(48), repeat=2)), *arguments)
    chances("NETWORK_OPEN_PROB", arguments, p, list(itertools.product(range(6), repeat=2)))


def mixed_case():
    """Two closed classes and an open one each pass through two nodes in turn."""
    populations, rate = [random.randint(1, 2), 1, 0], random.randint(5, 15) / 100
    demands = np.array([[random.randint(1, 15) / 10 for _ in range(2)] for _ in range(3)])
    servers = random.choice([[1, 1], [1, INF], [INF, 1]])
    opened = [(a, b) for a in range(30) for b in range(30 - a)]
    parts = itertools.product(opened, placings(populations[0], 2), placings(1, 2))
    states = [first + second + third for third, first, second in parts]

    def speeds(state):
        counts = np.reshape(state, (3, 2))
        return counts / np.maximum(1, counts.sum(0) / servers) / demands

    def moves(state):
        yield rate, moved(state, None, 4)
        yield from zip(speeds(state).flat, map(moved, [state] * 6, range(6), [1, 0, 3, 2, 5, None]))

    p = steady(states, moves)
    present = np.reshape(p @ np.array(states), (3, 2))
    flows = sum(chance * speeds(state) for chance, state in zip(p, states))
    network("NETWORK_MIXED", populations, [0, 0, rate], demands, servers)
    waiting = np.where(np.array(servers) == 1, present - flows * demands, 0)
    rows = [np.vstack([table.sum(0), table]) for table in (present, waiting, flows)]
    for c, (n, lq, x) in enumerate(zip(*rows)):
        answers(f"X {c}", [x[0], *x])
        for count, time, values in ("L", "TR", n), ("LQ", "TW", lq):
            answers(f"{count} {c}", [values.sum(), *values])
            answers(f"{time} {c}", [values.sum() / x[0], *(values / x)])


if __name__ == "__main__":
    random.seed(1)
    print("# Made by enumeration.py.")
    for _ in range(int(sys.argv[1]) if sys.argv[1:] else 4):
        closed_case()
        closed_case()
        open_case()
        mixed_case()
