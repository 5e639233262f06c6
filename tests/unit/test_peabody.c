/* Peabody, Regnault and the other vapors. The check values were worked out from the sources'
 * formulas apart from this program. */
#include "base/text.h"
#include "models/shared/biot.h"
#include "support.h"

static double millimetres(const Model *model, double celsius)
{
    return line_at(model, from_celsius(celsius)).p / MM_MERCURY;
}

static void english_pressures(void **unused)
{
    static const struct {
        double t;
        const char *p;
    } CASES[] = {
        {32, "0.088982"}, {100, "0.94208"}, {212, "14.697"}, {300, "67.224"}, {428, "336.26"}};
    const Model *model = open_model("peabody", NULL, "");
    for (int i = 0; i < COUNT(CASES); i++)
        assert_figure(line_at(model, from_fahrenheit(CASES[i].t)).p / PSI, CASES[i].p);
}

static void assert_row(Saturation line, const char *const figures[7])
{
    const double heats[] = {line.liquid.heat, line.vapor.heat, line.change.h, line.change.u,
                            line.external_heat};
    for (int i = 0; i < COUNT(heats); i++)
        assert_figure(heats[i] / BTU_PER_POUND, figures[i]);
    assert_figure(line.liquid.s / KILOCALORIE, figures[5]);
    assert_figure(line.vapor.v / CUBIC_FOOT_PER_POUND, figures[6]);
}

static void heats_and_volumes(void **unused)
{
    const Model *model = open_model("peabody", NULL, "");
    Saturation line;
    assert_row(
        line_at(model, from_fahrenheit(100)),
        (const char *[]){"68.01", "1112.44", "1044.43", "982.69", "61.75", "0.12932", "354.13"});
    assert_true(model_saturation_at_p(model, 100 * PSI, BASIC, &line));
    assert_figure(to_fahrenheit(line.t), "327.584");
    assert_row(line, (const char *[]){"297.93", "1181.85", "883.92", "802.74", "81.18", "0.47333",
                                      "4.4021"});
}

static void boiling_point_belongs_to_formula_b(void **unused)
{
    const Model *model = open_model("peabody", NULL, "");
    Saturation at = line_at(model, from_fahrenheit(212)),
               below = line_at(model, from_fahrenheit(211.99999)),
               above = line_at(model, from_fahrenheit(212.00001));
    assert_relative(at.dpdt, below.dpdt, 1e-6);
    assert_relative(above.p, at.p, 3e-6);
    assert_figure(100 * fabs(above.dpdt / at.dpdt - 1), "0.4");
    assert_figure(at.liquid.heat / BTU_PER_POUND, "180.8");
    assert_figure(at.vapor.heat / BTU_PER_POUND, "1146.6");
}

static void assert_formula(Biot formula, const char *const figures[5])
{
    assert_figure(formula.a, figures[0]);
    assert_figure(log10(formula.b), figures[1]);
    assert_figure(log10(formula.c) + 10, figures[2]);
    assert_figure(formula.log_alpha + 10, figures[3]);
    assert_figure(formula.log_beta, figures[4]);
}

static void five_point_fit(void **unused)
{
    Biot formula;
    assert_true(biot_through((double[]){4.60, 23.55, 91.98, 288.50, 760}, 0, 25, &formula));
    assert_formula(formula, (const char *[]){"4.739362659", "0.611740071", "8.13203669",
                                             "9.996725533104", "0.006864677521"});
    assert_true(biot_through((double[]){760, 2030.0, 4651.6, 9426, 17390}, 100, 30, &formula));
    assert_formula(formula, (const char *[]){"5.457430101", "0.411978789", "7.741747681",
                                             "9.997411063436", "0.007642489584"});
    assert_false(biot_through((double[]){1, 5, 2, 7, 3}, 0, 1, &formula));
}

/* A change too small to matter makes the whole chain run on Peabody's own inputs. He carried seven
 * places, and five of log c and log β. */
