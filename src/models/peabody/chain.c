#include "models/peabody/chain.h"

#include "base/number.h"
#include "base/roots.h"
#include "base/text.h"
#include "models/shared/biot.h"
#include "units/units.h"

#include <math.h>

/* One of the two formulas: B below the boiling point, C above. */
typedef struct {
    const char *name;
    int first, step; /* of its observations, °C */
} Span;

static double value(const Constants *constants, const char *name)
{
    return constant_value(constants, "", name);
}

static bool derive_gravity(Job *job, Constants *constants)
{
    const Constant *latitude = constant_find(constants, "latitude"),
                   *height = constant_find(constants, "height");
    if (!latitude->changed && !height->changed)
        return true;
    if (constant_find(constants, "g_45")->changed)
        return FAIL(job, constant_find(constants, "g_45")->place,
                    "latitude and height stand in for g_45; give either them or it");
    if (!(fabs(*latitude->value) <= 90))
        return FAIL(
            job, latitude->changed ? latitude->place : height->place,
            "a site needs a latitude from -90 to 90; give it in degrees, as in latitude = 42.36");
    double c = cos(*latitude->value * PI / 90), metres = height->changed ? *height->value : 0;
    constant_derive(constants, "g_45",
                    0.99995 * STANDARD_GRAVITY * (1 - 2.6373e-3 * c + 5.9e-6 * c * c) -
                        3.086e-6 * metres);
    return true;
}

static void derive_formula(Job *job, Constants *constants, const char *prefix, Biot formula)
{
    constant_derive(constants, text_format(job, "%sa", prefix), formula.a);
    constant_derive(constants, text_format(job, "%slog_b", prefix), log10(formula.b));
    constant_derive(constants, text_format(job, "%slog_c", prefix), log10(formula.c));
    constant_derive(constants, text_format(job, "%slog_alpha", prefix), formula.log_alpha);
    constant_derive(constants, text_format(job, "%slog_beta", prefix), formula.log_beta);
}

static double above_boiling(double t, void *formula)
{
    return biot_log_pressure(formula, t);
}

/* The thermometer at 45° has its 100 where water boils under that place's 760 mm, which is 99.991
 * on the thermometer of Paris. */
static Biot reduce(Biot paris, double gravity_ratio)
{
    Biot lowered = paris;
    lowered.a -= biot_log_pressure(&paris, 100) - log10(gravity_ratio);
    double degree = solve_between(above_boiling, &lowered, 80, 120) / 100;
    double shift = (degree - 1) * paris.origin;
    return (Biot){paris.a + log10(gravity_ratio),
                  paris.b * pow(10, shift * paris.log_alpha),
                  paris.c * pow(10, shift * paris.log_beta),
                  degree * paris.log_alpha,
                  degree * paris.log_beta,
                  paris.origin};
}

static bool rerun_french(Job *job, Constants *constants, Span span)
{
    double pressures[5];
    const Constant *cause = NULL;
    for (int k = 0; k < 5; k++) {
        const Constant *observation =
            constant_find(constants, text_format(job, "p_%d", span.first + k * span.step));
        pressures[k] = *observation->value;
        cause = observation->changed ? observation : cause;
    }
    if (!cause && !constant_moved(constants, "g_paris") && !constant_moved(constants, "g_45"))
        return true;
    Biot paris;
    if (!biot_through(pressures, span.first, span.step, &paris))
        return FAIL(job, cause ? cause->place : NOWHERE,
                    "no formula log p = a - b*alpha^n + c*beta^n passes through the observations "
                    "p_%d to p_%d, for an exact fit bears only a few parts in 1000 on a middle "
                    "one; change it less, or fit a new vapor to six or more with 'steamtab fit'",
                    span.first, span.first + 4 * span.step);
    Biot reduced = reduce(paris, value(constants, "g_paris") / value(constants, "g_45"));
    if (isnan(reduced.log_alpha))
        return FAIL(
            job,
            constant_find(constants, constant_moved(constants, "g_paris") ? "g_paris" : "g_45")
                ->place,
            "g_paris and g_45 are too far apart; give both in m/s2, near 9.8");
    /* The printed constants are logarithms; a changed observation may turn b or c negative. */
    const char *prefix = text_format(job, "french_%s_", span.name);
    derive_formula(job, constants, prefix,
                   (Biot){reduced.a, fabs(reduced.b), fabs(reduced.c), reduced.log_alpha,
                          reduced.log_beta, 0});
    if (reduced.b < 0)
        constant_derive(constants, text_format(job, "%s_sign_b", span.name), -1);
    if (reduced.c < 0)
        constant_derive(constants, text_format(job, "%s_sign_c", span.name), -1);
    return true;
}

static void rerun_english(Job *job, Constants *constants, Span span)
{
    const char *prefix = text_format(job, "french_%s_", span.name);
    bool moved = constant_moved(constants, "mercury_density") ||
                 constant_moved(constants, "metre_inches") ||
                 constant_moved(constants, "kilogram_pounds");
    for (int i = 0; i < constants->count; i++)
        moved |= text_starts(constants->at[i].name, prefix) &&
                 constant_moved(constants, constants->at[i].name);
    if (!moved)
        return;
    Biot formula = biot_read(constants, prefix, 0);
    formula.a += log10(value(constants, "mercury_density") * value(constants, "kilogram_pounds") /
                       pow(value(constants, "metre_inches"), 2));
    formula.log_alpha /= 1.8;
    formula.log_beta /= 1.8;
    derive_formula(job, constants, text_format(job, "english_%s_", span.name), formula);
}

/* The French J, zero and liquid volume are the English ones rounded apart, so they move in step
 * with them rather than being converted afresh. */
static void follow_english(Constants *constants)
{
    const Constant *joule = constant_find(constants, "J"),
                   *metre = constant_find(constants, "metre_inches");
    const Constant *zero = constant_find(constants, "T0"),
                   *sigma = constant_find(constants, "sigma");
    if (joule->changed || metre->changed)
        constant_derive(constants, "french_J",
                        value(constants, "french_J") * *joule->value / joule->original *
                            metre->original / *metre->value);
    if (zero->changed)
        constant_derive(constants, "french_T0",
                        value(constants, "french_T0") + (*zero->value - zero->original) / 1.8);
    if (sigma->changed)
        constant_derive(constants, "french_sigma",
                        value(constants, "french_sigma") * *sigma->value / sigma->original);
}

bool peabody_rerun_chain(Job *job, Constants *constants)
{
    static const Span SPANS[] = {{"B", 0, 25}, {"C", 100, 30}};
    if (!derive_gravity(job, constants))
        return false;
    for (int i = 0; i < COUNT(SPANS); i++) {
        if (!rerun_french(job, constants, SPANS[i]))
            return false;
        rerun_english(job, constants, SPANS[i]);
    }
    follow_english(constants);
    return true;
}
