#include "analysis/fit.h"

#include "analysis/least_squares.h"
#include "base/paths.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>

/* Observations that lie further than this from the best curve are not of this form. */
#define WORST_RESIDUAL 0.1

typedef struct {
    double t, p; /* °C and mm of mercury */
    int index;
} Sorted;

static int by_temperature(const void *first, const void *second)
{
    const Sorted *a = first, *b = second;
    return a->t != b->t ? (a->t > b->t) - (a->t < b->t) : a->index - b->index;
}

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

static bool list_residuals(Job *job, const char *path, const Observations *observations,
                           const Sorted *sorted, const Biot *formula, Buffer *table)
{
    double squares = 0, worst = 0;
    int count = observations->t.count, line = 0;
    buffer_format(table, "; %14s %16s %16s %13s\n",
                  text_format(job, "t [%s]", observations->t_unit.id),
                  text_format(job, "p [%s]", observations->p_unit.id), "fitted", "residual [%]");
    for (int i = 0; i < count; i++) {
        double observed = observations->p.at[sorted[i].index],
               fitted = pow(10, biot_log_pressure(formula, sorted[i].t)) * MM_MERCURY,
               residual = observed / fitted - 1;
        buffer_format(table, "; %14.7g %16.7g %16.7g %13.4f\n",
                      unit_from_inner(&observations->t_unit, observations->t.at[sorted[i].index]),
                      unit_from_inner(&observations->p_unit, observed),
                      unit_from_inner(&observations->p_unit, fitted),
                      rint(1e6 * residual) / 1e4 + 0.0);
        squares += residual * residual;
        line = fabs(residual) > worst ? observations->lines.at[sorted[i].index] : line;
        worst = fmax(worst, fabs(residual));
    }
    buffer_format(table, "; Residuals: root mean square %.4f %%, greatest %.4f %%.\n",
                  100 * sqrt(squares / count), 100 * worst);
    return worst <= WORST_RESIDUAL ||
           FAIL(job, ((Place){path, line}),
                "the form log p = a - b*alpha^n + c*beta^n cannot fit these data: this observation "
                "is %.0f %% from the best curve; check it and its neighbors",
                100 * worst);
}

static const char *write_file(Job *job, const char *path, const Biot *formula, double last,
                              const char *method, const char *residuals)
{
    Buffer file = {.job = job};
    buffer_format(&file,
                  "; log p = a - b*alpha^n + c*beta^n, with p in mm of mercury and n = t - "
                  "t_origin in degrees Celsius.\n; %s\n;\n%s\n"
                  "[model]\nbase = vapor\nsubstance = \"%s\"\n\n[constants]\n",
                  method, residuals, text_replace(job, path_stem(job, path), "\"", "'"));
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

bool observations_fit(Job *job, const char *path, const Observations *observations,
                      const char **file, const char **residuals)
{
    int count = observations->t.count, distinct = 0;
    Sorted *sorted = NEW(job, Sorted, count);
    double *t = NEW(job, double, count), *p = NEW(job, double, count);
    for (int i = 0; i < count; i++)
        sorted[i] =
            (Sorted){to_celsius(observations->t.at[i]), observations->p.at[i] / MM_MERCURY, i};
    qsort(sorted, (size_t)count, sizeof *sorted, by_temperature);
    for (int i = 0; i < count; i++) {
        t[i] = sorted[i].t;
        p[i] = sorted[i].p;
        distinct += i == 0 || t[i] != t[i - 1];
    }
    if (distinct < 5)
        return FAIL(job, ((Place){path, 0}),
                    "there are observations at %d different temperatures, and the formula has five "
                    "constants; give at least five",
                    distinct);
    Biot formula;
    bool exact = is_even_five(t, count);
    if (!(exact ? biot_through(p, t[0], t[1] - t[0], &formula)
                : biot_fit(job, t, p, count, &formula)) ||
        !rises(&formula, t[0], t[count - 1]))
        return FAIL(job, ((Place){path, 0}),
                    "the form log p = a - b*alpha^n + c*beta^n cannot fit these data with a rising "
                    "curve; check them for a misprint%s",
                    exact ? ", or add a point, so that least squares is used" : "");
    Buffer table = {.job = job};
    if (!list_residuals(job, path, observations, sorted, &formula, &table))
        return false;
    *residuals = buffer_text(&table);
    *file = write_file(
        job, path, &formula, t[count - 1],
        exact ? "Fitted exactly to five equally spaced observations, by Peabody's method."
              : text_format(job, "Fitted to %d observations by least squares in log p.", count),
        *residuals);
    return true;
}
