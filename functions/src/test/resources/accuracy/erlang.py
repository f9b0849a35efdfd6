"""The Erlang formulas as their textbook sums, and their inverses by bisection, in 60 digits."""
from common import *

formulas = Table('erlang', 'erlang')
for i in range(200):
    n = 10 ** 8 if i < 4 else int(scale(1, 10 ** (2 + i % 6)))
    a = load_near(n) if i % 4 < 3 else short(n * scale(1e-3, 1e6))
    lost = erlang_b(n, D(a))
    formulas.add('ERLANGB', [n, a], lost)
    formulas.add('POISSON_RATIO', [n, a], 1 - lost)
    if a < n:
        formulas.add('ERLANGC', [n, a], erlang_c(n, D(a)))
    if a < n + 9 * math.sqrt(n):
        above = series(10 ** 9, lambda k: D(a) / (n + k))
        formulas.add('MOLINA', [n, a], (1 + above) / (above + 1 / lost))

inverses = Table('erlang-inverses', 'erlang')
for i in range(60):
    n = int(scale(1, 10 ** (1 + i % 5)))
    a, p = load_near(n), share()
    floor = max(1e-12, n - 12 * math.sqrt(n))
    inverses.add('ERLANGB_SERVERS', [a, p], least(lambda s: erlang_b(s, D(a)) <= D(p)))
    inverses.add('ERLANGC_SERVERS', [a, p], least(lambda s: erlang_c(s, D(a)) <= D(p)))
    inverses.add('ERLANGB_LOAD', [n, p], root(lambda x: erlang_b(n, x) - D(p), floor, 1e20))
    inverses.add('ERLANGC_LOAD', [n, p], root(lambda x: erlang_c(n, x) - D(p), floor, n))
    carried = short(n * p, 12)
    inverses.add('ERLANGB_OFFERED', [n, carried],
                 root(lambda x: x * (1 - erlang_b(n, x)) - D(carried), carried, 1e20))
    attempts = root(lambda x: x * (1 - D(p) * erlang_b(n, x)) - D(a), a, 1e20)
    inverses.add('ERLANGB_RETRY', [n, a, p], erlang_b(n, attempts))


def engset(servers, load, sources):
    def lost(x):
        return 1 / (1 + series(servers, lambda k: (servers - k + 1) / x / (sources - servers + k - 1)))
    if servers >= sources:
        return D(0)
    return lost(root(lambda x: sources * x / (1 + x * (1 - lost(x))) - D(load), load / sources / 2, 1e20))


few = Table('engset', 'erlang')
for i in range(100):
    n = int(scale(1, 10 ** (1 + i % 5)))
    sources, a = n + int(scale(1, 1e9)), load_near(n)
    few.add('ENGSET', [n, a, sources], engset(n, a, sources))
    if n < 100 and a < sources:
        p = scale(1e-9, 0.5)
        few.add('ENGSET_SERVERS', [a, sources, p], least(lambda s: engset(s, a, sources) <= D(p)))
