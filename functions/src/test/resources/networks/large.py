"""Invented closed networks too large to list, by unscaled convolution in 40 decimal digits.

python3 large.py [further random networks] > large.tsv
"""

import decimal
import random
import sys
from decimal import Decimal

import numpy as np

from enumeration import INF, answers, cells, network

decimal.setcontext(decimal.Context(prec=40, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN))


def weights(demand, servers, population):
    result = [Decimal(1)]
    for n in range(1, population + 1):
        result.append(result[-1] * demand / int(min(n, servers)))
    return np.array(result)


def joined(total, own, servers):
    """From its servers on, a node's weights are geometric."""
    if total is None:
        return own
    head = int(min(servers, len(own)))
    result, tail = np.convolve(total, own[:head])[: len(own)], 0
    for n in range(head, len(own)):
        tail = own[head] / own[head - 1] * (tail + own[head - 1] * total[n - head])
        result[n] += tail
    return result


def case(population, visits, times, servers, asked):
    """The first node may be a delay at no cost. Only the asked nodes get their measures."""
    demands = [Decimal(v) * Decimal(s) for v, s in zip(visits, times)]
    own = [weights(d, c, population) for d, c in zip(demands, servers)]

    def together(total, nodes):
        for i in nodes:
            total = joined(total, own[i], servers[i])
        return total

    unasked = together(None, [i for i in range(len(own)) if i not in asked])
    table = {}
    for i in asked:
        others = together(unasked, [j for j in asked if j != i])
        now, before = own[i] * others[::-1], own[i][:-1] * others[-2::-1]
        constant, x = now.sum(), before.sum() / now.sum()
        n, c = np.array(range(population + 1), dtype=object), int(min(servers[i], population))
        mean, waiting = now @ n / constant, now[c:] @ (n[c:] - c) / constant
        flow = x * Decimal(visits[i])
        table[i] = dict(X=flow, L=mean, LQ=waiting, TR=mean / flow, TW=waiting / flow)
        table[i]["STDEV_L"] = (now @ (n - mean) ** 2 / constant).sqrt()
        table[i]["PWAIT"] = Decimal(before[c:].sum()) / before.sum()
    network("NETWORK_CLOSED", population, visits, times, servers)
    whole = dict(X=x, TR=population / x)
    for measure in table[asked[0]]:
        values = [whole.get(measure)] + [table.get(i, {}).get(measure) for i in range(len(own))]
        answers(measure, [float(v) if v is not None and v > 1e-280 else None for v in values])
    state = [int(min(x * d, population)) for d in demands]
    busiest = max(range(len(own)), key=lambda i: demands[i] / int(min(servers[i], population)))
    state[busiest] += population - sum(state)
    chance = np.prod([own[i][count] for i, count in enumerate(state)]) / constant
    if chance > 1e-280:
        network("NETWORK_CLOSED_PROB", visits, times, servers)
        answers(cells(state), [float(chance)])


def random_case(nodes, population, most_servers, least_utilization, thinking):
    servers = [INF] + [random.randint(1, most_servers) for _ in range(nodes - 1)]
    visits = [1] + [random.randint(1, 40) / 8 for _ in range(nodes - 1)]
    strains = [random.uniform(least_utilization, 1) for _ in servers]
    times = [thinking] + [float(f"{u * c / v:.4g}") for u, c, v in zip(strains, servers, visits)][1:]
    ranked = sorted(range(1, nodes), key=lambda i: strains[i])
    case(population, visits, times, servers, sorted({ranked[0], ranked[len(ranked) // 2], ranked[-1]}))


if __name__ == "__main__":
    random.seed(1)
    print("# Made by large.py.")
    random_case(50, 5000, 16, 0.1, 10)
    random_case(50, 5000, 200, 0.9, 300)
    random_case(50, 5000, 64, 0.01, 4500)
    case(5000, [1] * 4, [2000, 1000, 1000, 1e-9], [INF, 1000, 1000, 3], [1, 2, 3])
    case(200_000, [1] * 4, [2000, 0.01, 0.08, 0.00999], [INF, 1, 8, 1], [1, 2, 3])
    for _ in range(int(sys.argv[1]) if sys.argv[1:] else 0):
        size = int(10 ** random.uniform(1, 3.3))
        servers = random.choice([2, 10, 100, 400])
        random_case(random.randint(2, 12), size, servers, random.random(), int(size * random.uniform(0.1, 2)))
