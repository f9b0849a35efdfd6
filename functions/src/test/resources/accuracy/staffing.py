"""Contact centres from their chains, summed state by state in 60 digits. An interval is 1800."""
from collections import namedtuple
from common import *

Centre = namedtuple('Centre', 'level asa answered abandoned blocked')


def chain(rate, endings, answer, patience, lines=0):
    """endings[n] is the rate at which n + 1 in service end; all after those wait."""
    full, theta, t = endings[-1], 1 / D(patience) if patience else D(0), D(answer)
    weight, total = ONE, D(0)
    for ending in endings:
        total, weight = total + weight, weight * rate / ending
    if not theta and not lines:
        if rate >= full:
            return Centre(D(0), D('Infinity'), full / rate, 0, 0)
        delayed = 1 / (1 + total / weight * (1 - rate / full))
        return Centre(1 - delayed * ((rate - full) * t).exp(), delayed / (full - rate), ONE, 0, 0)
    level, answered, abandoned, waited, mean, ahead = total, total, D(0), D(0), D(0), 0
    # The departures within the answer time: negative binomial, or Poisson with no patience.
    term, late = (-(full + theta) * t).exp(), D(0)
    grown = (1 - (-theta * t).exp()) / theta if theta else t
    while len(endings) + ahead != lines and weight > (abandoned or total) * D('1e-40'):
        leaving = full + (ahead + 1) * theta
        late, mean = late + term, mean + 1 / leaving
        level += weight * full / leaving * (1 - late)
        answered += weight * full / leaving
        abandoned += weight * (1 - full / leaving)
        waited += weight * full / leaving * mean
        ahead += 1
        total, weight, term = total + weight, weight * rate / leaving, term * leaving * grown / ahead
    blocked = weight if len(endings) + ahead == lines else 0
    total += blocked
    return Centre(level / total, waited / answered, answered / total, abandoned / total, blocked / total)


def centre(agents, calls, aht, answer, patience, lines=0):
    if agents == 0:
        return Centre(D(0), D('Infinity'), 0, ONE, 0)
    return chain(D(calls) / 1800, [n / D(aht) for n in range(1, agents + 1)], answer, patience, lines)


def between(agents, value):
    part = D(agents) - int(agents)
    return (1 - part) * value(int(agents)) + (part and part * value(int(agents) + 1))


plain, redials, solvers, chats = (Table(name, 'staffing') for name in
                                  ['erlang-c-staffing', 'redials', 'staffing-solvers', 'chat'])
for i in range(100):
    n, aht, answer = int(scale(1, 3e4)), scale(30, 1800), scale(1, 300)
    agents = n + random.choice([0, 0.25, 0.7])
    calls = short((n - random.random() * min(n, 5 * math.sqrt(n))) * 1800 / aht, 9)
    at = lambda whole: centre(whole, calls, aht, answer, 0)
    plain.add('STAFF_SL', [agents, calls, 1800, aht, answer], between(agents, lambda c: at(c).level))
    plain.add('STAFF_ASA', [agents, calls, 1800, aht], between(agents, lambda c: at(c).asa))
    plain.add('STAFF_OCCUPANCY', [agents, calls, 1800, aht],
              between(agents, lambda c: D(calls) * D(aht) / 1800 / c))

for i in range(30):
    n, aht, answer, patience = int(scale(1, 300)), scale(30, 900), scale(1, 100), scale(5, 900)
    calls, again = short(n * scale(0.6, 1.4) * 1800 / aht), scale(0.05, 0.9)
    lines = i % 2 * (n + int(scale(1, 40)))
    at = lambda x: centre(n, x, aht, answer, patience, lines)
    attempts = root(lambda x: x * (1 - D(again) * at(x).abandoned) - D(calls), calls, 11 * calls)
    found, rest = at(attempts), [patience, lines, again]
    redials.add('STAFF_SL', [n, calls, 1800, aht, answer] + rest, found.level)
    for name, value in [('ASA', found.asa), ('ABANDON', found.abandoned), ('BLOCKED', found.blocked),
                        ('OCCUPANCY', attempts * found.answered * D(aht) / 1800 / n)]:
        if value:
            redials.add('STAFF_' + name, [n, calls, 1800, aht] + rest, value)

for i in range(50):
    load, aht, answer = scale(0.2, 10 ** (1 + i % 4)), scale(30, 900), scale(1, 100)
    calls, patience, target = short(load * 1800 / aht), i % 3 and scale(5, 900), 1 - scale(1e-4, 0.5)
    at = lambda c, offered=calls, lines=0: centre(c, offered, aht, answer, patience, lines)
    rest = [calls, 1800, aht, patience]
    n = least(lambda c: at(c).level >= D(target), int(load / 3))
    solvers.add('STAFF_AGENTS', [target, answer] + rest, n)
    solvers.add('STAFF_FRACTIONAL', [target, answer] + rest,
                n - (at(n).level - D(target)) / (at(n).level - at(n - 1).level))
    solvers.add('STAFF_AGENTS_ASA', [answer] + rest, least(lambda c: at(c).asa <= D(answer)))
    if load < 2000:
        solvers.add('STAFF_CALLS', [n, target, answer] + rest[1:],
                    root(lambda x: D(target) - at(n, x).level, calls, 3 * n * 1800 / aht))
    lost = scale(1e-5, 0.1)
    if patience:
        solvers.add('STAFF_AGENTS_ABANDON', [lost] + rest, least(lambda c: at(c).abandoned <= D(lost)))
    solvers.add('STAFF_LINES', [lost, n] + rest, least(lambda k: at(n, lines=k).blocked <= D(lost), n - 1))
    away = random.choice(['0.3', '0.25', '0.35', '0.125', '0.4'])
    solvers.add('STAFF_HEADCOUNT', [n, away], math.ceil(n / (1 - D(away))))

for i in range(80):
    n, answer, patience, first = int(scale(1, 1000)), scale(1, 100), i % 2 * scale(10, 900), scale(60, 900)
    ahts = [short(first * (1 + k * random.uniform(0.1, 0.3))) for k in range(random.randint(1, 5))]
    count = short(n * len(ahts) / ahts[-1] * 1800 * random.uniform(0.7, 0.99 + 0.2 * (i % 2)))
    rates = [0] + [(k + 1) / D(aht) for k, aht in enumerate(ahts)]
    level = lambda c: chain(D(count) / 1800, [j * rates[k] + (c - j) * rates[k - 1] for k in range(1, len(rates))
                                              for j in range(1, c + 1)], answer, patience).level
    chats.add('STAFF_CHAT_SL', [n, count, 1800, ahts, answer, patience], level(n))
    chats.add('STAFF_CHAT_AGENTS', [0.8, answer, count, 1800, ahts, patience], least(lambda c: level(c) >= D(0.8)))
