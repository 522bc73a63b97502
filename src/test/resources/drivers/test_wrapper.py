"""Tests SupervisedEnv against Gymnasium. GymnasiumTest exports the modules that this imports."""
import copy
import pickle
import subprocess
import sys
import unittest
import warnings

import gymnasium
import numpy
from gymnasium.spaces import Discrete
from gymnasium.utils.env_checker import check_env

import automaton
import from_left
import from_left_right
import known_start
import shield

LISTEN, OPEN_LEFT, OPEN_RIGHT = range(3)
HEAR_LEFT, HEAR_RIGHT, DONE, INIT = range(4)


class Tiger(gymnasium.Env):
    def __init__(self):
        self.action_space, self.observation_space = Discrete(3), Discrete(4)

    def reset(self, *, seed=None, options=None):
        super().reset(seed=seed)
        self.side = int(self.np_random.integers(2))
        return INIT, {}

    def step(self, action):
        if action == LISTEN:
            return self.side ^ int(self.np_random.random() < 0.15), -1, False, False, {}
        return DONE, -100 if action - 1 == self.side else 10, True, False, {}


gymnasium.register("Tiger-v0", entry_point=f"{__name__}:Tiger")


class Scripted(gymnasium.Env):
    """Gives these observations in turn, and notes the actions."""

    def __init__(self, *observations, actions=3, info=None):
        self.action_space, self.observation_space = Discrete(actions), Discrete(5)
        self.observations, self.info = observations, info or {}

    def reset(self, *, seed=None, options=None):
        self.taken = []
        return self.observations[0], self.info

    def step(self, action):
        self.taken.append(action)
        return self.observations[len(self.taken)], 7, False, False, self.info


def name_of(observation):
    return {HEAR_LEFT: "hear_left", HEAR_RIGHT: "hear_right", DONE: "done", INIT: "init"}[observation]


