#include "cycles/typed.h"

#include "base/names.h"
#include "base/text.h"
#include "engine/lookup.h"
#include "units/quantity.h"

#include <stdlib.h>
#include <string.h>

double typed_slack(Job *job, const char *text, const Unit *unit, double most)
{
    const char *at = text_untypeset(job, text);
    double place = 0;
    at += strspn(at, "+-0123456789");
    if (*at == '.')
        for (at++; is_digit(*at); at++)
            place--;
    if (lower_case(*at) == 'e')
        place += (double)strtol(at + 1, NULL, 10);
    return fmin(0.5 * pow(10, place) * fabs(unit->factor), most);
}

/* The most that a round figure is taken to be out. */
static double most_slack(Known what, double value)
{
    if (what == GIVEN_X || what == GIVEN_MOISTURE)
        return value == 0 || value == 1 ? 0 : 0.01;
    return fabs(value) * (what == GIVEN_P ? 0.005 : 0.01);
}

static bool read_figure(Job *job, const Cycle *cycle, const char *item, Known *what, Typed *typed)
{
    const Conditions *conditions = cycle->conditions;
    const char *equals = strchr(item, '='), *figure = equals ? equals + 1 : item;
    Given given;
    if (!given_parse(job, conditions, item, &given))
        return false;
    Unit unit = unit_of(conditions->units, KNOWNS[given.what].quantity);
    if (!quantity_parse(job, NOWHERE, figure, conditions_basis(conditions), &unit, &typed->value))
        return false;
    *what = given.what;
    typed->slack = typed_slack(job, figure, &unit, most_slack(given.what, given.value));
    return true;
}

typedef struct {
    Job *job;
    const Cycle *cycle;
    int index; /* of the state that is being read */
    Known what;
    const char *text;
} Formula;

static Place place_of(const Formula *formula)
{
    return formula->cycle->stations.at[formula->index].entry->place;
}

static bool refuse(const Formula *formula)
{
    const char *id = KNOWNS[formula->what].id, *first = formula->cycle->stations.at->name;
    return FAIL(formula->job, place_of(formula),
                "'%.40s' is not a value, nor %s of a state that is named here; write a number, or "
                "one such as %s%s, which may have a factor or a term: p1*0.9, t3 - 5 K",
                formula->text, id, id, first);
}

/* "p2", "p_2" and "p(2)" are the pressure of the state 2. Returns its index, or -1. */
static int referred_to(const Formula *formula, const char *factor)
{
    Job *job = formula->job;
    const char *id = KNOWNS[formula->what].id;
    if (strlen(factor) <= strlen(id) || !same_name(text_copy(job, factor, strlen(id)), id))
        return -1;
    const char *name = factor + strlen(id);
    name += strspn(name, " _(");
    return station_find(formula->cycle,
                        text_trimmed(job, name, strlen(name) - text_ends(name, ")")));
}

/* Cuts the text before each of the signs, but for one in an exponent such as 1e-3. Every part but
 * the first begins with its sign. */
static Names cut_at_signs(Job *job, const char *text, const char *signs)
{
    Names parts = {0};
    const char *start = text;
    for (const char *at = text + (*text != '\0');; at++) {
        bool in_exponent = at - start >= 2 && lower_case(at[-1]) == 'e' && is_digit(at[-2]) &&
                           (*at == '-' || *at == '+');
        if (*at && (!strchr(signs, *at) || in_exponent))
            continue;
        PUSH(job, parts, text_trimmed(job, start, (size_t)(at - start)));
        if (!*at)
            return parts;
        start = at;
    }
}

static const char *without_sign(const char *part)
{
    return skip_blanks(part + (*part && strchr("+-*/", *part)));
}

static bool has_reference(const Formula *formula, const char *term)
{
    Names factors = cut_at_signs(formula->job, without_sign(term), "*/");
    for (int i = 0; i < factors.count; i++)
        if (referred_to(formula, without_sign(factors.at[i])) >= 0)
            return true;
    return false;
}

