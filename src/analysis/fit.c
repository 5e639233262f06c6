#include "analysis/fit.h"

#include "analysis/least_squares.h"
#include "base/paths.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* All three are shares of the pressure. Observations rounded more finely than this count alike, and
 * coarser ones less. */
#define FINE_ROUNDING 0.005

/* A residual beyond this brings a warning. */
#define NOTABLE_RESIDUAL 0.01

/* One beyond this, over and above the rounding, is taken for a misprint. */
#define WORST_RESIDUAL 0.3

static int by_temperature(const void *first, const void *second)
{
    const Observation *a = first, *b = second;
    return a->t != b->t ? number_order(&a->t, &b->t) : a->line - b->line;
}

/* Five temperatures at equal steps are what Peabody's exact method needs. */
static bool is_even_five(const double *t, int count)
{
    bool even = count == 5;
    for (int i = 2; even && i < count; i++)
        even = fabs(t[i] - t[i - 1] - (t[1] - t[0])) < 1e-9 * (t[4] - t[0]);
    return even;
}

static bool rises(const Biot *formula, double low, double high)
{
    double slope = 1;
    for (int i = 0; i <= 200 && slope > 0; i++)
        (void)biot_pressure(formula, low + (high - low) * i / 200, &slope);
    return slope > 0;
}

static double residual_of(const Biot *formula, const Observation *point)
{
    return point->p / (pow(10, biot_log_pressure(formula, to_celsius(point->t))) * MM_MERCURY) - 1;
}

/* The point that is furthest from the curve: in all, or beyond its rounding. */
static const Observation *worst_of(const Observations *data, const Biot *formula,
                                   bool beyond_rounding)
{
    const Observation *worst = data->points.at;
    double most = -INFINITY;
    for (const Observation *point = worst; point < data->points.at + data->points.count; point++) {
        double miss = fabs(residual_of(formula, point)) - (beyond_rounding ? point->rounding : 0);
        if (miss > most) {
            worst = point;
            most = miss;
        }
    }
    return worst;
}

static const char *list_residuals(Job *job, const Observations *data, const Biot *formula)
{
    Buffer table = {.job = job};
    double squares = 0;
    buffer_format(&table, "; %14s %16s %16s %13s\n", text_format(job, "t [%s]", data->t_unit.id),
                  text_format(job, "p [%s]", data->p_unit.id), "fitted", "residual [%]");
    for (const Observation *point = data->points.at; point < data->points.at + data->points.count;
         point++) {
        double residual = residual_of(formula, point);
        buffer_format(&table, "; %14.7g %16.7g %16.7g %13.4f\n",
                      unit_from_inner(&data->t_unit, point->t),
                      unit_from_inner(&data->p_unit, point->p),
                      unit_from_inner(&data->p_unit, point->p / (1 + residual)),
                      rint(1e6 * residual) / 1e4 + 0.0);
        squares += residual * residual;
    }
    buffer_format(&table, "; Residuals: root mean square %.4f %%, greatest %.4f %%.\n",
                  100 * sqrt(squares / data->points.count),
                  100 * fabs(residual_of(formula, worst_of(data, formula, false))));
    return buffer_text(&table);
}

static const char *point_text(Job *job, const Observations *data, const Observation *point)
{
    return text_format(job, "%s at %s", quantity_text(job, &data->p_unit, point->p),
                       quantity_text(job, &data->t_unit, point->t));
}

/* The observation at which the pressure falls most as the temperature rises, or NULL. */
static const Observation *steepest_fall(const Observations *data)
{
    const Observation *points = data->points.at, *fall = NULL;
    double least_ratio = 1;
    for (int i = 1; i < data->points.count; i++) {
        double ratio = points[i].p / points[i - 1].p;
        if (points[i].t > points[i - 1].t && ratio <= least_ratio) {
            fall = &points[i];
            least_ratio = ratio;
        }
    }
    return fall;
}

/* Fails, and names the likeliest misprint. One draws the curve to itself, so a pressure that falls
 * is a surer sign than a residual. `formula` is NULL if there is no curve at all. */
static bool refuse(Job *job, const Observations *data, const Biot *formula)
{
    const Observation *fall = steepest_fall(data);
    if (fall)
        return FAIL(job, ((Place){data->path, fall->line}),
                    "cannot fit these data, since a vapor's pressure rises with its temperature: "
                    "here it is %s, and on line %d %s; check the two",
                    point_text(job, data, fall), fall[-1].line, point_text(job, data, fall - 1));
    if (!formula)
        return FAIL(job, ((Place){data->path, 0}),
                    "the form log p = a - b*alpha^n + c*beta^n cannot fit these data with a rising "
                    "curve; check them for a misprint, or add points where they are sparse");
    const Observation *worst = worst_of(data, formula, true);
    return FAIL(
        job, ((Place){data->path, worst->line}),
        "the form log p = a - b*alpha^n + c*beta^n cannot fit these data: %s is %.0f %% from "
        "the best curve; check it and its neighbors",
        point_text(job, data, worst), 100 * fabs(residual_of(formula, worst)));
}

