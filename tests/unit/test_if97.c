/* Expected values are those of the tables of IAPWS R7-97 that each test is named after. */
#include "models/if97/if97.h"

#include "api/books.h"
#include "base/text.h"
#include "engine/sheet.h"
#include "support.h"

typedef struct {
    double t, x; /* pressure, or density in region 3 */
    const char *first, *h, *u, *s, *cp, *w;
} Verification;

static void assert_verified(State state, const Verification *row)
{
    assert_figure(state.h, row->h);
    assert_figure(state.u, row->u);
    assert_figure(state.s, row->s);
    assert_figure(state.cp, row->cp);
    assert_figure(state.w, row->w);
}

static void tables_5_15_and_42(void **unused)
{
    static const Verification CASES[] = {{300, 3, "0.00100215168", "115.331273", "112.324818",
                                          "0.392294792", "4.17301218", "1507.73921"},
                                         {300, 80, "0.000971180894", "184.142828", "106.448356",
                                          "0.368563852", "4.01008987", "1634.69054"},
                                         {500, 3, "0.00120241800", "975.542239", "971.934985",
                                          "2.58041912", "4.65580682", "1240.71337"},
                                         {300, 0.0035, "39.4913866", "2549.91145", "2411.69160",
                                          "8.52238967", "1.91300162", "427.920172"},
                                         {700, 0.0035, "92.3015898", "3335.68375", "3012.62819",
                                          "10.1749996", "2.08141274", "644.289068"},
                                         {700, 30, "0.00542946619", "2631.49474", "2468.61076",
                                          "5.17540298", "10.3505092", "480.386523"},
                                         {1500, 0.5, "1.38455090", "5219.76855", "4527.49310",
                                          "9.65408875", "2.61609445", "917.068690"},
                                         {1500, 30, "0.0230761299", "5167.23514", "4474.95124",
                                          "7.72970133", "2.72724317", "928.548002"},
                                         {2000, 30, "0.0311385219", "6571.22604", "5637.07038",
                                          "8.53640523", "2.88569882", "1067.36948"}};
    const Model *model = open_model("if97", NULL, "");
    for (int i = 0; i < COUNT(CASES); i++) {
        State state = state_at(model, CASES[i].x, CASES[i].t);
        assert_figure(state.v, CASES[i].first);
        assert_verified(state, &CASES[i]);
    }
}

/* The table goes by density, so the pressure is taken from the plain equation and solved back. */
static void table_33(void **unused)
{
    static const Verification CASES[] = {{650, 500, "25.5837018", "1863.43019", "1812.26279",
                                          "4.05427273", "13.8935717", "502.005554"},
                                         {650, 200, "22.2930643", "2375.12401", "2263.65868",
                                          "4.85438792", "44.6579342", "383.444594"},
                                         {750, 500, "78.3095639", "2258.68845", "2102.06932",
                                          "4.46971906", "6.34165359", "760.696041"}};
    const Model *model = open_model("if97", NULL, "");
    for (int i = 0; i < COUNT(CASES); i++) {
        double p = 1e-3 * CASES[i].x * GAS_CONSTANT97 * CASES[i].t *
                   if97_helmholtz_plain(model->data, CASES[i].x, CASES[i].t).x;
        State state = state_at(model, p, CASES[i].t);
        assert_figure(p, CASES[i].first);
        assert_relative(state.rho, CASES[i].x, 1e-11);
        assert_verified(state, &CASES[i]);
    }
}

static void tables_35_and_36(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    assert_figure(line_at(model, 300).p, "0.00353658941");
    assert_figure(line_at(model, 500).p, "2.63889776");
    assert_figure(line_at(model, 600).p, "12.3443146");
    assert_figure(model_saturation_temperature(model, 0.1), "372.755919");
    assert_figure(model_saturation_temperature(model, 1), "453.035632");
    assert_figure(model_saturation_temperature(model, 10), "584.149488");
}

static void region_3_is_solved_on_the_right_branch(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    Saturation line;
    assert_true(model_saturation_at_p(model, 17, BASIC, &line));
    assert_figure(line.liquid.h, "1690.036");
    assert_figure(line.vapor.h, "2547.413");
    assert_figure(line_at(model, from_celsius(373.5)).liquid.h, "2002.95");
    assert_figure(line_at(model, 646).change.h, "268.68");
    assert_figure(state_at(model, 22, from_celsius(360)).h, "1719.47");
    assert_figure(state_at(model, 20, 630).rho, "567.636");
    assert_int_equal(state_at(model, 20, 630).phase, LIQUID);
    assert_figure(state_at(model, 0.1, from_celsius(20)).cv, "4.15744");
    for (int i = 0; i <= 60; i++) {
        line = line_at(model, 647.096 - 20 * pow(10, -i / 15.0));
        assert_true(line.liquid.rho > 322 && line.vapor.rho < 322 && line.liquid.cp > 0 &&
                    line.vapor.cp > 0);
    }
}

