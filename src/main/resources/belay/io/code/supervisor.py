"""A supervisor that Belay exported. It needs only the standard library.

    supervisor = Supervisor()
    actions = supervisor.enabled(observation)
    supervisor.take(observation, actions[0])

If the system behaves as MODEL does, then any controller that takes only enabled actions fares no worse on FORMULA than
WORST_CASE. A model that starts from a distribution is first told the observation "init".
For Gymnasium, see SupervisedEnv at the end.
"""
@IMPORTS@
MODEL = @MODEL@
FORMULA = @FORMULA@
WORST_CASE = @WORST_CASE@
# The number of decisions that it governs, or None for ever. It refuses any later one.
HORIZON = @HORIZON@

OBSERVATIONS = @OBSERVATIONS@
ACTIONS = @ACTIONS@


class SupervisorError(ValueError):
    """A call was refused, and nothing has changed."""


class Supervisor:
    """One run of the supervisor."""

    def __init__(self):
        self.reset()

    def reset(self):
        """Goes back to before the first observation."""
        self.step = 0
        self._state = _start()
        self._support = set(_START_STATES)
        self._last_action = None
        self._decisions = {}

    def enabled(self, observation):
        """The names of the actions that are enabled on an observation, in the model's order. Asking changes nothing."""
        return [ACTIONS[action] for action in self._decide(observation)[1].enabled]

    def mask(self, observation):
        """For each of ACTIONS, whether it is enabled on an observation."""
        enabled = self.enabled(observation)
        return [action in enabled for action in ACTIONS]

    def take(self, observation, action):
        """Notes that the controller saw an observation, and took an enabled action."""
        showing, decision = self._decide(observation)
        if action not in ACTIONS:
            raise SupervisorError(f"there is no action {action!r}")
        number = ACTIONS.index(action)
        if number not in decision.enabled:
            raise SupervisorError(f"the action {action!r} is disabled; enabled are {self.enabled(observation)!r}")
        self._state = decision.take(number)
        self._support = {target for state in showing for target in _SUCCESSORS[state * len(ACTIONS) + number]}
        self._last_action = number
        self._decisions = {}
        self.step += 1

    def _decide(self, observation):
        if HORIZON is not None and self.step >= HORIZON:
            raise SupervisorError(f"the supervisor's horizon of {HORIZON} is reached; reset to start a new run")
        seen = _OBSERVATION_NUMBERS.get(observation) if isinstance(observation, str) else None
        if seen is None:
            raise SupervisorError(f"there is no observation {observation!r}")
        if seen not in self._decisions:
            showing = [state for state in self._support if seen in self._shown_in(state)]
            if not showing:
                when = "after this history" if self.step else "at the start"
                raise SupervisorError(f"the observation {observation!r} cannot occur {when}")
            self._decisions[seen] = showing, _Decision(self._state, self.step, seen)
        return self._decisions[seen]

    def _shown_in(self, state):
        return _SHOWN[state * len(ACTIONS) + self._last_action] if self.step else _FIRST_OBSERVATIONS


_OBSERVATION_NUMBERS = {name: number for number, name in enumerate(OBSERVATIONS)}
_FIRST_OBSERVATIONS = @FIRST_OBSERVATIONS@
_START_STATES = @START_STATES@
# By observation, the actions that it offers.
_OFFERED = @OFFERED@
# By state and action: where the action can lead, and what the state can show after it.
_SUCCESSORS = @SUCCESSORS@
_SHOWN = @SHOWN@

@ENGINE@

@WRAPPER@