class WrapperTest(unittest.TestCase):
    """The automaton keeps the risk of two steps within 0.15: listen, and then listen or open the door away from the sound."""

    def setUp(self):
        warnings.simplefilter("ignore")
        for module in (automaton, shield, from_left, from_left_right, known_start):
            warnings.simplefilter("error", module.SupervisorWarning)

    def assertMask(self, env, info, expected):
        self.assertEqual(info["action_mask"].dtype, numpy.int8)
        self.assertEqual(info["action_mask"].tolist(), expected)
        self.assertEqual(env.action_masks().tolist(), [bool(entry) for entry in expected])

    def test_masks_refuses_and_truncates_at_the_horizon(self):
        inner = Scripted(INIT, HEAR_LEFT, HEAR_LEFT)
        env = automaton.SupervisedEnv(inner)
        self.assertMask(env, env.reset()[1], [1, 0, 0])
        for action in (OPEN_LEFT, 3, -1):
            self.assertRaises(automaton.SupervisorError, env.step, action)
        self.assertEqual(inner.taken, [])
        self.assertMask(env, env.step(LISTEN)[4], [1, 0, 1])
        self.assertEqual(env.step(LISTEN)[:4], (HEAR_LEFT, 7, False, True))
        self.assertRaises(automaton.SupervisorError, env.step, LISTEN)

    def test_passes_check_env(self):
        for module in (automaton, shield):
            for inner in (Tiger(), gymnasium.make("Tiger-v0")):
                check_env(module.SupervisedEnv(inner, on_disabled="replace"))

    def test_is_made_again_from_its_spec(self):
        again = automaton.SupervisedEnv(gymnasium.make("Tiger-v0"), name_of, "replace").spec.make()
        again.reset(seed=1)
        self.assertIsInstance(again, automaton.SupervisedEnv)
        self.assertEqual(again.step(OPEN_LEFT)[4]["action_taken"], LISTEN)
        written = automaton.SupervisedEnv(gymnasium.make("Tiger-v0")).spec.to_json()
        again = gymnasium.make(gymnasium.envs.registration.EnvSpec.from_json(written))
        self.assertMask(again, again.reset()[1], [1, 0, 0])

    def test_a_copy_goes_on_from_the_middle_of_an_episode(self):
        for module in (automaton, shield):
            env = module.SupervisedEnv(Scripted(INIT, HEAR_LEFT, HEAR_LEFT))
            env.reset()
            mask = env.step(LISTEN)[4]["action_mask"].tolist()
            program = "import pickle, sys; print(pickle.load(sys.stdin.buffer).action_masks().astype(int).tolist())"
            printed = subprocess.check_output([sys.executable, "-B", "-c", program], input=pickle.dumps(env))
            self.assertEqual(printed.decode().strip(), str(mask))
            for other in (pickle.loads(pickle.dumps(env)), copy.deepcopy(env)):
                other.step(LISTEN)
                self.assertEqual((env.supervisor.step, other.supervisor.step), (1, 2))

    def test_runs_in_a_vector(self):
        envs = gymnasium.vector.SyncVectorEnv([lambda: shield.SupervisedEnv(Tiger(), on_disabled="replace")] * 2)
        envs.reset(seed=1)
        self.assertEqual(envs.step([OPEN_LEFT, LISTEN])[4]["action_replaced"].tolist(), [True, False])

    def test_intersects_the_mask_of_the_environment(self):
        by_info = Scripted(INIT, HEAR_LEFT, info={"action_mask": numpy.array([0, 1, 1], dtype=numpy.int8)})
        by_method = Scripted(INIT, HEAR_LEFT)
        by_method.action_masks = lambda: [False, True, True]
        for inner in (by_info, by_method, gymnasium.wrappers.TimeLimit(by_method, 9)):
            env = automaton.SupervisedEnv(inner)
            self.assertMask(env, env.reset()[1], [0, 0, 0])
            self.assertMask(env, env.step(LISTEN)[4], [0, 0, 1])
        self.assertEqual(by_info.info["action_mask"].tolist(), [0, 1, 1])
        env = automaton.SupervisedEnv(by_info, on_disabled="replace")
        env.reset()
        self.assertRaisesRegex(automaton.SupervisorError, "both", env.step, LISTEN)
        env = automaton.SupervisedEnv(Scripted(INIT, info={"action_mask": [1]}))
        self.assertRaisesRegex(automaton.SupervisorError, "an entry for each", env.reset)

    def test_replaces_a_disabled_action(self):
        for choice, expected in (("replace", LISTEN), (lambda action, mask: numpy.flatnonzero(mask)[-1], OPEN_RIGHT)):
            inner = Scripted(INIT, HEAR_LEFT, DONE)
            env = automaton.SupervisedEnv(inner, on_disabled=choice)
            env.reset()
            self.assertFalse(env.step(LISTEN)[4]["action_replaced"])
            info = env.step(OPEN_LEFT)[4]
            self.assertEqual((info["action_replaced"], info["action_taken"]), (True, expected))
            self.assertEqual(inner.taken, [LISTEN, expected])

    def test_refuses_a_bad_replacement_or_option(self):
        env = automaton.SupervisedEnv(Scripted(INIT), on_disabled=lambda action, mask: OPEN_RIGHT)
        env.reset()
        self.assertRaisesRegex(automaton.SupervisorError, "open_right", env.step, OPEN_LEFT)
        self.assertRaises(automaton.SupervisorError, automaton.SupervisedEnv, Tiger(), on_disabled="ignore")
        self.assertRaises(automaton.SupervisorError, automaton.SupervisedEnv, Scripted(INIT, actions=2))

    def test_reports_a_tiger_that_growls_at_reset(self):
        for first, name in ((HEAR_LEFT, None), (9, None), (None, name_of)):
            env = automaton.SupervisedEnv(Scripted(first, HEAR_LEFT), name)
            with self.assertWarnsRegex(automaton.SupervisorWarning, "first observation"):
                info = env.reset()[1]
            self.assertIn("init", info["surprise"])
            self.assertNotIn("surprise", env.step(LISTEN)[4])

    def test_refuses_a_first_observation_of_another_state(self):
        env = known_start.SupervisedEnv(Scripted(1, actions=2))
        self.assertRaisesRegex(known_start.SupervisorError, "cannot occur at the start", env.reset)
        self.assertRaisesRegex(known_start.SupervisorError, "no episode", env.step, 0)

    def test_keeps_the_result_of_an_impossible_step(self):
        for seen, name in ((DONE, None), (9, None), (9, name_of)):
            inner = Scripted(INIT, seen, info={"own": 1})
            env = shield.SupervisedEnv(inner, name)
            env.reset()
            with self.assertWarns(shield.SupervisorWarning):
                *result, info = env.step(LISTEN)
            self.assertEqual((result, info["own"]), ([seen, 7, False, True], 1))
            self.assertIn("truncated", info["surprise"])
            self.assertMask(env, info, [1, 1, 1])
            inner.observations = INIT, HEAR_LEFT
            env.reset()
            self.assertEqual(env.step(LISTEN)[:4], (HEAR_LEFT, 7, False, False))

    def test_wraps_an_mdp_with_several_starts(self):
        """The states are left, right, bad and ok, and the safe action is the one of the other side."""
        for first, mask in ((0, [0, 1]), (1, [1, 0])):
            inner = Scripted(first, 3, actions=2)
            env = from_left_right.SupervisedEnv(inner, on_disabled="replace")
            self.assertMask(env, env.reset()[1], mask)
            self.assertTrue(env.step(0)[3])
            self.assertEqual(inner.taken, [mask.index(1)])
        env = from_left_right.SupervisedEnv(Scripted(3, actions=2))
        self.assertRaisesRegex(from_left_right.SupervisorError, "cannot occur", env.reset)

    def test_an_environment_may_look_for_itself(self):
        env = from_left_right.SupervisedEnv(Scripted(4, 0))
        self.assertMask(env, env.reset()[1], [0, 0, 1])
        self.assertMask(env, env.step(2)[4], [0, 1, 0])

    def test_an_mdp_with_one_start_may_show_it(self):
        env = from_left.SupervisedEnv(Scripted(0, actions=2))
        self.assertMask(env, env.reset()[1], [0, 1])
        self.assertWarns(from_left.SupervisorWarning, from_left.SupervisedEnv(Scripted(1, actions=2)).reset)
