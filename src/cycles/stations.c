#include "cycles/stations.h"

#include "base/names.h"
#include "base/text.h"
#include "cycles/devices.h"
#include "cycles/typed.h"
#include "engine/lookup.h"
#include "units/quantity.h"

#include <string.h>

enum { LONGEST_NAME = 12 };

static bool refuse_line(Job *job, const Entry *entry)
{
    return FAIL(job, entry->place,
                "'%.40s' is neither a key of [states] nor a state; write a name of up to 12 "
                "letters and digits, and two properties, as in 3 = p=150 bar, t=600 C",
                entry->key);
}

bool stations_list(Job *job, const Section *states, Cycle *cycle)
{
    for (int i = 0; i < states->entries.count; i++) {
        const Entry *entry = &states->entries.at[i];
        bool plain = strlen(entry->key) <= LONGEST_NAME;
        for (const char *at = entry->key; *at; at++)
            plain = plain && (is_letter(*at) || is_digit(*at));
        if (!plain)
            return refuse_line(job, entry);
        PUSH(job, cycle->stations,
             ((Station){.name = entry->key, .entry = entry, .balanced_h = NAN}));
    }
    return true;
}

/* The two properties that fix a state. A value is NaN while it waits for another state. */
typedef struct {
    Known what[2];
    Typed typed[2];
} Pair;

static Given given_of(const Pair *pair, int which)
{
    return (Given){pair->what[which], pair->typed[which].value};
}

/* Where the pump or turbine that reaches the state begins; NULL if that is not one place. */
static const Station *machine_inlet(const Cycle *cycle, int index)
{
    const Station *inlet = NULL;
    if (!cycle->steps.count)
        return index ? &cycle->stations.at[index - 1] : NULL;
    for (const Stream *stream = cycle->streams.at;
         stream < cycle->streams.at + cycle->streams.count; stream++) {
        if (stream->to != index || device_of(cycle, stream)->nature != MACHINE)
            continue;
        if (inlet && inlet != inlet_of(cycle, stream))
            return NULL;
        inlet = inlet_of(cycle, stream);
    }
    return inlet;
}

/* Completes the pair with the enthalpy after a pump or a turbine of this isentropic efficiency. */
static bool read_efficiency(Job *job, Cycle *cycle, int index, const char *text, Pair *pair)
{
    Station *station = &cycle->stations.at[index];
    const Station *inlet = machine_inlet(cycle, index);
    Unit ratio = unit_of(cycle->conditions->units, Q_RATIO);
    Place place = station->entry->place;
    Lookup ideal;
    double efficiency;
    if (!inlet || pair->what[0] != GIVEN_P)
        return FAIL(job, place,
                    "an efficiency needs %s, and the pressure of this one; write it as in p=40 "
                    "bar, efficiency=85%%",
                    cycle->steps.count ? "one turbine, pump or compressor that reaches the state"
                                       : "a state before it");
    if (!quantity_parse(job, place, text, PLAIN_BASIS, &ratio, &efficiency))
        return false;
    if (!(efficiency > 0 && efficiency <= 1))
        return FAIL(
            job, place,
            "an efficiency of %.40s is not above 0 and up to 100%%; write one such as 85%% or 0.85",
            text);
    station->by_efficiency = true;
    pair->what[1] = GIVEN_H;
    pair->typed[1] = (Typed){NAN, inlet->slack[GIVEN_H]};
    if (!inlet->solved || isnan(pair->typed[0].value))
        return true;
    if (!lookup_state(job, cycle->conditions, given_of(pair, 0), (Given){GIVEN_S, inlet->state.s},
                      &ideal))
        return false;
    double rise = ideal.state.h - inlet->state.h;
    pair->typed[1].value = inlet->state.h + (rise < 0 ? rise * efficiency : rise / efficiency);
    return pair_check(job, cycle->conditions, GIVEN_P, GIVEN_H);
}

/* Completes the pair of a state that has only its pressure. Until the flows are known, the mean of
 * its inlets stands for its enthalpy. */
