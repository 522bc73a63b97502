# The shield works out each decision as the run goes, by the same operations on doubles as Belay, in the same order. Risks
# are rounded up and budgets down. Sums are loops, because the built-in sum rounds differently from version to version.
# A belief is an observation with a list of (position, weight). A plan is (choice, successors, alpha vector).
_SHIELD = json.loads(zlib.decompress(base64.b64decode(
@DATA@
)))
_TINY = 2.0 ** -300

_RiskBudget = namedtuple("_RiskBudget", "part belief left masses")
_Position = namedtuple("_Position", "plan budgets")
_Branch = namedtuple("_Branch", "position chance belief")
_Backup = namedtuple("_Backup", "value risk branches plans values")


def _up(number):
    return 0.0 if number == 0 else max(_TINY, number * (1 + _SHIELD["margin"]))


def _down(number):
    return 0.0 if number < _TINY else number * (1 - _SHIELD["margin"])


def _total(numbers):
    total = 0.0
    for number in numbers:
        total += number
    return total


def _dot(belief, vector):
    total = 0.0
    for position, weight in belief[1]:
        total += weight * vector[position]
    return total


def _first_least(numbers):
    return min(range(len(numbers)), key=numbers.__getitem__)


def _plans(step, seen):
    return _SHIELD["pool"][_SHIELD["plans"][step][str(seen)]]


def _sums(step, belief):
    return [_dot(belief, plan[2]) for plan in _plans(step, belief[0])]


def _value(step, belief, plan):
    return _up(_dot(belief, _plans(step, belief[0])[plan][2]))


def _worst(step, belief):
    """By choice, what no controller can exceed."""
    return [_up(_dot(belief, vector)) for vector in _SHIELD["pool"][_SHIELD["worst"][step][str(belief[0])]]]


def _transition(belief, choice):
    rows = _SHIELD["rows"][belief[0]][choice]
    risk = 0.0
    masses = {}
    for position, weight in belief[1]:
        risk += weight * rows[position][0]
        for seen, target, share in zip(*rows[position][1:]):
            behind = masses.setdefault(seen, {})
            behind[target] = behind.get(target, 0.0) + weight * share
    branches = []
    for seen in sorted(masses):
        behind = sorted(masses[seen].items())
        chance = max(_TINY, _total(mass for _, mass in behind))
        weights = [(target, _up(mass / chance)) for target, mass in behind if mass > 0]
        branches.append(_Branch(_SHIELD["successors"][belief[0]][choice].index(seen), chance, (seen, weights)))
    return _up(risk), branches


def _back_up(step, transition, onward=None):
    """With the plans that onward numbers by position, or else with the best."""
    value, branches = transition
    plans = {
        branch.position: _first_least(_sums(step + 1, branch.belief)) if onward is None else onward.get(branch.position, 0)
        for branch in branches
    }
    values = [_value(step + 1, branch.belief, plans[branch.position]) for branch in branches]
    for branch, later in zip(branches, values):
        value += branch.chance * later
    return _Backup(_up(value), transition[0], branches, plans, values)


def _balance(step, transitions, capacities, in_hand):
    """The plans after an action that strain the budgets of several bounds most evenly."""
    bounds = range(len(capacities))
    usages = {}
    for bound, (_, branches) in enumerate(transitions):
        for branch in branches:
            scale = branch.chance / capacities[bound]
            for plan, value in enumerate(_sums(step + 1, branch.belief)):
                usages.setdefault(branch.position, {}).setdefault(plan, [0.0 for _ in bounds])[bound] = value * scale
    positions = sorted(usages)

    def totals(picks, left_out=None):
        return [
            _total([transitions[bound][0] / capacities[bound]] + [usages[at][picks[at]][bound] for at in positions if at != left_out])
            for bound in bounds
        ]

    def weighted():
        return {
            at: _first_least([_total(weight * used for weight, used in zip(weights, usage)) for usage in usages[at].values()])
            for at in positions
        }

    weights = [1.0 for _ in bounds]
    tried = [weighted()]
    for factor in (16, 4, 2, 1.5, 1.25, 1.125):
        strains = totals(tried[-1])
        weights[strains.index(max(strains))] *= factor
        tried.append(weighted())
    if in_hand is not None:
        tried.append({at: in_hand.get(at, 0) for at in positions})
    best = min(tried, key=lambda picks: max(totals(picks)))
    for at in positions:
        rest = totals(best, at)
        peaks = [max(other + used for other, used in zip(rest, usage)) for usage in usages[at].values()]
        if min(peaks) < peaks[best[at]]:
            best[at] = _first_least(peaks)
    return best


