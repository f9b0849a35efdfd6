"""Replays and estimates in 60 digits, with the quantiles from mpmath; and Kleinrock's packet delay."""
from mpmath import mp, mpf, betainc, gammainc, findroot
from common import *

mp.dps = 30
replays, estimates, packets = (Table(name, 'logs') for name in ['replays', 'estimates', 'packets'])
mean = lambda values: sum(values) / len(values)
squares = lambda values: sum((x - mean(values)) ** 2 for x in values)


def quantile(distribution, p, high):
    near = findroot(lambda x: distribution(x) - p, (0, high), solver='bisect', maxsteps=30, verify=False)
    return D(str(findroot(lambda x: distribution(x) - p, (near, near * (1 + 1e-6)))))


for i in range(24):
    count, servers, gap = int(scale(4, 200)), int(scale(1, 6)), scale(0.1, 100)
    origin, unit = [(0, 1), (1.7e9, 1), (46000, 86400)][i % 3]
    arrivals = [short(origin + random.uniform(0, count * gap) / unit, 14) for _ in range(count)]
    services = [short(random.expovariate(1 / gap / servers) / unit, 4) for _ in range(count)]
    free, waits = [D(0)] * servers, {}
    for item in sorted(range(count), key=lambda j: arrivals[j]):
        start = max(D(arrivals[item]), min(free))
        waits[item] = start - D(arrivals[item])
        free[free.index(min(free))] = start + D(services[item])
    stays, span = [waits[j] + D(services[j]) for j in range(count)], max(free) - D(min(arrivals))
    replays.add('QUEUE_REPLAY', [['TW', 'TR', 'STDEV_TR', 'L', 'RHO'], 0, arrivals, services, servers],
                [mean(waits.values()), mean(stays), (squares(stays) / count).sqrt(), sum(stays) / span,
                 sum(map(D, services)) / span / servers])
    capacity, queues = short(mean(services) * random.uniform(0.8, 1.2)), [D(0)]
    for work in services:
        queues.append(max(D(0), queues[-1] + D(work) - D(capacity)))
    replays.add('QUEUE_BACKLOG', [['QUEUE', 'OUTPUT'], 0, services, capacity],
                [mean(queues[1:]), (sum(map(D, services)) - queues[-1]) / count])

    confidence, n = random.choice([0.5, 0.9, 0.95, 0.999]), count - 1
    tail = (1 - mpf(confidence)) / 2
    t = quantile(lambda x: 1 - betainc(n / 2, 0.5, 0, n / (n + x * x), regularized=True) / 2, 1 - tail, 100)
    sample = arrivals if i % 2 else services
    values = list(map(D, sample))
    centre, sd = mean(values), (squares(values) / n).sqrt()
    error = sd / D(count).sqrt()
    estimates.add('ESTIMATE', [['MEAN', 'STDEV', 'CV', 'STDERR', 'LOW', 'HIGH'], sample, confidence],
                  [centre, sd, sd / centre, error, centre - t * error, centre + t * error])
    times = sorted(map(D, arrivals))
    gaps = [b - a for a, b in zip(times, times[1:])]
    limits = [quantile(lambda x: gammainc(n, 0, x, regularized=True), p, 3 * n + 30) for p in (tail, 1 - tail)]
    estimates.add('ESTIMATE_ARRIVALS', [['RATE', 'CV', 'LOW', 'HIGH'], arrivals, confidence],
                  [1 / mean(gaps), (squares(gaps) / (n - 1)).sqrt() / mean(gaps)] + [x / sum(gaps) for x in limits])
    left = [1] + [int(random.random() < 0.2) for _ in range(n)]
    estimates.add('ESTIMATE_PATIENCE', [services, left], sum(map(D, services)) / sum(left))

for i in range(40):
    bits, speeds = scale(64, 1e5), [scale(1e3, 1e11) for _ in range(random.randint(1, 12))]
    rates = [short(speed / bits * share(), 12) for speed in speeds]
    offered = short(sum(rates) / 2)
    packets.add('NETWORK_DELAY', [offered, rates, speeds, bits],
                sum(1 / (D(s) / D(r) / D(bits) - 1) for r, s in zip(rates, speeds)) / D(offered))
