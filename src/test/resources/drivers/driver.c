/* Prints the names in hexadecimal, and then answers lines of an observation's and an action's number. */
#include <stdio.h>
#define SUPERVISOR_HEADER
#include "Guard.c"

static void print(const char *name) {
    for (; *name; name++) {
        printf("%02x", (unsigned char) *name);
    }
    puts("");
}

int main(void) {
    supervisor run;
    bool mask[SUPERVISOR_ACTIONS];
    int seen, action;
    for (seen = 0; seen < SUPERVISOR_OBSERVATIONS; seen++) {
        print(supervisor_observations[supervisor_observation(supervisor_observations[seen])]);
    }
    for (action = 0; action < SUPERVISOR_ACTIONS; action++) {
        print(supervisor_actions[supervisor_action(supervisor_actions[action])]);
    }
    supervisor_reset(&run);
    while (scanf("%d %d", &seen, &action) == 2) {
        if (seen < 0) {
            supervisor_reset(&run);
            puts("ok");
        } else if (action >= 0) {
            puts(supervisor_take(&run, seen, action) == SUPERVISOR_OK ? "ok" : "error");
        } else if (supervisor_mask(&run, seen, mask) == SUPERVISOR_OK) {
            for (action = 0; action < SUPERVISOR_ACTIONS; action++) {
                putchar(mask[action] ? '1' : '0');
            }
            puts("");
        } else {
            puts("error");
        }
    }
    return 0;
}