static void warn(Job *job, const Observations *data, const Biot *formula, const char *why)
{
    const Observation *worst = worst_of(data, formula, false);
    double miss = fabs(residual_of(formula, worst));
    if (why || miss > NOTABLE_RESIDUAL)
        job_note(job, ((Place){data->path, worst->line}),
                 text_format(
                     job, "warning: %sthe worst point is %s, %s %% from the least-squares curve%s",
                     or_else(why, ""), point_text(job, data, worst),
                     figure_short(job, 100 * miss, 2),
                     miss <= worst->rounding ? ", which is within its rounding" : ""));
}

/* The unit that the vapor's tables will have: the observations' own, but absolute, and without a
 * scale such as 10^5. */
static const char *printing_unit(Job *job, const Unit *unit)
{
    const char *id = text_starts(unit->id, "10^") ? strchr(unit->id, ' ') + 1 : unit->id;
    if (!unit_is_relative(unit))
        return id;
    const char *suffix = text_ends(id, " vac") ? " vac" : "g";
    return text_trimmed(job, id, strlen(id) - strlen(suffix));
}

static const char *write_file(Job *job, const Observations *data, const Biot *formula, double last,
                              const char *method, const char *residuals)
{
    Buffer file = {.job = job};
    const char *substance = text_defused(job, text_on_one_line(job, path_stem(job, data->path)));
    buffer_format(
        &file,
        "; log p = a - b*alpha^n + c*beta^n, with p in mm of mercury and n = t - "
        "t_origin in degrees Celsius.\n; %s\n;\n%s\n"
        "[model]\nbase = vapor\nsubstance = \"%s\"\nt_unit = %s\np_unit = %s\n\n[constants]\n",
        method, residuals, text_replace(job, substance, "\"", "'"),
        printing_unit(job, &data->t_unit), printing_unit(job, &data->p_unit));
    const struct {
        const char *name;
        double value;
    } constants[] = {{"a", formula->a},
                     {"b", formula->b},
                     {"c", formula->c},
                     {"log_alpha", formula->log_alpha},
                     {"log_beta", formula->log_beta},
                     {"t_origin", formula->origin},
                     {"t_min", formula->origin},
                     {"t_max", last}};
    for (int i = 0; i < COUNT(constants); i++)
        buffer_format(&file, "%s = %s\n", constants[i].name,
                      constant_figures(job, constants[i].value));
    buffer_format(&file, "; In Peabody's terms, log |b| = %.9f and log |c| = %.9f.\n\n",
                  log10(fmax(fabs(formula->b), 1e-99)), log10(fmax(fabs(formula->c), 1e-99)));
    buffer_put(&file, "; For heats and volumes too, give all six of these, in calories, degrees "
                      "Celsius and m3/kg:\n"
                      "; total heat = lambda_0 + lambda_1*t + lambda_2*t^2; heat of the liquid = "
                      "q_1*t + q_2*t^2; its volume = sigma.\n"
                      "; lambda_0 =\n; lambda_1 =\n; lambda_2 =\n; q_1 =\n; q_2 =\n; sigma =\n");
    return buffer_text(&file);
}

bool observations_fit(Job *job, Observations *data, const char **file, const char **residuals)
{
    int count = data->points.count, distinct = 0;
    double *t = NEW(job, double, count), *p = NEW(job, double, count),
           *weights = NEW(job, double, count);
    bool weighed = false;
    if (count)
        qsort(data->points.at, (size_t)count, sizeof(Observation), by_temperature);
    for (int i = 0; i < count; i++) {
        t[i] = to_celsius(data->points.at[i].t);
        p[i] = data->points.at[i].p / MM_MERCURY;
        weights[i] =
            pow(FINE_ROUNDING / fmin(fmax(data->points.at[i].rounding, FINE_ROUNDING), 1), 2);
        weighed |= weights[i] < 0.99;
        distinct += i == 0 || t[i] != t[i - 1];
    }
    if (distinct < 5)
        return FAIL(job, ((Place){data->path, 0}),
                    "there are observations at %d different temperatures, and the formula has five "
                    "constants; give at least five",
                    distinct);
    Biot formula;
    bool even = is_even_five(t, count);
    bool exact =
        even && biot_through(p, t[0], t[1] - t[0], &formula) && rises(&formula, t[0], t[4]);
    if (!exact && !biot_fit(job, t, p, weights, count, &formula))
        return refuse(job, data, NULL);
    const Observation *worst = worst_of(data, &formula, true);
    if (!(fabs(residual_of(&formula, worst)) <= WORST_RESIDUAL + 2 * worst->rounding))
        return refuse(job, data, &formula);
    if (!rises(&formula, t[0], t[count - 1]) || !(p[count - 1] > p[0]))
        return refuse(job, data, NULL);
    warn(job, data, &formula,
         even && !exact
             ? "no rising curve of this form passes through all five points, as they are rounded; "
             : NULL);
    *residuals = list_residuals(job, data, &formula);
    const char *method = "Fitted exactly to five equally spaced observations, by Peabody's method.";
    if (!exact)
        method = text_format(job, "Fitted to %d observations by least squares in log p%s.", count,
                             weighed ? ", the coarsely rounded ones counting less" : "");
    *file = write_file(job, data, &formula, t[count - 1], method, *residuals);
    return true;
}
