"""Prints the names in hexadecimal, and then answers lines of an observation's and an action's number."""
import sys

sys.path.insert(0, ".")
import Guard

for name in Guard.OBSERVATIONS + Guard.ACTIONS:
    print(name.encode().hex())
run = Guard.Supervisor()
for line in sys.stdin:
    seen, action = map(int, line.split())
    try:
        if seen < 0:
            run.reset()
        elif action < 0:
            print("".join(str(int(enabled)) for enabled in run.mask(Guard.OBSERVATIONS[seen])))
            continue
        else:
            run.take(Guard.OBSERVATIONS[seen], Guard.ACTIONS[action])
        print("ok")
    except Guard.SupervisorError:
        print("error")
