# By state of the automaton: for each observation, the target of each action that it offers, or -1 if that is disabled.
_TARGETS = @TARGETS@


def _start():
    return 0


class _Decision:
    def __init__(self, state, _step, seen):
        self._targets = dict(zip(_OFFERED[seen], _TARGETS[state][seen]))
        self.enabled = [action for action, target in self._targets.items() if target >= 0]

    def take(self, action):
        return self._targets[action]
