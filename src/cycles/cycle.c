#include "cycles/cycle.h"

#include "base/names.h"
#include "base/text.h"
#include "engine/lookup.h"
#include "units/quantity.h"

#include <math.h>
#include <string.h>

enum { MOST_STATIONS = 200, LONGEST_NAME = 12 };

static int index_of(const Section *states, const char *name)
{
    const Entry *entry = section_entry(states, name);
    return entry ? (int)(entry - states->entries.at) : -1;
}

/* "p2", "p_2" and "p(2)" are the pressure of the state 2. */
static bool read_reference(Job *job, const Section *states, const Cycle *cycle, const char *text,
                           Given *given)
{
    const Entry *own = &states->entries.at[cycle->stations.count];
    const char *id = KNOWNS[given->what].id;
    bool of_property =
        same_name(text_copy(job, text, strlen(text) < strlen(id) ? 0 : strlen(id)), id);
    const char *rest = of_property ? text + strlen(id) : text;
    rest += strspn(rest, " _(");
    const char *name = text_trimmed(job, rest, strcspn(rest, ")"));
    int index = of_property ? index_of(states, name) : -1;
    if (index < 0)
        return FAIL(job, own->place,
                    "'%.40s' is not a value, nor %s of a state that is named here; write a number, "
                    "or one such as %s%s",
                    text, id, id, states->entries.at[0].key);
    if (index >= cycle->stations.count)
        return FAIL(
            job, own->place,
            "'%s' refers forward to the state %s; a value can be taken only from a state above",
            text, name);
    given->value = state_known(&cycle->stations.at[index].state, given->what);
    return !isnan(given->value) ||
           FAIL(job, own->place, "the state %s has no %s; take another property from it", name, id);
}

/* The enthalpy after a pump or a turbine of this isentropic efficiency. */
static bool read_efficiency(Job *job, const Conditions *conditions, const Cycle *cycle, Place place,
                            const char *text, Given pair[2])
{
    Unit ratio = unit_of(conditions->units, Q_RATIO);
    Lookup ideal;
    double efficiency;
    if (!cycle->stations.count || pair[0].what != GIVEN_P)
        return FAIL(job, place,
                    "an efficiency needs a state before it, and the pressure of this one; write it "
                    "as in p=40 bar, efficiency=85%%");
    if (!quantity_parse(job, place, text, PLAIN_BASIS, &ratio, &efficiency))
        return false;
    if (!(efficiency > 0 && efficiency <= 1))
        return FAIL(
            job, place,
            "an efficiency of %.40s is not above 0 and up to 100%%; write one such as 85%% or 0.85",
            text);
    const State *before = &cycle->stations.at[cycle->stations.count - 1].state;
    if (!lookup_state(job, conditions, pair[0], (Given){GIVEN_S, before->s}, &ideal))
        return false;
    double rise = ideal.state.h - before->h;
    pair[1] = (Given){GIVEN_H, before->h + (rise < 0 ? rise * efficiency : rise / efficiency)};
    return pair_check(job, conditions, GIVEN_P, GIVEN_H);
}

static bool read_state(Job *job, const Conditions *conditions, const Section *states,
                       const Cycle *cycle, Lookup *lookup)
{
    const Entry *entry = &states->entries.at[cycle->stations.count];
    Names items = text_split(job, entry->value, ',');
    const char *efficiency = NULL;
    Given pair[2] = {{GIVEN_T, NAN}, {GIVEN_T, NAN}};
    bool plain = strlen(entry->key) <= LONGEST_NAME;
    for (const char *at = entry->key; *at; at++)
        plain = plain && (is_letter(*at) || is_digit(*at));
    if (!plain || items.count != 2)
        return FAIL(job, entry->place,
                    "'%.40s' is neither a key of [states] nor a state; write a name of up to 12 "
                    "letters and digits, and two properties, as in 3 = p=150 bar, t=600 C",
                    entry->key);
    for (int i = 0, count = 0; i < 2; i++) {
        const char *item = items.at[i], *equals = strchr(item, '='),
                   *value = equals ? skip_blanks(equals + 1) : "";
        const char *id = text_trimmed(job, item, strcspn(item, "="));
        if (same_name(id, "efficiency"))
            efficiency = value;
        else if (is_letter(*value) ? !known_parse(job, entry->place, id, &pair[count].what) ||
                                         !read_reference(job, states, cycle, value, &pair[count++])
                                   : !given_parse(job, conditions, item, &pair[count++]))
            return false;
    }
    return (!efficiency ||
            read_efficiency(job, conditions, cycle, entry->place, efficiency, pair)) &&
           lookup_state(job, conditions, pair[0], pair[1], lookup);
}

static bool are_equal(double a, double b, double scale)
{
    return fabs(a - b) <= 1e-9 * scale;
}

static Process process_between(const State *from, const State *to)
{
    if (are_equal(from->p, to->p, to->p))
        return ISOBARIC;
    if (are_equal(from->s, to->s, 10))
        return ISENTROPIC;
    if (are_equal(from->h, to->h, 1000))
        return THROTTLED;
    if (are_equal(from->t, to->t, to->t))
        return ISOTHERMAL;
    return to->s > from->s && (to->h > from->h) == (to->p > from->p) ? IRREVERSIBLE : LEAKY;
}

static void take_step(const Model *model, const State *from, Station *to)
{
    to->process = process_between(from, &to->state);
    to->change = to->state.h - from->h;
    to->heat = to->process == ISOBARIC || to->process == LEAKY ? to->change
               : to->process == ISOTHERMAL ? (from->t + model->own_zero) * (to->state.s - from->s)
                                           : 0;
    to->work = to->heat - to->change;
}

/* A message about one state does not know which line of the book it came from. */
static bool place_failure(Job *job, Place place)
{
    const char *message = text_format(job, "%s", job->error.message);
    if (job->status != STEAMTAB_BAD_INPUT || text_starts(message, place.file))
        return false;
    job->status = STEAMTAB_OK;
    return FAIL(job, place, "%s", message);
}

bool cycle_solve(Job *job, const Conditions *conditions, const Section *states, bool closed,
                 Cycle *cycle)
{
    double heat_in = 0, net_work = 0;
    *cycle = (Cycle){.closed = closed};
    if (states->entries.count < 1 + closed || states->entries.count > MOST_STATIONS)
        return FAIL(
            job, states->place,
            "[states %s] must have from %d to 200 states; write each as in 1 = p=0.1 bar, x=0",
            states->id, 1 + closed);
    for (int i = 0; i < states->entries.count; i++) {
        const Entry *entry = &states->entries.at[i];
        Lookup lookup;
        if (!read_state(job, conditions, states, cycle, &lookup))
            return place_failure(job, entry->place);
        if (*lookup.note)
            job_note(job, entry->place, lookup.note);
        PUSH(job, cycle->stations,
             ((Station){lookup.state, entry->key, ISOBARIC, NAN, NAN, NAN, NAN, NAN, NAN}));
    }
    Station *stations = cycle->stations.at;
    int count = cycle->stations.count;
    for (int i = !closed; i < count; i++) {
        take_step(conditions->model, &stations[(i + count - 1) % count].state, &stations[i]);
        heat_in += fmax(stations[i].heat, 0);
        net_work += stations[i].work;
    }
    for (int i = 0; closed && i < count; i++)
        stations[i].heat_in = heat_in, stations[i].net_work = net_work,
        stations[i].efficiency = net_work / heat_in;
    return true;
}