static bool read_reference(const Formula *formula, const char *text, int index, Typed *typed)
{
    const Station *station = &formula->cycle->stations.at[index];
    if (index >= formula->index)
        return FAIL(
            formula->job, place_of(formula),
            "'%s' refers forward to the state %s; a value can be taken only from a state above",
            text, station->name);
    *typed = (Typed){station->solved ? state_known(&station->state, formula->what) : NAN,
                     station->slack[formula->what]};
    return !station->solved || !isnan(typed->value) ||
           FAIL(formula->job, place_of(formula),
                "the state %s has no %s; take another property from it", station->name,
                KNOWNS[formula->what].id);
}

/* One reference, times or over any plain numbers. */
static bool read_product(const Formula *formula, const char *term, Typed *typed)
{
    Names factors = cut_at_signs(formula->job, term, "*/");
    double scale = 1, number;
    int references = 0;
    for (int i = 0; i < factors.count; i++) {
        const char *factor = i ? without_sign(factors.at[i]) : factors.at[i];
        bool divides = *factors.at[i] == '/';
        int index = referred_to(formula, factor);
        if (index >= 0 && !divides && !references++) {
            if (!read_reference(formula, factor, index, typed))
                return false;
            continue;
        }
        if (!number_scan(&factor, &number) || (*factor && strcmp(skip_blanks(factor), "%") != 0))
            return refuse(formula);
        number *= *factor ? 0.01 : 1;
        scale *= divides ? 1 / number : number;
    }
    if (!references || !isfinite(scale))
        return refuse(formula);
    if (formula->what == GIVEN_T && scale != 1)
        return FAIL(
            formula->job, place_of(formula),
            "'%.40s' multiplies a temperature, which gives another answer on each scale; add "
            "or subtract degrees instead, as in t3 - 5 K",
            formula->text);
    *typed = (Typed){typed->value * scale, typed->slack * fabs(scale)};
    return true;
}

/* A term such as "5 K", which is a difference. */
static bool read_difference(const Formula *formula, const char *term, Typed *typed)
{
    const Conditions *conditions = formula->cycle->conditions;
    Unit unit = unit_of(conditions->units,
                        formula->what == GIVEN_T ? Q_DEGREES : KNOWNS[formula->what].quantity);
    typed->slack = 0;
    if (!is_digit(*term) && *term != '.')
        return refuse(formula);
    if (!quantity_parse(formula->job, place_of(formula), term, conditions_basis(conditions), &unit,
                        &typed->value))
        return false;
    return !unit_is_relative(&unit) ||
           FAIL(formula->job, place_of(formula),
                "in '%.40s', a difference of pressure is neither gauge nor vacuum; write it in a "
                "plain unit, such as bar or psi",
                formula->text);
}

static bool read_sum(const Formula *formula, Names terms, Typed *sum)
{
    int references = 0;
    *sum = (Typed){0, 0};
    for (int i = 0; i < terms.count; i++) {
        const char *term = terms.at[i];
        bool refers = has_reference(formula, term), taken_away = *term == '-';
        Typed own = {NAN, 0};
        if (*term == '+' || taken_away)
            term = skip_blanks(term + 1);
        if (!(refers ? read_product : read_difference)(formula, term, &own))
            return false;
        references += refers ? 1 - 2 * taken_away : 0;
        sum->value += taken_away ? -own.value : own.value;
        sum->slack += own.slack;
    }
    /* A sum of two temperatures, like a multiple of one, would depend on the scale. */
    return formula->what != GIVEN_T || references == 1 || refuse(formula);
}

bool typed_property(Job *job, const Cycle *cycle, int index, const char *item, Known *what,
                    Typed *typed)
{
    const char *equals = strchr(item, '=');
    if (!equals)
        return read_figure(job, cycle, item, what, typed);
    Formula formula = {job, cycle, index, GIVEN_P, text_untypeset(job, equals + 1)};
    if (!known_parse(job, place_of(&formula), text_trimmed(job, item, (size_t)(equals - item)),
                     what))
        return false;
    formula.what = *what;
    Names terms = cut_at_signs(job, text_replace(job, formula.text, "×", "*"), "+-");
    for (int i = 0; i < terms.count; i++)
        if (has_reference(&formula, terms.at[i]))
            return read_sum(&formula, terms, typed);
    if (is_letter(*formula.text) || *formula.text == '(')
        return refuse(&formula);
    return read_figure(job, cycle, item, what, typed);
}
