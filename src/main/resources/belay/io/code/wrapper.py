class SupervisorWarning(UserWarning):
    """The environment did what the model rules out, so WORST_CASE does not hold of it."""


# Whether a run begins with an action that only shows where it is, as in an MDP with several initial states.
_LOOKS_FIRST = @LOOKS_FIRST@


def _environment_actions(count):
    """The names of an environment's actions. It may leave out those that only look at the start."""
    later = {action for seen, offered in enumerate(_OFFERED) if seen not in _FIRST_OBSERVATIONS for action in offered}
    usual = [name for action, name in enumerate(ACTIONS) if action in later or not _LOOKS_FIRST]
    if count not in (len(usual), len(ACTIONS)):
        raise SupervisorError(f"the action space must be Discrete({len(usual)}), for {usual!r}")
    return ACTIONS if count == len(ACTIONS) else usual


def _stands_for_init(name):
    """Whether a first observation fits a start from a distribution, and gives a controller nothing to act on."""
    shown = {OBSERVATIONS[seen] for state in _START_STATES for action in range(len(ACTIONS))
             for seen in _SHOWN[state * len(ACTIONS) + action]}
    return name == "init" or (name in shown and 1 in (len(shown), len(_START_STATES), len(ACTIONS)))


def _numbered_observation(observation):
    if not 0 <= int(observation) < len(OBSERVATIONS):
        raise SupervisorError(f"there is no observation number {observation}")
    return OBSERVATIONS[int(observation)]


def _supervised_env():
    import warnings

    import gymnasium
    import numpy

    # Gymnasium has had this since 0.28. It lets spec.make() build the wrapper again.
    recorder = getattr(getattr(gymnasium, "utils", None), "RecordConstructorArgs", object)

    class SupervisedEnv(gymnasium.Wrapper, recorder):
        """Masks an environment whose actions are numbered as ACTIONS. An episode is truncated at the horizon.

        observation_name gives the model's name for what the environment returns; by default that is an index into
        OBSERVATIONS. The mask is in action_masks(), as sb3-contrib wants, and in info["action_mask"], as
        Discrete.sample wants. It leaves out what the environment masks in either of those ways.

        on_disabled says what step does with a disabled action. "raise" raises SupervisorError before the environment
        is stepped. "replace" takes the first enabled action, and a function (action, mask) -> action chooses one.
        With those two, info["action_taken"] and info["action_replaced"] tell what happened.

        An observation that the model rules out gives a SupervisorWarning, and its text in info["surprise"]. After a
        step it also truncates the episode. A reset raises SupervisorError if there is no mask to give.
        """

        def __init__(self, env, observation_name=None, on_disabled="raise"):
            if recorder is not object:
                recorder.__init__(self, observation_name=observation_name, on_disabled=on_disabled, _disable_deepcopy=True)
            gymnasium.Wrapper.__init__(self, env)
            if on_disabled not in ("raise", "replace") and not callable(on_disabled):
                raise SupervisorError(f'on_disabled must be "raise", "replace" or a function, not {on_disabled!r}')
            space = env.action_space
            numbered = isinstance(space, gymnasium.spaces.Discrete) and space.start == 0
            self._actions = _environment_actions(space.n if numbered else None)
            self.supervisor = Supervisor()
            self._name = observation_name or _numbered_observation
            self._on_disabled = on_disabled
            self._seen = None
            self._mask_in_info = None

        def reset(self, *, seed=None, options=None):
            self._seen = None
            observation, info = self.env.reset(seed=seed, options=options)
            self.supervisor.reset()
            surprise = None
            if len(self._actions) < len(ACTIONS):
                self.supervisor.take("init", self.supervisor.enabled("init")[0])
                self._observe(observation)
            elif [OBSERVATIONS[seen] for seen in _FIRST_OBSERVATIONS] == ["init"]:
                self._seen = "init"
                surprise = self._surprise_at_start(observation)
            else:
                self._observe(observation)
            return observation, self._report(info, surprise)

        def _surprise_at_start(self, observation):
            try:
                name = self._name(observation)
                if _stands_for_init(name):
                    return None
            except Exception:
                name = observation
            return (f'the first observation is {name!r}, but the model shows only "init" at the start; '
                    "the worst case does not hold for a controller that learns from it")

        def _observe(self, observation):
            name = self._name(observation)
            self.supervisor.enabled(name)
            self._seen = name

        def step(self, action):
            if self._seen is None:
                raise SupervisorError("no episode is under way; reset to start one")
            taken = action if self._on_disabled == "raise" else self._replacement(action)
            self.supervisor.take(self._seen, self._actions[self._number(taken)])
            self._seen = None
            observation, reward, terminated, truncated, info = self.env.step(taken)
            if self._on_disabled != "raise":
                info = {**info, "action_taken": int(taken), "action_replaced": int(taken) != int(action)}
            truncated = truncated or (not terminated and self.supervisor.step == HORIZON)
            surprise = None
            if not (terminated or truncated):
                # The environment has moved, so its result is returned even if observation_name fails.
                try:
                    self._observe(observation)
                except Exception as error:
                    cause = error if isinstance(error, SupervisorError) else f"{observation!r} has no name: {error!r}"
                    surprise, truncated = f"{cause}; the episode is truncated", True
            return observation, reward, terminated, truncated, self._report(info, surprise)

        def _number(self, action):
            if not 0 <= int(action) < len(self._actions):
                raise SupervisorError(f"there is no action number {action}")
            return int(action)

        def _replacement(self, action):
            mask = self.action_masks()
            if mask[self._number(action)]:
                return action
            if not mask.any():
                raise SupervisorError("no action is enabled by both the supervisor and the environment")
            chosen = int(mask.argmax()) if self._on_disabled == "replace" else self._on_disabled(action, mask.copy())
            if not mask[self._number(chosen)]:
                raise SupervisorError(f"on_disabled chose {self._actions[int(chosen)]!r}, which is disabled")
            return chosen

        def action_masks(self):
            """Between episodes the supervisor disables nothing."""
            masks = [self._mask_in_info]
            if self._seen is not None:
                enabled = self.supervisor.enabled(self._seen)
                masks += [[action in enabled for action in self._actions], self._mask_by_method()]
            both = numpy.ones(len(self._actions), dtype=bool)
            for mask in masks:
                if mask is not None:
                    if numpy.size(mask) != both.size:
                        raise SupervisorError(f"the environment's mask must have an entry for each of {self._actions!r}")
                    both &= numpy.asarray(mask, dtype=bool).reshape(-1)
            return both

        def _mask_by_method(self):
            env = self.env
            while isinstance(env, gymnasium.Wrapper) and not hasattr(env, "action_masks"):
                env = env.env
            own = getattr(env, "action_masks", None)
            return own() if callable(own) else own

        def _report(self, info, surprise):
            self._mask_in_info = info.get("action_mask")
            info = {**info, "action_mask": self.action_masks().astype(numpy.int8)}
            if surprise is not None:
                info["surprise"] = surprise
                warnings.warn(surprise, SupervisorWarning, stacklevel=3)
            return info

    SupervisedEnv.__qualname__ = "SupervisedEnv"
    return SupervisedEnv


def __getattr__(name):
    """SupervisedEnv is made when it is first asked for, so that nothing else needs Gymnasium."""
    if name != "SupervisedEnv":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = _supervised_env()
    return globals()[name]
