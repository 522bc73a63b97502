// Uses three exports: two that are compiled apart, and one that is included whole.
#include <cstdio>
#define SUPERVISOR_HEADER
#include "bold.c"
#define WARY_SUPERVISOR_HEADER
#include "wary.c"
#include "whole.c"

int main() {
    supervisor bold;
    bool mask[SUPERVISOR_ACTIONS];
    supervisor_reset(&bold);
    supervisor_take(&bold, supervisor_observation("init"), supervisor_action("listen"));
    supervisor_mask(&bold, supervisor_observation("hear_left"), mask);
    std::printf("%d%d%d\n", mask[0], mask[1], mask[2]);

    wary_supervisor wary;
    wary_supervisor_reset(&wary);
    wary_supervisor_take(&wary, wary_supervisor_observation("init"), wary_supervisor_action("listen"));
    wary_supervisor_mask(&wary, wary_supervisor_observation("hear_left"), mask);
    std::printf("%d%d%d\n", mask[0], mask[1], mask[2]);

    std::printf("%d\n", SUPERVISOR_SUPERVISOR_HORIZON);
}
