/*
 * Exported by Belay. It is C99, can be called from C++ or compiled as C++, and allocates nothing.
 *
 *     supervisor run;
 *     bool mask[SUPERVISOR_ACTIONS];
 *     supervisor_reset(&run);
 *     if (supervisor_mask(&run, observation, mask) == SUPERVISOR_OK) ... choose an action whose mask is true ...
 *     supervisor_take(&run, observation, action);
 *
 * Observations and actions are indices into the lists of names below. If the system behaves as the model does, then any
 * controller that takes only enabled actions fares no worse on the formula than the worst case. A model that starts from a
 * distribution is first told the observation "init".
 *
 * Compile this file, and where it is used, define SUPERVISOR_HEADER and include it. Or include it whole in one file.
 * To link several exports into one program, give each its own names with belay export --prefix.
 */
#include <stdbool.h>
#include <stdint.h>

#define SUPERVISOR_OBSERVATIONS @OBSERVATION_COUNT@
#define SUPERVISOR_ACTIONS @ACTION_COUNT@
#define SUPERVISOR_MODEL_STATES @STATE_COUNT@
/* The number of decisions that it governs, or -1 for ever. It refuses any later one. */
#define SUPERVISOR_HORIZON (@HORIZON@)

#ifdef __cplusplus
extern "C" {
#endif

/* Unless a call gives SUPERVISOR_OK, it has changed nothing. */
typedef enum {
    SUPERVISOR_OK,
    SUPERVISOR_PAST_THE_HORIZON,
    SUPERVISOR_UNKNOWN_OBSERVATION,
    SUPERVISOR_CANNOT_OCCUR,
    SUPERVISOR_UNKNOWN_ACTION,
    SUPERVISOR_DISABLED
} supervisor_status;

/* One run. */
typedef struct {
    int64_t step;
    int32_t state;
    int32_t last_action;
    /* The states that the model can be in. The two take turns from step to step. */
    bool support[2][SUPERVISOR_MODEL_STATES];
} supervisor;

/* All text is in UTF-8. */
extern const char supervisor_model[], supervisor_formula[], supervisor_worst_case[];
extern const char *const supervisor_observations[SUPERVISOR_OBSERVATIONS];
extern const char *const supervisor_actions[SUPERVISOR_ACTIONS];

/* The index of a name, or -1. */
int32_t supervisor_observation(const char *name);
int32_t supervisor_action(const char *name);

/* Goes back to before the first observation. */
void supervisor_reset(supervisor *run);

/* Tells of each action whether it is enabled on an observation. Asking changes nothing. */
supervisor_status supervisor_mask(const supervisor *run, int32_t observation, bool mask[SUPERVISOR_ACTIONS]);

/* Notes that the controller saw an observation, and took an enabled action. */
supervisor_status supervisor_take(supervisor *run, int32_t observation, int32_t action);

#ifdef __cplusplus
}
#endif

#ifndef SUPERVISOR_HEADER
#include <string.h>

const char supervisor_model[] = @MODEL@;
const char supervisor_formula[] = @FORMULA@;
const char supervisor_worst_case[] = @WORST_CASE@;
const char *const supervisor_observations[SUPERVISOR_OBSERVATIONS] = @OBSERVATIONS@;
const char *const supervisor_actions[SUPERVISOR_ACTIONS] = @ACTIONS@;

/* Each of these packs lists: list i runs from index table[i] up to index table[i + 1]. */
static const int32_t SUPERVISOR_FIRST_OBSERVATIONS = 0, SUPERVISOR_START_STATES = 1;
static const int32_t supervisor_start[] = @START@;
/* By state of the model and action: where the action can lead, and what the state can show after it. */
static const int32_t supervisor_successors[] = @SUCCESSORS@;
static const int32_t supervisor_shown[] = @SHOWN@;
/* By state of the automaton, what it enables: observation, action and target, over and over. */
static const int32_t supervisor_transitions[] = @TRANSITIONS@;

