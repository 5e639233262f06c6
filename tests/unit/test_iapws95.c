/* Expected values are the verification values of the IAPWS release that each test is named after.
 */
#include "models/iapws95/iapws95.h"

#include "models/if97/if97.h"
#include "support.h"

static State by_density(const Model *model, double t, double rho, Detail detail)
{
    Isotherm isotherm;
    State state = state_blank(NAN, t);
    helmholtz_isotherm(model->data, t, &isotherm);
    helmholtz_state(&isotherm, rho / 322, &state);
    if (detail == TRANSPORT)
        iapws95_transport(model, &state);
    return state;
}

static void r6_table_7(void **unused)
{
    static const struct {
        double t, rho;
        const char *p, *cv, *w, *s;
    } CASES[] = {{300, 996.556, "0.0992418352", "4.13018112", "1501.51914", "0.393062643"},
                 {300, 1188.202, "700.004704", "3.46135580", "2443.57992", "0.132609616"},
                 {500, 0.435, "0.0999679423", "1.50817541", "548.314253", "7.94488271"},
                 {500, 838.025, "10.0003858", "3.22106219", "1271.28441", "2.56690919"},
                 {647, 358, "22.0384756", "6.18315728", "252.145078", "4.32092307"},
                 {900, 52.615, "20.0000690", "1.93510526", "698.445674", "6.59070225"},
                 {900, 870.769, "700.000006", "2.66422350", "2019.33608", "4.17223802"}};
    const Model *model = open_model("iapws95", NULL, "");
    for (int i = 0; i < COUNT(CASES); i++) {
        State state = by_density(model, CASES[i].t, CASES[i].rho, DERIVATIVES);
        assert_figure(state.p, CASES[i].p);
        assert_figure(state.cv, CASES[i].cv);
        assert_figure(state.w, CASES[i].w);
        assert_figure(state.s, CASES[i].s);
        assert_relative(state_at(model, state.p, CASES[i].t).rho, CASES[i].rho, 1e-11);
    }
}

static void r6_table_8(void **unused)
{
    static const struct {
        double t;
        const char *figures[7];
    } CASES[] = {{275,
                  {"0.000698451167", "999.887406", "0.00550664919", "7.75972202", "2504.28995",
                   "0.0283094670", "9.10660121"}},
                 {450,
                  {"0.932203564", "890.341250", "4.81200360", "749.161585", "2774.41078",
                   "2.10865845", "6.60921221"}},
                 {625,
                  {"16.9082693", "567.090385", "118.290280", "1686.26976", "2550.71625",
                   "3.80194683", "5.18506121"}}};
    const Model *model = open_model("iapws95", NULL, "");
    for (int i = 0; i < COUNT(CASES); i++) {
        Saturation line = line_at(model, CASES[i].t);
        const double values[] = {line.p,       line.liquid.rho, line.vapor.rho, line.liquid.h,
                                 line.vapor.h, line.liquid.s,   line.vapor.s};
        for (int k = 0; k < COUNT(values); k++)
            assert_figure(values[k], CASES[i].figures[k]);
        assert_relative(model_saturation_temperature(model, line.p), CASES[i].t, 1e-13);
    }
}

static void saturation_reaches_the_critical_point(void **unused)
{
    const Model *model = open_model("iapws95", NULL, "");
    Saturation line = line_at(model, 647.096), last = line_at(model, 640);
    assert_figure(line.vapor.h, "2084.256");
    assert_figure(line.liquid.s, "4.40696");
    assert_true(isnan(line.vapor.cp) && isnan(line.vapor.cv) && isnan(line.vapor.viscosity));
    for (int i = 0; i <= 800; i++) {
        line = line_at(model, 647.096 - pow(10, -i / 100.0));
        assert_true(line.liquid.rho < last.liquid.rho && line.liquid.rho > 322 &&
                    line.vapor.rho > last.vapor.rho && line.vapor.rho < 322 && line.p > last.p);
        assert_within(line.change.h, line.t * line.change.s, 1e-9);
        assert_within(model_saturation_temperature(model, line.p), line.t, 1e-9);
        last = line;
    }
}

static void density_is_found_over_the_whole_range(void **unused)
{
    const Model *model = open_model("iapws95", NULL, "");
    uint64_t seed = 95;
    assert_figure(state_at(model, 1e-4, 646).rho, "0.000335");
    for (int i = 0; i < 20000; i++) {
        double p = i % 2 ? pow(10, 3 - 9 * uniform(&seed))
                         : 22.064 + (uniform(&seed) - 0.5) * pow(10, 1 - 6 * uniform(&seed));
        Range range = model->formulation->temperatures(model, p);
        double t = i % 2 ? range.low + (range.high - range.low) * pow(uniform(&seed), 3)
                         : 647.096 + (uniform(&seed) - 0.5) * pow(10, 1.5 - 5 * uniform(&seed));
        Divide divide = model_divide(model, p);
        if (divide_side(divide, t) == TWO_PHASE)
            continue;
        State state = state_at(model, p, t);
        assert_within(by_density(model, t, state.rho, BASIC).p, p,
                      1e-11 * p + (state.rho > 322 ? 1e-9 : 0));
        assert_true(state.density_slope > 0 &&
                    (!divide.boils || t > 647.096 || (state.rho > 322) == (t < divide.t)));
    }
}