static void critical_point_is_one_state(void **unused)
{
    Saturation line = line_at(open_model("if97", NULL, ""), from_celsius(373.946));
    assert_within(line.liquid.rho, 322, 0);
    assert_within(line.vapor.rho, 322, 0);
    assert_within(line.change.h, 0, 0);
    assert_true(isnan(line.vapor.cp) && isnan(line.vapor.conductivity) &&
                isnan(line.vapor.prandtl));
}

static void slopes_agree_with_differences(void **unused)
{
    const Model *model = open_model("if97", NULL, "");
    const double points[][2] = {{3, 400}, {1, 600}, {25, 655}, {10, 1500}};
    assert_relative(line_at(model, 500).dpdt,
                    (line_at(model, 500.001).p - line_at(model, 499.999).p) / 0.002, 1e-8);
    for (int i = 0; i < COUNT(points); i++) {
        double p = points[i][0], t = points[i][1];
        State state = state_at(model, p, t);
        assert_relative(state.joule_thomson,
                        (state_at(model, p - 1e-4, t).h - state_at(model, p + 1e-4, t).h) / 2e-4 /
                            state.cp,
                        1e-6);
        double stiffness =
            2e-4 / (state_at(model, p + 1e-4, t).rho - state_at(model, p - 1e-4, t).rho);
        assert_relative(state.isentropic_exponent, state.cp / state.cv * state.rho / p * stiffness,
                        1e-6);
    }
}

static void fast_evaluation_matches_the_plain_one(void **unused)
{
    const If97 *if97 = open_model("if97", NULL, "")->data;
    const struct {
        int region;
        double p_low, p_high, t_low, t_high;
    } boxes[] = {{1, 17, 100, 273.15, 623.15}, {1, 0.1, 17, 273.15, 372},
                 {2, 1e-4, 0.1, 373, 1073.15}, {2, 0.1, 16, 623, 1073.15},
                 {2, 16, 100, 864, 1073.15},   {5, 1e-3, 50, 1073.15, 2273.15}};
    uint64_t seed = 97;
    for (int round = 0; round < 3000; round++) {
        enum { GRID = 7 };
        int box = round % COUNT(boxes);
        double p = boxes[box].p_low + (boxes[box].p_high - boxes[box].p_low) * uniform(&seed);
        State plain[GRID], fast[GRID], portable[GRID];
        for (int i = 0; i < GRID; i++)
            plain[i] = fast[i] = portable[i] = state_blank(
                p, boxes[box].t_low + (boxes[box].t_high - boxes[box].t_low) * uniform(&seed));
        if97_gibbs_plain(if97, boxes[box].region, DERIVATIVES, plain, GRID);
        if97_gibbs_fast(if97, boxes[box].region, DERIVATIVES, fast, GRID);
        for (int i = 0; i < GRID; i++) {
            assert_relative(fast[i].v, plain[i].v, 1e-12);
            assert_within(fast[i].h, plain[i].h, 1e-9);
            assert_within(fast[i].s, plain[i].s, 2e-12);
            assert_relative(fast[i].cp, plain[i].cp, 1e-11);
            assert_relative(fast[i].w, plain[i].w, 1e-11);
            /* Alone and without AVX2, the very same bits. */
            if97_gibbs_portable(if97, boxes[box].region, BASIC, &portable[i], 1);
            assert_true(portable[i].v == fast[i].v && portable[i].h == fast[i].h &&
                        portable[i].s == fast[i].s);
        }
    }
}

static void fast_evaluation_changes_no_printed_digit(void **unused)
{
    Job *job = test_job();
    for (int which = 0; which < 2; which++) {
        Book book;
        assert_true(book_open(job, which ? "modern-us" : "modern-si", NULL, NULL, &book));
        If97 *if97 = book.parts.at[0].table->conditions.model->data;
        for (int i = 0; book.parts.at[i].table; i++) {
            Sheet fast, plain;
            if97->gibbs = if97_gibbs_fast;
            assert_true(sheet_compute(job, book.parts.at[i].table, &fast));
            if97->gibbs = if97_gibbs_plain;
            assert_true(sheet_compute(job, book.parts.at[i].table, &plain));
            for (int row = 0; row < fast.blocks * (fast.slots - LIQUID_SLOT); row++)
                for (int column = 0; fast.rows[row] && column < fast.table->columns.count; column++)
                    assert_string_equal(fast.rows[row]->cells[column],
                                        plain.rows[row]->cells[column]);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(tables_5_15_and_42),
                                       TEST(table_33),
                                       TEST(tables_35_and_36),
                                       TEST(region_3_is_solved_on_the_right_branch),
                                       TEST(critical_point_is_one_state),
                                       TEST(slopes_agree_with_differences),
                                       TEST(fast_evaluation_matches_the_plain_one),
                                       TEST(fast_evaluation_changes_no_printed_digit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
