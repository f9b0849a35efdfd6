"""What the scripts here share. Run one in this folder, and it writes its tables."""
import math
import random
from decimal import Decimal as D, getcontext

getcontext().prec = 60
getcontext().Emax, getcontext().Emin = 10 ** 15, -10 ** 15
ONE = D(1)
random.seed(1917)


def short(x, digits=6):
    """A number as a user might type it. D(x) is then the very double that the function gets."""
    return float('%.*g' % (digits, x))


def scale(low, high):
    return short(low * (high / low) ** random.random())


def share():
    """As often very near 0 or 1 as in between."""
    tail = scale(random.choice([1e-9, 0.01]), 0.5)
    return random.choice([tail, short(1 - tail, 12)])


def load_near(servers):
    load = servers + random.uniform(-8, 8) * math.sqrt(servers)
    return short(load, 10) if load > 0 else short(servers * scale(1e-4, 1))


def series(terms, ratio):
    """r1 + r1 r2 + ..., for ratios that never rise."""
    term, total = ONE, D(0)
    for n in range(1, terms + 1):
        term *= ratio(n)
        total += term
        if term < total * D('1e-45'):
            break
    return total


def erlang_b(servers, load):
    return 1 / (1 + series(servers, lambda n: (servers - n + 1) / load))


def erlang_c(servers, load):
    lost = erlang_b(servers, load)
    return servers * lost / (servers - load * (1 - lost)) if load < servers else ONE


def root(rising, low, high):
    """Where a function crosses 0, to 22 digits."""
    low, high = D(low), D(high)
    while high - low > high * D('1e-22'):
        middle = (low * high).sqrt()
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return high


def least(holds, low=0):
    high = low + 1
    while not holds(high):
        low, high = high, 2 * high
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def field(x):
    return ','.join(map(field, x)) if isinstance(x, (list, tuple)) else str(x)


class Table:
    def __init__(self, name, script):
        self.file = open(name + '.tsv', 'w')
        print('# Written by %s.py.' % script, file=self.file)

    def add(self, name, arguments, expected):
        values = expected if isinstance(expected, list) else [expected]
        if all(value == 0 or abs(value) > 1e-280 for value in values):
            shown = [repr(float(value)) for value in values]
            print(name, *map(field, arguments), field(shown), sep='\t', file=self.file)