def _allocate_slack(step, backup, budget_left):
    """Passes the slack that an action leaves down to the observations after it."""
    chances = [branch.chance for branch in backup.branches]
    needs = [_up(max(0.0, max(_worst(step, branch.belief)) - value)) for branch, value in zip(backup.branches, backup.values)]
    slacks = [0.0 for _ in needs]
    waiting = list(range(len(needs)))
    left = _down(budget_left - backup.value)
    if _SHIELD["reach"] > 1 and len(needs) > 1:
        even = left / _total(chances)
        wants = [0.0 for _ in needs]
        for index, branch in enumerate(backup.branches):
            for choice in range(len(_OFFERED[branch.belief[0]]) if needs[index] > even else 0):
                want = (_back_up(step, _transition(branch.belief, choice)).value - backup.values[index]) * (1 + 1e-6)
                if want <= _SHIELD["reach"] * even:
                    wants[index] = max(wants[index], want)
        waiting.sort(key=wants.__getitem__)
        for index in list(waiting):
            if even < wants[index] < needs[index] and chances[index] * wants[index] <= left:
                slacks[index] = wants[index]
                left -= chances[index] * wants[index]
                waiting.remove(index)
    claims = [chance if _SHIELD["skew"] == 1 else chance ** _SHIELD["skew"] for chance in chances]
    waiting.sort(key=lambda index: chances[index] * needs[index] / claims[index])
    for rank, index in enumerate(waiting):
        cost = chances[index] * needs[index]
        part = min(cost, left * (claims[index] / _total(claims[other] for other in reversed(waiting[rank:]))))
        slacks[index] = math.inf if part == cost else part / chances[index]
        left -= part
    return [max(value, _down(value + slack)) for value, slack in zip(backup.values, slacks)]


def _exactly(part, masses, action):
    """In fractions: the mass that turns bad, and by next observation the masses that stay undecided."""
    bad = Fraction(0)
    after = {}
    for state, mass in masses.items():
        lost, flows = _SHIELD["parts"][part]["rows"][state][action]
        bad += mass * Fraction(lost)
        for seen, target, share in flows:
            behind = after.setdefault(seen, {})
            behind[target] = behind.get(target, 0) + mass * Fraction(share)
    return bad, after


def _exact_value(part, step, seen, choice, onward, masses):
    """The true bad mass of a plan, for where the bound is too near the best value for doubles."""
    total = Fraction(0)
    layer = [(seen, choice, onward, masses)]
    for now in range(step, _SHIELD["parts"][part]["horizon"]):
        merged = {}
        for seen, choice, onward, masses in layer:
            bad, after = _exactly(part, masses, _OFFERED[seen][choice])
            total += bad
            for later, behind in after.items():
                into = merged.setdefault((later, onward.get(_SHIELD["successors"][seen][choice].index(later), 0)), {})
                for state, mass in behind.items():
                    into[state] = into.get(state, 0) + mass
        layer = []
        for (later, number), behind in merged.items():
            plan = _plans(now + 1, later)[number]
            layer.append((later, plan[0], dict(enumerate(plan[1])), behind))
    costs = _SHIELD["parts"][part]["terminalCosts"]
    return total + sum(mass * costs[state] for entry in layer for state, mass in entry[3].items())


def _start():
    return {
        seen: _Position(plan, [
            _RiskBudget(part, (seen, list(zip(positions, weights))), budget_left, {int(state): Fraction(mass) for state, mass in masses.items()})
            for part, positions, weights, budget_left, masses in budgets
        ])
        for seen, plan, budgets in _SHIELD["opening"]
    }


