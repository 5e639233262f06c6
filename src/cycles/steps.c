#include "cycles/steps.h"

#include "base/names.h"
#include "base/text.h"
#include "cycles/devices.h"
#include "cycles/typed.h"
#include "units/quantity.h"

#include <string.h>

enum { LONGEST_STEP_NAME = 40 };

static bool read_device(Job *job, const char **text, Step *step)
{
    Names names = {0};
    size_t length = 0;
    while (is_letter((*text)[length]))
        length++;
    for (const Device *device = DEVICES; device->name; device++)
        PUSH(job, names, device->name);
    const char *word = text_copy(job, *text, length);
    int index = names_find(names, word);
    if (!length || !strstr(*text, "->"))
        return FAIL(
            job, step->place,
            "'%.40s' is neither a key of [steps] nor a step; write a device and its states, as "
            "in boiler = heater 2 -> 3",
            step->name);
    const char *serving = device_for_equipment(word);
    if (serving)
        return FAIL(job, step->place,
                    "unknown device '%s'; the one that does its work is '%s', so write that", word,
                    serving);
    if (index < 0)
        return FAIL_UNKNOWN(job, step->place, "device", word, names);
    step->device = &DEVICES[index];
    *text += length + strspn(*text + length, ": ");
    return true;
}

/* Where the first "name=" begins, or the end of the text. */
static const char *next_option(const char *text)
{
    const char *at = strchr(text, '=');
    if (!at)
        return text + strlen(text);
    while (at > text && is_blank(at[-1]))
        at--;
    while (at > text && is_letter(at[-1]))
        at--;
    return at;
}

/* The text up to `end`, without a comma there. */
static const char *up_to(Job *job, const char *text, const char *end)
{
    while (end > text && (is_blank(end[-1]) || end[-1] == ','))
        end--;
    return text_trimmed(job, text, (size_t)(end - text));
}

static bool read_amount(Job *job, const Cycle *cycle, const Step *step, const char *text,
                        Unit *unit, Typed *typed)
{
    if (!isnan(typed->value))
        return FAIL(job, step->place, "the step '%s' has the same option twice; keep one",
                    step->name);
    if (!quantity_parse(job, step->place, text, conditions_basis(cycle->conditions), unit,
                        &typed->value))
        return false;
    typed->slack =
        typed_slack(job, text, unit, 0.01 * (unit->quantity == Q_RATIO ? 1 : fabs(typed->value)));
    return true;
}

static bool read_option(Job *job, const Cycle *cycle, const char *key, const char *value,
                        Step *step)
{
    enum { LOSS, SHARE, FLOW };
    static const Quantity OF[] = {[LOSS] = Q_ENERGY, [SHARE] = Q_RATIO, [FLOW] = Q_FLOW};
    Typed *const places[] = {[LOSS] = &step->loss, [SHARE] = &step->share, [FLOW] = &step->flow};
    int option;
    if (!names_choose(job, step->place, "option of a step", key, "loss, share, flow", &option))
        return false;
    Unit unit = unit_of(cycle->conditions->units, OF[option]);
    if (!read_amount(job, cycle, step, value, &unit, places[option]))
        return false;
    if (option == LOSS && (step->device->nature != MACHINE || step->loss.value < 0))
        return FAIL(job, step->place,
                    "a loss is the heat that leaves a turbine, a pump or a compressor, "
                    "and is not negative; remove it from the %s '%s', or correct it",
                    step->device->name, step->name);
    if (option == SHARE && !(step->share.value >= 0 && step->share.value <= 1))
        return FAIL(job, step->place,
                    "a share of %.40s is not from 0 to 100%%; write one such as 70%% or 0.7",
                    value);
    if (option == FLOW && (step->device->nature == CLOSED_MASS || !(step->flow.value > 0)))
        return FAIL(job, step->place,
                    "the %s '%s' cannot have a flow of %.40s; give one above 0, to a "
                    "step that is no tank or piston",
                    step->device->name, step->name, value);
    if (option == FLOW)
        step->flow_unit = unit;
    return true;
}

static bool read_options(Job *job, const Cycle *cycle, const char *text, Step *step)
{
    while (*text) {
        const char *equals = strchr(text, '='), *end = next_option(equals + 1);
        if (!read_option(job, cycle, up_to(job, text, equals), up_to(job, equals + 1, end), step))
            return false;
        text = end;
    }
    if (isnan(step->loss.value))
        step->loss.value = 0;
    return true;
}

static bool refuse_route(Job *job, const Step *step)
{
    return FAIL(job, step->place,
                "the states of the %s '%s' are not joined as that device joins them; write them as "
                "in %s %s",
                step->device->name, step->name, step->device->name, step->device->example);
}

static bool find_state(Job *job, const Cycle *cycle, const Step *step, const char *name, int *index)
{
    Names names = {0};
    *index = station_find(cycle, name);
    if (*index >= 0)
        return true;
    if (!*name || strpbrk(name, "> "))
        return refuse_route(job, step);
    for (int i = 0; i < cycle->stations.count; i++)
        PUSH(job, names, cycle->stations.at[i].name);
    return FAIL_UNKNOWN(job, step->place, "state", name, names);
}