static int32_t supervisor_index(const char *const names[], int32_t count, const char *name) {
    for (int32_t index = 0; name != NULL && index < count; index++) {
        if (strcmp(names[index], name) == 0) {
            return index;
        }
    }
    return -1;
}

int32_t supervisor_observation(const char *name) {
    return supervisor_index(supervisor_observations, SUPERVISOR_OBSERVATIONS, name);
}

int32_t supervisor_action(const char *name) {
    return supervisor_index(supervisor_actions, SUPERVISOR_ACTIONS, name);
}

static void supervisor_add(bool support[], const int32_t table[], int32_t list) {
    for (int32_t at = table[list]; at < table[list + 1]; at++) {
        support[table[at]] = true;
    }
}

void supervisor_reset(supervisor *run) {
    memset(run, 0, sizeof *run);
    supervisor_add(run->support[0], supervisor_start, SUPERVISOR_START_STATES);
}

static bool supervisor_shows(const supervisor *run, int32_t state, int32_t observation) {
    const int32_t *table = run->step == 0 ? supervisor_start : supervisor_shown;
    int32_t list = run->step == 0 ? SUPERVISOR_FIRST_OBSERVATIONS : state * SUPERVISOR_ACTIONS + run->last_action;
    for (int32_t at = table[list]; run->support[run->step % 2][state] && at < table[list + 1]; at++) {
        if (table[at] == observation) {
            return true;
        }
    }
    return false;
}

static supervisor_status supervisor_admits(const supervisor *run, int32_t observation) {
    if (run->step == SUPERVISOR_HORIZON) {
        return SUPERVISOR_PAST_THE_HORIZON;
    }
    if (observation < 0 || observation >= SUPERVISOR_OBSERVATIONS) {
        return SUPERVISOR_UNKNOWN_OBSERVATION;
    }
    for (int32_t state = 0; state < SUPERVISOR_MODEL_STATES; state++) {
        if (supervisor_shows(run, state, observation)) {
            return SUPERVISOR_OK;
        }
    }
    return SUPERVISOR_CANNOT_OCCUR;
}

static int32_t supervisor_target(const supervisor *run, int32_t observation, int32_t action) {
    const int32_t *table = supervisor_transitions;
    for (int32_t at = table[run->state]; at < table[run->state + 1]; at += 3) {
        if (table[at] == observation && table[at + 1] == action) {
            return table[at + 2];
        }
    }
    return -1;
}

supervisor_status supervisor_mask(const supervisor *run, int32_t observation, bool mask[SUPERVISOR_ACTIONS]) {
    supervisor_status status = supervisor_admits(run, observation);
    for (int32_t action = 0; action < SUPERVISOR_ACTIONS; action++) {
        mask[action] = status == SUPERVISOR_OK && supervisor_target(run, observation, action) >= 0;
    }
    return status;
}

supervisor_status supervisor_take(supervisor *run, int32_t observation, int32_t action) {
    supervisor_status status = supervisor_admits(run, observation);
    if (status != SUPERVISOR_OK) {
        return status;
    }
    if (action < 0 || action >= SUPERVISOR_ACTIONS) {
        return SUPERVISOR_UNKNOWN_ACTION;
    }
    int32_t target = supervisor_target(run, observation, action);
    if (target < 0) {
        return SUPERVISOR_DISABLED;
    }
    bool *next = run->support[(run->step + 1) % 2];
    memset(next, 0, sizeof run->support[0]);
    for (int32_t state = 0; state < SUPERVISOR_MODEL_STATES; state++) {
        if (supervisor_shows(run, state, observation)) {
            supervisor_add(next, supervisor_successors, state * SUPERVISOR_ACTIONS + action);
        }
    }
    run->state = target;
    run->last_action = action;
    run->step++;
    return SUPERVISOR_OK;
}
#endif