class _Decision:
    """The state is a position for each next observation. One with none leaves nothing to guard."""

    def __init__(self, state, step, seen):
        self._step = step
        self._seen = seen
        self._budgets = state[seen].budgets if seen in state else []
        self.enabled = _OFFERED[seen]
        if not self._budgets:
            return
        plan = _plans(step, seen)[state[seen].plan]
        self._choice, self._onward = plan[0], dict(enumerate(plan[1]))
        self._planned = [_value(step, budget.belief, state[seen].plan) for budget in self._budgets]
        self._capacities = [max(_TINY, budget.left, planned) for budget, planned in zip(self._budgets, self._planned)]
        self._harmless = [[worst <= budget.left for worst in _worst(step, budget.belief)] for budget in self._budgets]
        self._backups = [self._back_up(choice) for choice in range(len(_OFFERED[seen]))]
        strains = [max(backup.value / capacity for backup, capacity in zip(own, self._capacities)) for own in self._backups]
        least = [backup.value for backup in self._backups[_first_least(strains)]]
        allowances = [self._allowance(budget, risk) for budget, risk in zip(self._budgets, least)]
        needed = any(risk > allowance or budget.masses for budget, risk, allowance in zip(self._budgets, least, allowances))
        self.enabled = [
            action
            for choice, action in enumerate(_OFFERED[seen])
            if (needed and choice == self._choice)
            or all(self._affords(index, choice, allowance) for index, allowance in enumerate(allowances))
        ]

    def _back_up(self, choice):
        transitions = [_transition(budget.belief, choice) for budget in self._budgets]
        binding = [index for index, harmless in enumerate(self._harmless) if not harmless[choice]]
        if len(binding) < 2:
            onward = _back_up(self._step, transitions[binding[0] if binding else 0]).plans
        else:
            onward = _balance(
                self._step,
                [transitions[index] for index in binding],
                [self._capacities[index] for index in binding],
                self._onward if choice == self._choice else None,
            )
        return [_back_up(self._step, transition, onward) for transition in transitions]

    def _allowance(self, budget, least):
        part = _SHIELD["parts"][budget.part]
        slack = max(0.0, budget.left - least)
        thrifty = _SHIELD["share"] * slack
        if _SHIELD["cap"] != 1:
            thrifty = min(thrifty, _SHIELD["cap"] * part["firstRoom"])
        return min(budget.left, least + max(thrifty, slack * 2 / max(1, part["horizon"] - self._step)))

    def _affords(self, index, choice, allowance):
        budget, backup = self._budgets[index], self._backups[choice][index]
        if backup.value <= allowance or self._harmless[index][choice]:
            return True
        if not budget.masses or backup.value > self._planned[index] * (1 + 1e-5):
            return False
        own = _exact_value(budget.part, self._step, self._seen, choice, backup.plans, budget.masses)
        return own <= _exact_value(budget.part, self._step, self._seen, self._choice, self._onward, budget.masses)

    def take(self, action):
        choice = _OFFERED[self._seen].index(action)
        positions = {}
        if not self._budgets:
            return positions
        entries = list(zip(self._budgets, self._backups[choice], self._harmless))
        covered = all(backup.value <= budget.left or harmless[choice] for budget, backup, harmless in entries)
        for budget, backup, harmless in entries:
            if harmless[choice] or self._step + 1 >= _SHIELD["parts"][budget.part]["horizon"]:
                continue
            if not covered and choice == self._choice:
                backup = _back_up(self._step, (backup.risk, backup.branches), self._onward)
            fits = backup.value <= budget.left
            budgets_left = _allocate_slack(self._step + 1, backup, budget.left) if fits else [0.0 for _ in backup.branches]
            masses = _exactly(budget.part, budget.masses, action)[1]
            for branch, budget_left in zip(backup.branches, budgets_left):
                if budget_left < math.inf:
                    position = positions.setdefault(branch.belief[0], _Position(backup.plans[branch.position], []))
                    position.budgets.append(_RiskBudget(budget.part, branch.belief, budget_left, masses.get(branch.belief[0], {})))
        return positions
