"""A whole day by Taylor's series in 80-bit arithmetic, following one caller from each of 24 moments."""
import mpmath
import numpy as np
from common import *

L = np.longdouble
with mpmath.workdps(30):
    RULE = mpmath.calculus.quadrature.GaussLegendre(mpmath.mp).calc_nodes(4, 100)
    NODES, WEIGHTS = (np.array([L(str(value)) for value in column])
                      for column in zip(*[((x + 1) / 2, w / 2) for x, w in RULE]))


def advance(p, times, up, down, loss):
    """Each row for its own time. What is lost is not followed."""
    out = up + down + loss
    steps = int(out.max() * np.max(times) / 2) + 1
    span = np.reshape(times, (-1, 1)) / L(steps)
    for _ in range(steps):
        term = p
        for k in range(1, 32):
            change = -term * out
            change[:, 1:] += term[:, :-1] * up
            change[:, :-1] += (term * down)[:, 1:]
            term = change * span / k
            p = p + term
    return p


def day(agents, calls, service, theta, answer, size):
    """The unit of time is a period. Each is cut where waits begin to cross a further border."""
    n = np.arange(size, dtype=L)
    leaving = lambda i: np.minimum(n, agents[i]) * service[i] + np.maximum(n - agents[i], 0) * theta
    last, now, results = len(agents) - 1, (n == 0).astype(L)[None, :], []

    def in_time(p, i, moments):
        answered, left, spans = 0, answer + 0 * moments, 1 - moments
        while left.max() > 0:
            spans = left if i >= last else np.minimum(spans, left)
            waits = n >= agents[min(i, last)]
            p = advance(p, spans, 0, leaving(min(i, last)) * waits, theta * waits)
            answered, p = answered + (p * ~waits).sum(1), p * waits
            left, spans, i = left - spans, 1, i + 1
        return answered

    def served(p, i, moments):
        """Who does not hang up ends a service, though it may have been broken off before."""
        ended = 0
        for j in range(i, last + 1):
            waits, spans = n >= agents[j], (1 - moments if j == i else np.ones_like(moments))
            loss = np.where(waits, theta, service[j])
            # The chance of ending a service if these agents stayed for ever.
            lasting = np.where(waits, agents[j] * service[j] / (leaving(j) + theta), 1)
            ended += (p * lasting).sum(1)
            if j < last:
                p = advance(p, spans, 0, leaving(j), loss)
                ended -= (p * lasting).sum(1)
        return ended

    for i in range(last + 1):
        level = hung = 0
        cut = 1 - answer % 1
        for start, end in [(0, cut / 2), (cut / 2, cut), (cut, 1)]:
            moments = start + (end - start) * NODES
            p = advance(np.repeat(now, len(NODES), 0), moments, calls[i], leaving(i), 0)
            level += (end - start) * WEIGHTS @ in_time(p, i, moments)
            hung += (end - start) * WEIGHTS @ (1 - served(p, i, moments)) if theta else 0
        now = advance(now, L(1), calls[i], leaving(i), 0)
        assert now[0, -1] < 1e-18
        results.append([level, (now * n).sum()] + [hung] * bool(theta))
    return results


table = Table('day', 'day')
for i in range(18):
    size, periods = scale(2, 40), random.randint(3, 5)
    agents = [max(1, round(size * random.uniform(0.4, 1.2))) for _ in range(periods)]
    ahts = [scale(500, 1200) for _ in range(periods)]
    calls = [short(size * 900 / aht * random.uniform(0.6, 1.6), 3) for aht in ahts]
    answer, patience = scale(20, 2000), i % 2 * scale(900, 9000)
    room = int(sum(calls) + 10 * math.sqrt(sum(calls)) + 25)
    found = day(agents, [L(x) for x in calls], [900 / L(x) for x in ahts],
                900 / L(patience) if patience else 0, L(answer) / 900, room)
    for period, values in enumerate(found):
        table.add('STAFF_DAY', [['SL', 'L', 'ABANDON'][:len(values)], period + 1, agents, calls, 900, ahts,
                                answer, patience], values)
