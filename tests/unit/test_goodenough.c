/* Goodenough and his rivals. The check values were worked out from the Bulletin's formulas apart
 * from this program, or are stated in its text. */
#include "models/goodenough/goodenough.h"

#include "analysis/consistency.h"
#include "support.h"

static Saturation fahrenheit(const Model *model, double t)
{
    return line_at(model, from_fahrenheit(t));
}

static void assert_row(Saturation line, const char *const figures[7])
{
    const double values[] = {line.p / PSI,
                             line.change.v / CUBIC_FOOT_PER_POUND,
                             line.liquid.h / BTU_PER_POUND,
                             line.change.h / BTU_PER_POUND,
                             line.vapor.h / BTU_PER_POUND,
                             line.liquid.s / KILOCALORIE,
                             line.vapor.s / KILOCALORIE};
    for (int i = 0; i < COUNT(values); i++)
        assert_figure(values[i], figures[i]);
}

static void saturation(void **unused)
{
    const Model *model = open_model("goodenough", NULL, "");
    Saturation line;
    assert_row(fahrenheit(model, 32),
               (const char *[]){"0.088702", "3295.6", "0.0000000000", "1072.84", "1072.84",
                                "0.0000000000", "2.1822"});
    assert_row(fahrenheit(model, 212), (const char *[]){"14.6966", "26.790", "180.00", "971.58",
                                                        "1151.58", "0.31199", "1.7587"});
    assert_row(fahrenheit(model, 600), (const char *[]){"1540.4", "0.24944", "601.15", "562.81",
                                                        "1163.96", "0.79781", "1.3290"});
    assert_true(model_saturation_at_p(model, 100 * PSI, BASIC, &line));
    assert_figure(to_fahrenheit(line.t), "327.822");
    assert_row(line, (const char *[]){"100.000", "4.4210", "297.89", "890.30", "1188.19", "0.47349",
                                      "1.6041"});
    assert_figure(fahrenheit(model, 32).p / MM_MERCURY, "4.587");
    assert_true(fahrenheit(model, 440).vapor.h >
                fmax(fahrenheit(model, 425).vapor.h, fahrenheit(model, 455).vapor.h));
}

static void rounded_products_of_the_text(void **unused)
{
    const Goodenough *g = open_model("goodenough", NULL, "")->data;
    assert_figure(log10(20 * g->work * g->m), "11.39361");
    assert_figure(log10(5 * g->work * g->m), "10.79155");
    assert_figure(log10(4 * g->work * g->m), "10.69464");
    assert_figure(log10(g->work * g->m), "10.09258");
    assert_figure(2 * g->a, "0.0342");
    assert_figure(g->work * g->c, "0.00333");
    assert_figure(g->work * g->gas * M_LN10, "0.25364");
    assert_figure(g->calorie, "0.998412");
    assert_within(g->handover, 315, 5);
}

/* The Bulletin's metric constants: p in kg/m², T in °C absolute. */
static void metric_constants_give_the_same_volume(void **unused)
{
    const Model *model = open_model("goodenough", "metric", "");
    double p = 1e5, absolute = 300 + 273.1, liquid = 0.00113;
    double v = pow(10, 1.67206) * absolute / p -
               (1 + pow(10, 7.28644 - 10) * sqrt(p)) * pow(10, 8.59929) / pow(absolute, 4) + liquid;
    assert_relative(state_at(model, p * STANDARD_GRAVITY * 1e-6, from_celsius(300)).v, v, 1e-4);
}

static void callendar_in_closed_form(void **unused)
{
    const Model *model = open_model("goodenough", NULL, "");
    for (int t = 40; t <= 210; t += 10) {
        double x = (t - 32) / 100.0, absolute = t + 459.6;
        Saturation line = fahrenheit(model, t);
        assert_within(line.liquid.h / BTU_PER_POUND,
                      0.9838 * t + 2.0856 * log10(t + 4) + 0.233 * x * x + 0.0924 * x * x * x -
                          34.727,
                      0.005);
        assert_within(line.liquid.s / KILOCALORIE,
                      2.3623 * log10(absolute) + 0.0045775 * log10(t + 4) - 0.00022609 * absolute +
                          1.3867e-7 * absolute * absolute - 6.28787,
                      1e-4);
    }
}