static bool take_from_balance(Job *job, Cycle *cycle, int index, Pair *pair)
{
    Station *station = &cycle->stations.at[index];
    Typed mean = {0, 0};
    int inlets = 0, step = -1;
    bool sound = pair->what[0] == GIVEN_P;
    for (const Stream *stream = cycle->streams.at;
         stream < cycle->streams.at + cycle->streams.count; stream++) {
        const Station *inlet = inlet_of(cycle, stream);
        if (stream->to != index)
            continue;
        sound = sound && device_of(cycle, stream)->nature == INSULATED &&
                (step < 0 || step == stream->step);
        step = stream->step;
        mean.value += inlet->solved ? inlet->state.h : NAN;
        mean.slack = fmax(mean.slack, inlet->slack[GIVEN_H]);
        inlets++;
    }
    if (!sound || !inlets)
        return FAIL(job, station->entry->place,
                    "the state %s has one property, and needs two; its pressure alone will do only "
                    "where one valve, mixer or exchanger reaches it",
                    station->name);
    station->by_balance = true;
    pair->what[1] = GIVEN_H;
    pair->typed[1] =
        (Typed){isnan(station->balanced_h) ? mean.value / inlets : station->balanced_h, mean.slack};
    return true;
}

static bool read_pair(Job *job, Cycle *cycle, int index, Pair *pair)
{
    const Entry *entry = cycle->stations.at[index].entry;
    Names items = text_split(job, entry->value, ',');
    const char *efficiency = NULL;
    bool alone = items.count == 1 && cycle->steps.count && strchr(entry->value, '=');
    int count = 0;
    *pair = (Pair){{GIVEN_T, GIVEN_T}, {{NAN, 0}, {NAN, 0}}};
    if (items.count != 2 && !alone)
        return refuse_line(job, entry);
    for (int i = 0; i < items.count; i++) {
        const char *item = items.at[i];
        size_t length = strcspn(item, "=");
        if (same_name(text_trimmed(job, item, length), "efficiency")) {
            efficiency = skip_blanks(item + length + (item[length] == '='));
            continue;
        }
        if (!typed_property(job, cycle, index, item, &pair->what[count], &pair->typed[count]))
            return false;
        count++;
    }
    if (efficiency)
        return read_efficiency(job, cycle, index, efficiency, pair);
    return !alone || take_from_balance(job, cycle, index, pair);
}

/* Moves each typed value by its slack, and sees how far the properties follow. Of the two ways the
 * lesser counts, since the other may cross the saturation line. */
static void find_slack(const Pair *pair, Station *station)
{
    memset(station->slack, 0, sizeof station->slack);
    for (int which = 0; which < 2; which++) {
        double least[KNOWN_COUNT];
        for (Known what = 0; what < KNOWN_COUNT; what++)
            least[what] = NAN;
        for (int way = -1; way <= 1 && pair->typed[which].slack > 0; way += 2) {
            Given moved = given_of(pair, which);
            Answers answers;
            moved.value += way * pair->typed[which].slack;
            if (solve_state(station->state.model, moved, given_of(pair, !which), BASIC, &answers) !=
                SOLVED)
                continue;
            for (Known what = 0; what < KNOWN_COUNT; what++)
                least[what] = fmin(least[what], fabs(state_known(answers.states, what) -
                                                     state_known(&station->state, what)));
        }
        for (Known what = 0; what < KNOWN_COUNT; what++)
            station->slack[what] += isnan(least[what]) ? 0 : least[what];
    }
}

/* Leaves the state unsolved if it must wait for another. */
static bool try_station(Job *job, Cycle *cycle, int index)
{
    Station *station = &cycle->stations.at[index];
    Pair pair;
    Lookup lookup;
    if (!read_pair(job, cycle, index, &pair))
        return false;
    if (isnan(pair.typed[0].value) || isnan(pair.typed[1].value))
        return true;
    if (!lookup_state(job, cycle->conditions, given_of(&pair, 0), given_of(&pair, 1), &lookup))
        return false;
    if (*lookup.note)
        job_note(job, station->entry->place, lookup.note);
    station->state = lookup.state;
    station->solved = true;
    find_slack(&pair, station);
    return true;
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

bool stations_solve(Job *job, Cycle *cycle)
{
    Station *stations = cycle->stations.at;
    for (int i = 0; i < cycle->stations.count; i++)
        stations[i].solved = false;
    /* The inlet of a step may be listed below its outlet, so the list is gone through again. */
    for (bool progress = true; progress;) {
        progress = false;
        for (int i = 0; i < cycle->stations.count; i++) {
            if (stations[i].solved)
                continue;
            if (!try_station(job, cycle, i))
                return place_failure(job, stations[i].entry->place);
            progress |= stations[i].solved;
        }
    }
    for (int i = 0; i < cycle->stations.count; i++)
        if (!stations[i].solved)
            return FAIL(
                job, stations[i].entry->place,
                "the state %s is reckoned from states that are in turn reckoned from it; give "
                "it two properties of its own",
                stations[i].name);
    return true;
}