static bool add_stream(Job *job, Cycle *cycle, const Step *step, const char *from, const char *to)
{
    Stream stream = {.step = cycle->steps.count};
    if (!find_state(job, cycle, step, from, &stream.from) ||
        !find_state(job, cycle, step, to, &stream.to))
        return false;
    bool repeated = stream.from == stream.to;
    for (int i = step->first_stream; i < cycle->streams.count; i++)
        repeated |=
            cycle->streams.at[i].from == stream.from && cycle->streams.at[i].to == stream.to;
    if (repeated)
        return FAIL(job, step->place,
                    "the step '%s' names the state %s twice; write its states as in %s", step->name,
                    from, step->device->example);
    if (cycle->streams.count == MOST_STREAMS)
        return FAIL(job, step->place,
                    "the steps have more than the limit of 400 streams; divide the plant");
    PUSH(job, cycle->streams, stream);
    return true;
}

/* "a, b -> c" and "a -> b, c"; and for an exchanger, several of the first with commas between. */
static bool read_route(Job *job, Cycle *cycle, const char *route, Step *step)
{
    Shape shape = step->device->shape;
    Names items = text_split(job, route, ','), inlets = {0};
    const char *last_inlet = NULL;
    int arrows = 0;
    step->first_stream = cycle->streams.count;
    for (int i = 0; i < items.count; i++) {
        const char *item = items.at[i], *arrow = strstr(item, "->");
        if (!arrow && last_inlet && shape == ONE_TO_MANY) {
            if (!add_stream(job, cycle, step, last_inlet, item))
                return false;
            continue;
        }
        last_inlet = arrow ? text_trimmed(job, item, (size_t)(arrow - item)) : NULL;
        PUSH(job, inlets, or_else(last_inlet, item));
        if (!arrow)
            continue;
        if (inlets.count > 1 && (shape == ONE_TO_ONE || shape == ONE_TO_MANY))
            return refuse_route(job, step);
        for (int k = 0; k < inlets.count; k++)
            if (!add_stream(job, cycle, step, inlets.at[k], skip_blanks(arrow + 2)))
                return false;
        inlets.count = 0;
        arrows++;
    }
    step->end_stream = cycle->streams.count;
    return (!inlets.count && (arrows > 1) == (shape == SIDE_BY_SIDE) &&
            step->end_stream - step->first_stream >= step->device->fewest_streams) ||
           refuse_route(job, step);
}

bool steps_read(Job *job, const Section *steps, Cycle *cycle)
{
    if (steps->entries.count < 1 || steps->entries.count > MOST_STEPS)
        return FAIL(
            job, steps->place,
            "[steps %s] must have from 1 to 200 steps; write each as in boiler = heater 2 -> 3",
            steps->id);
    for (const Entry *entry = steps->entries.at; entry < steps->entries.at + steps->entries.count;
         entry++) {
        Step step = {.name = entry->key,
                     .place = entry->place,
                     .loss = {NAN, 0},
                     .share = {NAN, 0},
                     .flow = {NAN, 0}};
        const char *text = text_replace(
            job, text_replace(job, text_untypeset(job, entry->value), "→", "->"), "-->", "->");
        int length = 0;
        for (const char *at = step.name; *at; text_next(&at))
            length++;
        if (length > LONGEST_STEP_NAME)
            return FAIL(job, step.place,
                        "a step's name has a limit of 40 characters; shorten this one");
        if (!read_device(job, &text, &step) ||
            !read_route(job, cycle, up_to(job, text, next_option(text)), &step) ||
            !read_options(job, cycle, next_option(text), &step))
            return false;
        PUSH(job, cycle->steps, step);
    }
    return true;
}

/* Heat less work is Δu in the one and Δh in the other, so round a cycle they would not balance. */
static bool check_one_sort(Job *job, const Cycle *cycle)
{
    const Step *first = cycle->steps.at;
    for (const Step *step = first; step < first + cycle->steps.count; step++)
        if ((step->device->nature == CLOSED_MASS) != (first->device->nature == CLOSED_MASS))
            return FAIL(job, step->place,
                        "of the %s '%s' and the %s '%s', one holds a closed mass and the other a "
                        "flow; make a cycle of tanks and pistons alone, or of none",
                        first->device->name, first->name, step->device->name, step->name);
    return true;
}

bool steps_check_joined(Job *job, const Entry *asked, Cycle *cycle)
{
    const Station *unleft = NULL, *unreached = NULL;
    bool wanted = true;
    if (!entry_flag(job, asked, &wanted))
        return false;
    for (int i = 0; i < cycle->stations.count; i++) {
        const Station *station = &cycle->stations.at[i];
        bool left = false, reached = false;
        for (int k = 0; k < cycle->streams.count; k++) {
            left |= cycle->streams.at[k].from == i;
            reached |= cycle->streams.at[k].to == i;
        }
        /* Such a state may be there for reference, as the ideal end of an expansion is. */
        if (!left && !reached)
            job_note(job, station->entry->place,
                     text_format(
                         job,
                         "no step reaches or leaves the state %s, so it has no part in the plant",
                         station->name));
        if (reached && !left)
            unleft = station;
        if (left && !reached)
            unreached = station;
    }
    cycle->closed = wanted && !unleft && !unreached;
    if (cycle->closed)
        return check_one_sort(job, cycle);
    if (!asked || !wanted)
        return true;
    const char *fault = unleft ? text_format(job, "leaves the state %s", unleft->name)
                               : text_format(job, "reaches the state %s", unreached->name);
    if (unleft && unreached)
        fault = text_format(job, "%s, and none reaches the state %s", fault, unreached->name);
    return FAIL(job, (unleft ? unleft : unreached)->entry->place,
                "the cycle is not closed: no step %s; add the missing step to [steps %s], or "
                "remove cycle = yes",
                fault, cycle->id);
}