static void conjecture(void **unused)
{
    const Model *model = open_model("goodenough", NULL, "");
    Saturation critical = fahrenheit(model, 706.3), here = fahrenheit(model, 660),
               below = fahrenheit(model, 659.99), above = fahrenheit(model, 660.01);
    assert_true(!fahrenheit(model, 600).conjecture && fahrenheit(model, 600.001).conjecture);
    assert_figure((fahrenheit(model, 600).change.h - fahrenheit(model, 600.00001).change.h) /
                      BTU_PER_POUND,
                  "3");
    assert_figure(critical.vapor.h / BTU_PER_POUND, "921.8");
    assert_within(critical.change.v, 0, 0);
    assert_relative((here.liquid.rho + here.vapor.rho) * CUBIC_FOOT_PER_POUND,
                    67.1 - 0.029131 * 660 - 0.000009342 * 660 * 660, 1e-12);
    double heat = (above.liquid.h - below.liquid.h) / BTU_PER_POUND -
                  144 / 777.64 * here.liquid.v / CUBIC_FOOT_PER_POUND * (above.p - below.p) / PSI;
    assert_relative((660 + 459.6) * (above.liquid.s - below.liquid.s) / KILOCALORIE, heat, 1e-6);
}

static void superheat_starts_from_saturation(void **unused)
{
    const Model *model = open_model("goodenough", NULL, "");
    Saturation line = fahrenheit(model, 400);
    State state = state_at(model, line.p, line.t + 1e-5);
    assert_relative(state.v, line.vapor.v, 1e-7);
    assert_relative(state.joule_thomson,
                    (state_at(model, line.p - 1e-6, state.t + 1e-3).h -
                     state_at(model, line.p + 1e-6, state.t + 1e-3).h) /
                        2e-6 / state.cp,
                    1e-4);
}

static void rivals(void **unused)
{
    static const char *const VOLUMES[][2] = {{"heck", "2.3716"},
                                             {"goodenough-1", "2.3608"},
                                             {"goodenough-2", "2.3627"},
                                             {"goodenough", "2.3639"}};
    for (int i = 0; i < COUNT(VOLUMES); i++)
        assert_figure(
            state_at(open_model(VOLUMES[i][0], NULL, ""), 200 * PSI, from_fahrenheit(400)).v /
                CUBIC_FOOT_PER_POUND,
            VOLUMES[i][1]);
    assert_figure(fahrenheit(open_model("marks", NULL, ""), 212).p / PSI, "14.666");
    assert_figure(fahrenheit(open_model("heck", NULL, ""), 212).p / PSI, "14.697");
    Saturation davis = fahrenheit(open_model("davis", NULL, ""), 312);
    assert_figure(davis.vapor.h / BTU_PER_POUND, "1182.35");
    assert_relative(davis.change.h / BTU_PER_POUND, pow(10, 2.14302 + 0.315 * log10(377)), 1e-12);
    assert_true(isnan(davis.p) && isnan(fahrenheit(open_model("marks", NULL, ""), 212).vapor.v));
}

static bool states_with_stiff_cp(const Model *model, Phase branch, Detail detail, State *states,
                                 int count)
{
    bool done =
        model->companion->formulation->states(model->companion, branch, detail, states, count);
    for (int i = 0; i < count; i++)
        states[i].v *= 1 + 1e-8 * (states[i].t - 800) * (states[i].t - 800);
    return done;
}

/* A volume that is bent a little in temperature breaks the Clausius relation, and nothing on the
 * line. */
static void check_finds_an_inconsistent_model(void **unused)
{
    const Model *sound = open_model("goodenough", NULL, "J=778.17, log_m=10.826");
    Model bent = *sound;
    Formulation formulation = *sound->formulation;
    formulation.states = states_with_stiff_cp;
    bent.formulation = &formulation;
    bent.companion = sound;
    Prose report = prose_new(words_open(test_job(), NULL, false));
    assert_true(check_consistency(&report, sound));
    assert_false(check_consistency(&report, &bent));
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(saturation),
                                       TEST(rounded_products_of_the_text),
                                       TEST(metric_constants_give_the_same_volume),
                                       TEST(callendar_in_closed_form),
                                       TEST(conjecture),
                                       TEST(superheat_starts_from_saturation),
                                       TEST(rivals),
                                       TEST(check_finds_an_inconsistent_model)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
