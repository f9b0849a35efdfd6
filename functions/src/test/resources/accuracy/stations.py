"""Orders of service by their textbook formulas, and G/G/1 by Spitzer's sums, with mpmath."""
from mpmath import mp, mpf, exp, log, sqrt, quad, gammainc, ncdf, npdf, loggamma, inf
from common import random, scale, short, Table

mp.dps = 20
orders = Table('orders', 'stations')
for i in range(24):
    mean, cv, busy = scale(0.01, 100), scale(0.3, 3), random.choice([scale(0.01, 1), 1 - scale(0.01, 0.5)])
    sd, rate = short(mean * cv), short(busy / mean)
    m, v, lam = mpf(mean), (mpf(sd) / mean) ** 2, mpf(rate)
    if i % 2:
        name, third, s = 'lognormal', (1 + v) ** 3, sqrt(log(1 + v))
        z = lambda x: log(x / m) / s + s / 2
        density, below = (lambda x: npdf(z(x)) / s / x), (lambda k, x: ncdf(z(x) - k * s))
    else:
        name, third = 'gamma', (1 + v) * (1 + 2 * v)
        density = lambda x: exp(log(x / m / v) / v - x / m / v - loggamma(1 / v)) / x
        below = lambda k, x: gammainc(1 / v + k, 0, x / m / v, regularized=True)
    rho, second = lam * m, m * m * (1 + v)
    add = lambda measure, order, value: orders.add(
        'QUEUE', [measure, 'M/G/1/' + order, rate, '%s(%s, %s)' % (name, mean, sd)], value)
    wait = lam * second / 2 / (1 - rho)
    square = 2 * wait ** 2 + lam * third * m ** 3 / 3 / (1 - rho)
    add('STDEV_TW', 'LCFS', sqrt(square / (1 - rho) - wait ** 2))
    add('STDEV_TW', 'SIRO', sqrt(square / (1 - rho / 2) - wait ** 2))
    add('TR', 'PS', m / (1 - rho))
    add('STDEV_TR', 'LCFS-PR', sqrt(m * m * (v + rho) / (1 - rho) ** 3))
    if i < 12:
        free = lambda x: 1 - rho * below(1, x)
        over = lambda f: quad(f, [0, m / 4, m, 3 * m, 10 * m, 100 * m, 1e4 * m, 1e8 * m])
        # Under x^-1 near 0 the density is taken out by its total, so each integrand is bounded.
        add('TW', 'SPT', lam * second / 2 * (1 + over(lambda x: density(x) * (free(x) ** -2 - 1))))
        add('TW', 'SRPT', over(
            lambda x: density(x) * lam * (second * below(2, x) + x * x * (1 - below(0, x))) / 2 / free(x) ** 2
            + (1 - below(0, x)) * (1 / free(x) - 1)))


def spitzer(chance):
    """The mean wait and the share that waits, from P(S > 0) and E max(S, 0) of n steps."""
    mean = rises = n = 0
    while n < 5 or part > mean * 1e-13:
        n += 1
        over, part = chance(n)
        mean, rises = mean + part / n, rises + over / n
    return [mean, 1 - exp(-rises)]


walks = Table('gg1-other', 'stations')
P = lambda shape, x: gammainc(shape, 0, x, regularized=True)
Q = lambda shape, x: gammainc(shape, x, inf, regularized=True)
for i in range(40):
    gap, cv = short(1 / random.uniform(0.2, 0.7), 4), scale(0.2, 1.4)
    g, k = mpf(gap), 1 / mpf(cv) ** 2
    if i % 2:
        model = ['G/D/1', 'gamma(%s, %r)' % (gap, gap * cv), 1]
        found = spitzer(lambda n: (P(n * k, n * k / g), n * P(n * k, n * k / g) - n * g * P(n * k + 1, n * k / g)))
    else:
        model = ['G/G/1', 'constant(%s)' % gap, 'gamma(1, %s)' % cv]
        found = spitzer(lambda n: (Q(n * k, n * k * g), n * Q(n * k + 1, n * k * g) - n * g * Q(n * k, n * k * g)))
    walks.add('QUEUE', [['TW', 'PWAIT']] + model, found)
for i in range(40):
    gap, low = short(1 / random.choice([scale(0.01, 1), 1 - scale(1e-3, 0.5)])), short(random.random(), 2)
    cv = scale(0.05, 5)
    service, square = [('uniform(%s, %r)' % (low, 2 - low), 1 + (1 - mpf(low)) ** 2 / 3),
                       ('lognormal(1, %s)' % cv, 1 + mpf(cv) ** 2)][i % 2]
    # Gaps this near to exponential go to the general method, and differ from it by 1e-12.
    walks.add('QUEUE', [['TW', 'PWAIT'], 'G/G/1', 'gamma(%s, %r)' % (gap, gap * (1 + 1e-12)), service],
              [square / 2 / (gap - mpf(1)), 1 / mpf(gap)])