static void r12_viscosity_tables_4_and_5(void **unused)
{
    static const struct {
        double t, rho;
        const char *figure;
    } CASES[] = {
        {298.15, 998, "889.735100"}, {298.15, 1200, "1437.649467"}, {373.15, 1000, "307.883622"},
        {433.15, 1, "14.538324"},    {433.15, 1000, "217.685358"},  {873.15, 1, "32.619287"},
        {873.15, 100, "35.802262"},  {873.15, 600, "77.430195"},    {1173.15, 1, "44.217245"},
        {1173.15, 100, "47.640433"}, {1173.15, 400, "64.154608"},   {647.35, 122, "25.520677"},
        {647.35, 222, "31.337589"},  {647.35, 272, "36.228143"},    {647.35, 322, "42.961579"},
        {647.35, 372, "45.688204"},  {647.35, 422, "49.436256"}};
    const Model *model = open_model("iapws95", NULL, "");
    for (int i = 0; i < COUNT(CASES); i++) {
        State state = by_density(model, CASES[i].t, CASES[i].rho, TRANSPORT);
        assert_figure(1e6 * state.viscosity, CASES[i].figure);
        assert_figure(1e6 * state.kinematic_viscosity * CASES[i].rho, CASES[i].figure);
    }
}

static void r15_conductivity_tables_4_and_5(void **unused)
{
    static const struct {
        double t, rho;
        const char *figure;
    } CASES[] = {
        {298.15, 1e-9, "18.4341883"}, {298.15, 998, "607.712868"}, {298.15, 1200, "799.038144"},
        {873.15, 1e-9, "79.1034659"}, {647.35, 1, "51.9298924"},   {647.35, 122, "130.922885"},
        {647.35, 222, "367.787459"},  {647.35, 272, "757.959776"}, {647.35, 322, "1443.75556"},
        {647.35, 372, "650.319402"},  {647.35, 422, "448.883487"}, {647.35, 750, "600.961346"}};
    const Model *model = open_model("iapws95", NULL, "");
    for (int i = 0; i < COUNT(CASES); i++)
        assert_figure(1e3 * by_density(model, CASES[i].t, CASES[i].rho, TRANSPORT).conductivity,
                      CASES[i].figure);
}

static void r15_conductivity_with_if97_tables_7_to_9(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    assert_figure(1e3 * state_at(model, 20, 620).conductivity, "481.485195");
    assert_figure(1e3 * state_at(model, 50, 620).conductivity, "545.038940");
    assert_figure(1e3 * state_at(model, 0.3, 650).conductivity, "52.2311024");
    assert_figure(1e3 * state_at(model, 50, 800).conductivity, "177.709914");
    double p =
        1e-3 * 222 * GAS_CONSTANT97 * 647.35 * if97_helmholtz_plain(model->data, 222, 647.35).x;
    assert_figure(1e3 * state_at(model, p, 647.35).conductivity, "366.879411");
    assert_true(isnan(state_at(model, 1, 1174).viscosity) &&
                isnan(state_at(model, 1, 1174).conductivity));
}

static void r1_surface_tension(void **unused)
{
    const Model *model = open_model("iapws95", NULL, "");
    assert_figure(1e3 * line_at(model, 273.16).surface_tension, "75.65");
    assert_figure(1e3 * line_at(model, 373.15).surface_tension, "58.91");
    assert_figure(1e3 * line_at(model, 573.15).surface_tension, "14.36");
    assert_within(line_at(model, 647.096).surface_tension, 0, 0);
}

static void r10_ice_and_r14_boundaries(void **unused)
{
    const Model *model = open_model("iapws95", NULL, ""),
                *sublimation = model_sublimation(test_job(), model);
    const Ice *ice = &((const Iapws95 *)model->data)->ice;
    State cold = state_blank(100, 100), triple = line_at(sublimation, 273.16).liquid;
    ice_state(ice, &cold);
    assert_figure(1 / cold.v, "941.678203297");
    assert_figure(cold.h, "-483.491635676");
    assert_figure(cold.s, "-2.61195122589");
    assert_figure(triple.rho, "916.709492200");
    assert_figure(triple.h, "-333.444253966");
    assert_figure(triple.cp, "2.09678431622");
    assert_figure(1e6 * line_at(sublimation, 230).p, "8.94735");
    const double melting[][2] = {{138.268, 260}, {268.685, 254}, {479.640, 265}, {1356.76, 320}};
    for (int i = 0; i < COUNT(melting); i++)
        assert_within(ice_boundary(ice, melting[i][0]), melting[i][1], 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(r6_table_7),
                                       TEST(r6_table_8),
                                       TEST(saturation_reaches_the_critical_point),
                                       TEST(density_is_found_over_the_whole_range),
                                       TEST(r12_viscosity_tables_4_and_5),
                                       TEST(r15_conductivity_tables_4_and_5),
                                       TEST(r15_conductivity_with_if97_tables_7_to_9),
                                       TEST(r1_surface_tension),
                                       TEST(r10_ice_and_r14_boundaries)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
