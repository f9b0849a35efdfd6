"""The everyday queues from their states' weights, and the textbook's closed forms, in 60 digits."""
from common import *


def design(servers, overload=False):
    time = scale(1e-3, 1e4)
    busy = random.choice([scale(1e-4, 1), 1 - scale(1e-9, 0.5)] + overload * [scale(1, 100), 1.0])
    if servers > 30 and busy < 0.5:
        busy = 1 - random.uniform(0.01, 5) / math.sqrt(servers)
    return short(busy * servers / time, 12), time


def limited(rate, time, servers, capacity):
    """The mean wait, the admitted rate and the share turned away."""
    weights = [ONE]
    for n in range(1, capacity + 1):
        weights.append(weights[-1] * D(rate) * D(time) / min(n, servers))
    admitted = D(rate) * sum(weights[:-1])
    waiting = sum(w * (n - servers) for n, w in enumerate(weights) if n > servers)
    return waiting / admitted, admitted / sum(weights), weights[-1] / sum(weights)


def wait(rate, time, servers):
    load = D(rate) * D(time)
    return erlang_c(servers, load) * D(time) / (servers - load)


def family(prefix, arguments, mean, rate):
    stay = mean + D(arguments[1])
    for suffix, value in [('TW', mean), ('TR', stay), ('LQ', rate * mean), ('L', rate * stay)]:
        means.add(prefix + '_' + suffix, arguments, value)


means = Table('means', 'queues')
for i in range(30):
    rate, time = design(1)
    sd, cvs = short(time * scale(1e-3, 100)), [scale(0.01, 10), scale(0.01, 10)]
    family('MM1', [rate, time], wait(rate, time, 1), D(rate))
    family('MD1', [rate, time], wait(rate, time, 1) / 2, D(rate))
    family('MG1', [rate, time, sd], wait(rate, time, 1) * (1 + (D(sd) / D(time)) ** 2) / 2, D(rate))
    n = int(scale(2, 1e7))
    rate, time = design(n)
    family('MMN', [rate, time, n], wait(rate, time, n), D(rate))
    family('GGN', [rate, time, n] + cvs, wait(rate, time, n) * sum(D(c) ** 2 for c in cvs) / 2, D(rate))
    means.add('UTILIZATION', [rate, time, n], D(rate) * D(time) / n)
    means.add('LITTLE_L', [rate, time], D(rate) * D(time))
    means.add('LITTLE_T', [sd, rate], D(sd) / D(rate))
    means.add('LITTLE_RATE', [sd, time], D(sd) / D(time))
    for prefix, n in [('MM1K', 1), ('MMNK', int(scale(2, 1e4)))]:
        rate, time = design(n, True)
        room = n + int(scale(1, 2e4))
        arguments = [rate, time] + [n] * (n > 1) + [room]
        mean, admitted, lost = limited(rate, time, n, room)
        family(prefix, arguments, mean, admitted)
        means.add(prefix + '_PBLOCK', arguments, lost)

spread = Table('distributions', 'queues')
for i in range(70):
    n = int(scale(1, 1e4)) if i % 4 else 1
    rate, time = design(n)
    load = D(rate) * D(time)
    rho, delayed, mu, eta = load / n, erlang_c(n, load), 1 / D(time), (n - load) / D(time)
    head = [delayed * (1 - rho)]
    for k in range(n, 0, -1):
        head.append(head[-1] * k / load)
    head = head[:0:-1]
    laws = {
        'TW': lambda t: 1 - delayed * (-eta * t).exp(),
        'TR': lambda t: 1 - (1 - delayed) * (-mu * t).exp()
        - delayed * (eta * (-mu * t).exp() - mu * (-eta * t).exp()) / (eta - mu),
        'L': lambda k: sum(head[:k + 1]) if k < n else 1 - delayed * rho ** (k - n + 1)}
    p, model = share(), [rate, time, n]
    for name in 'TW', 'TR':
        at = short(scale(1e-4, 20) * float(1 / eta + (name == 'TR') / mu))
        spread.add('PROB_' + name, [at] + model, laws[name](D(at)))
        if laws[name](D(0)) < p - 1e-5 * (name == 'TW'):
            spread.add('PERCENTILE_' + name, [p] + model, root(lambda t: laws[name](t) - D(p), 1e-30, 1e20))
    count = 0 if laws['L'](0) >= p else least(lambda k: laws['L'](k) >= D(p))
    spread.add('PERCENTILE_L', [p] + model, count)
    spread.add('PROB_L', [count] + model, laws['L'](count))
    waits = delayed * (2 - delayed) / eta ** 2
    first, second = delayed * rho / (1 - rho), delayed * rho * (1 + rho) / (1 - rho) ** 2
    squares = sum(w * k * k for k, w in enumerate(head)) + n * n * delayed + 2 * n * first + second
    spread.add('STDEV_TW', model, waits.sqrt())
    spread.add('STDEV_TR', model, (waits + D(time) ** 2).sqrt())
    spread.add('STDEV_LQ', model, (second - first ** 2).sqrt())
    spread.add('STDEV_L', model, (squares - (first + load) ** 2).sqrt())

solved = Table('solver', 'queues')
for i in range(30):
    n, time, lost, room = int(scale(1, 300)), scale(0.01, 1e3), scale(1e-9, 0.3), int(scale(1, 60))
    goal, rate, cv = short(time * scale(1e-4, 100)), design(n)[0], scale(0.1, 5)
    model = 'M/M/%d' % n
    solved.add('QUEUE_SOLVE', ['ARRIVAL_RATE', 'TW', goal, model, 0, time],
               root(lambda x: wait(x, time, n) - D(goal), 1e-20, n / D(time)))
    solved.add('QUEUE_SOLVE', ['SERVICE_TIME', 'PBLOCK', lost, '%s/%d' % (model, n + room), rate, 0],
               root(lambda x: limited(rate, x, n, n + room)[2] - D(lost), 1e-20, 1e20))
    solved.add('QUEUE_SOLVE', ['SERVICE_TIME', 'PERCENTILE_TR', goal, 'M/M/1', rate, 0, 0.9],
               1 / (D(rate) - (1 - D(0.9)).ln() / D(goal)))
    sd = short(time * cv)
    solved.add('QUEUE_SOLVE', ['ARRIVAL_RATE', 'TW', goal, 'M/G/1', 0, 'lognormal(%s, %s)' % (time, sd)],
               2 * D(goal) / (D(time) ** 2 + D(sd) ** 2 + 2 * D(goal) * D(time)))
    rate = short(n * random.uniform(0.3, 0.97) / time)
    solved.add('QUEUE_SOLVE', ['SERVERS', 'TW', goal, 'M/M/c', rate, time],
               least(lambda c: c > rate * time and wait(rate, time, c) <= D(goal)))
    solved.add('QUEUE_SOLVE', ['CAPACITY', 'PBLOCK', lost, model + '/K', rate, time],
               least(lambda k: k >= n and limited(rate, time, n, k)[2] <= D(lost)))

simulated = Table('simulation', 'queues')
for i in range(24):
    n, busy, cv = [1, 3, 20][i % 3], [0.7, 0.8, 0.9][i // 3 % 3], [0.5, 1, 2][i // 9]
    rate = short(busy * n)
    service = 'gamma(1, %s)' % cv if n == 1 else 1
    mean = wait(rate, 1, n) * ((1 + D(cv) ** 2) / 2 if n == 1 else 1)
    simulated.add('QUEUE_SIMULATE', ['TW', 'M/%s/%d' % ('GM'[n > 1], n), rate, service, '_', '_', i], mean)
