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
# The number of decisions that it governs. None means for ever.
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

def _supervised_env():
    import gymnasium
    import numpy

    class SupervisedEnv(gymnasium.Wrapper):
        """Masks an environment whose actions are numbered as ACTIONS. An episode is truncated at the horizon.

        observation_name gives the model's name for what the environment returns; by default that is an index into
        OBSERVATIONS. The mask is in action_masks(), as sb3-contrib wants, and in info["action_mask"], as
        Discrete.sample wants. A disabled action raises SupervisorError before the environment is stepped.
        """

        def __init__(self, env, observation_name=None):
            super().__init__(env)
            space = env.action_space
            if not isinstance(space, gymnasium.spaces.Discrete) or space.n != len(ACTIONS) or space.start != 0:
                raise SupervisorError(f"the action space must be Discrete({len(ACTIONS)}), for {ACTIONS!r}")
            self.supervisor = Supervisor()
            self._name = observation_name or self._numbered
            self._seen = None

        @staticmethod
        def _numbered(observation):
            if not 0 <= int(observation) < len(OBSERVATIONS):
                raise SupervisorError(f"there is no observation number {observation}")
            return OBSERVATIONS[int(observation)]

        def reset(self, *, seed=None, options=None):
            observation, info = self.env.reset(seed=seed, options=options)
            self.supervisor.reset()
            drawn = [OBSERVATIONS[seen] for seen in _FIRST_OBSERVATIONS] == ["init"]
            self._seen = "init" if drawn else self._name(observation)
            return observation, self._with_mask(info)

        def step(self, action):
            if self._seen is None:
                raise SupervisorError("no episode is under way; reset to start one")
            if not 0 <= int(action) < len(ACTIONS):
                raise SupervisorError(f"there is no action number {action}")
            self.supervisor.take(self._seen, ACTIONS[int(action)])
            observation, reward, terminated, truncated, info = self.env.step(action)
            truncated = truncated or (not terminated and self.supervisor.step == HORIZON)
            self._seen = None if terminated or truncated else self._name(observation)
            return observation, reward, terminated, truncated, self._with_mask(info)

        def action_masks(self):
            """All true between episodes."""
            return numpy.array([True] * len(ACTIONS) if self._seen is None else self.supervisor.mask(self._seen))

        def _with_mask(self, info):
            return {**info, "action_mask": self.action_masks().astype(numpy.int8)}

    SupervisedEnv.__qualname__ = "SupervisedEnv"
    return SupervisedEnv


def __getattr__(name):
    """SupervisedEnv is made when it is first asked for, so that nothing else needs Gymnasium."""
    if name != "SupervisedEnv":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = _supervised_env()
    return globals()[name]