static void chain_gives_back_the_printed_constants(void **unused)
{
    const Model *model = open_model("peabody", NULL, "g_45=9.80605600000001");
    int compared = 0;
    for (const Constant *constant = model->constants.at;
         constant < model->constants.at + model->constants.count; constant++) {
        if (!constant->derived)
            continue;
        assert_within(*constant->value, constant->original,
                      text_ends(constant->name, "log_c") ? 5e-6
                      : text_ends(constant->name, "_a")  ? 2e-6
                                                         : 1.5e-7);
        compared++;
    }
    assert_int_equal(compared, 20);
}

static void changed_inputs_run_through_the_chain(void **unused)
{
    assert_figure(millimetres(open_model("peabody", "french", "g_45=9.809218"), 50), "91.98000");
    assert_figure(millimetres(open_model("peabody", "french", "g_45=9.809218, p_160=4655"), 160),
                  "4655.000");
    double usual = line_at(open_model("peabody", NULL, ""), 400).p;
    assert_relative(line_at(open_model("peabody", NULL, "mercury_density=13.7"), 400).p / usual,
                    13.7 / 13.5959, 5e-6);
    assert_relative(line_at(open_model("peabody", NULL, "metre_inches=39"), 400).p / usual,
                    pow(39.3702 / 39, 2), 5e-6);
    assert_within(line_at(open_model("peabody", NULL, "p_25=23.56"), 400).p, usual, 0);
    const Model *site = open_model("peabody", NULL, "latitude=45, height=1000");
    assert_within(constant_value(&site->constants, "", "g_45"), 0.99995 * 9.80665 - 3.086e-3,
                  1e-12);
}

static void regnault(void **unused)
{
    const Model *model = open_model("regnault", NULL, "");
    Biot d = biot_read(&model->constants, "D_", -20);
    d.c = -d.c;
    assert_figure(pow(10, biot_log_pressure(&d, 40)), "54.910");
    assert_figure(pow(10, biot_log_pressure(&d, 100)), "760.00");
    assert_figure(millimetres(model, 160), "4651.6");
    assert_figure(millimetres(model, 220), "17390.4");
    assert_figure(millimetres(model, -32), "0.3200");
    assert_figure(millimetres(model, -16), "1.2900");
    assert_figure(millimetres(model, -1e-6), "4.610");
    assert_figure(millimetres(model, 50), "91.98");
    assert_figure(line_at(model, from_celsius(100)).liquid.heat / KILOCALORIE, "100.500");
    assert_true(isnan(line_at(model, from_celsius(-5)).change.h));
}

static void other_vapors(void **unused)
{
    static const char *const BOILING[][2] = {
        {"ether", "34.96"},      {"carbon-disulphide", "46.25"},
        {"chloroform", "60.18"}, {"carbon-tetrachloride", "76.52"},
        {"acetone", "56.53"},    {"alcohol", "78.30"}};
    for (int i = 0; i < COUNT(BOILING); i++)
        assert_figure(to_celsius(model_saturation_temperature(open_model(BOILING[i][0], NULL, ""),
                                                              760 * MM_MERCURY)),
                      BOILING[i][1]);
    assert_figure(millimetres(open_model("ammonia", NULL, ""), 0), "3183.4");
    assert_relative(millimetres(open_model("sulphur-dioxide", NULL, ""), -28),
                    pow(10, 5.6663790 - 3.0146890 - 0.1465400), 1e-12);
    Saturation ether = line_at(open_model("ether", NULL, ""), from_celsius(100));
    assert_figure(ether.vapor.heat / KILOCALORIE, "133.4444");
    assert_figure(ether.liquid.heat / KILOCALORIE, "55.8580");
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(english_pressures),
                                       TEST(heats_and_volumes),
                                       TEST(boiling_point_belongs_to_formula_b),
                                       TEST(five_point_fit),
                                       TEST(chain_gives_back_the_printed_constants),
                                       TEST(changed_inputs_run_through_the_chain),
                                       TEST(regnault),
                                       TEST(other_vapors)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
