/* Units, grids and rounding. The conversions are those of ASME PTC 2-2001. */
#include "base/number.h"
#include "book/grid.h"
#include "support.h"

#include "units/parse.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void conversions(void **unused)
{
    static const char *const CASES[][3] = {{"1 atm", "psi", "14.6959488"},
                                           {"1 atm", "inHg", "29.9212800"},
                                           {"1 ftH2O", "psia", "0.432781092"},
                                           {"1 at", "kPa", "98.0665000"},
                                           {"1 hp h/lb", "Btu/lb", "2544.43358"},
                                           {"1 kWh/lb", "Btu/lb", "3412.14163"},
                                           {"1 Btu/lb", "ft·lbf/lb", "778.169262"},
                                           {"1 Btu/(lbm·°R)", "kJ/kg-K", "4.18680000"},
                                           {"1 kp m/g", "kJ/kg", "9.80665000"},
                                           {"1 gal/lb", "in³/lb", "231.000000"},
                                           {"1 boiler hp", "Btu/hr", "33475.0000"},
                                           {"150psig", "bar", "11.355386"},
                                           {"10 bar g", "kPa", "1101.32500"},
                                           {"10 BARG", "bar(a)", "11.0132500"},
                                           {"28 inHg vac", "inHg", "1.9212800"},
                                           {"0 kPa", "kPag", "-101.325"},
                                           {"−40 °F", "C", "-40.0000000"},
                                           {"491.67R", "K", "273.150000"},
                                           {"1 lb/(ft s)", "cP", "1488.16394"},
                                           {"1 lbf s/ft2", "Pa s", "47.8802590"},
                                           {"1 mPa·s", "P", "0.0100000"},
                                           {"1 ft2/h", "cSt", "25.8064000"},
                                           {"1 Btu/(h ft F)", "W/mK", "1.73073467"},
                                           {"1 kcal/(h m K)", "W/(m K)", "1.16300000"},
                                           {"760 mm", "atm", "0.999999"},
                                           {"97%", "-", "0.970000"}};
    for (int i = 0; i < COUNT(CASES); i++) {
        double value = NAN;
        assert_int_equal(steamtab_convert(CASES[i][0], CASES[i][1], &value, NULL), STEAMTAB_OK);
        assert_figure(value, CASES[i][2]);
    }
}

static void every_unit_reads_as_it_is_written(void **unused)
{
    for (const Unit *unit = UNITS; unit < UNITS + UNIT_COUNT; unit++) {
        Unit found;
        assert_true(unit_find(test_job(), unit->id, unit->quantity, PLAIN_BASIS, &found));
        assert_string_equal(found.id, unit->id);
        assert_true(!*unit->label ||
                    unit_find(test_job(), unit->label, unit->quantity, PLAIN_BASIS, &found));
        assert_string_equal(found.id, unit->id);
    }
}

static void decimal_temperatures_are_exact(void **unused)
{
    assert_true(from_celsius(0.01) == 273.16 && from_fahrenheit(32.018) == 273.16 &&
                from_fahrenheit(705.1028) == 647.096);
    for (int t = 32; t < 3700; t++)
        assert_true(to_fahrenheit(from_fahrenheit(t)) == t &&
                    to_celsius(from_celsius(t / 10.0)) == t / 10.0);
}

static void rounding(void **unused)
{
    static const struct {
        double value;
        Precision precision;
        const char *figure;
    } CASES[] = {{-0.001, {DECIMALS, 2}, "0.00"},
                 {-0.005, {DECIMALS, 2}, "-0.01"},
                 {1.005, {DECIMALS, 2}, "1.01"},
                 {2.5, {DECIMALS, 0}, "3"},
                 {9.99996, {SIGNIFICANT, 5}, "10.000"},
                 {123456.7, {SIGNIFICANT, 4}, "123500"},
                 {6.11657e-4, {SIGNIFICANT, 5}, "0.00061166"},
                 {1e-15, {SIGNIFICANT, 2}, "0.0000000000000010"},
                 {123456.7, {AT_LEAST, 4}, "123457"},
                 {1.23456, {AT_LEAST, 4}, "1.235"},
                 {0.1, {FULL, 0}, "0.1"},
                 {0.1 + 0.2, {FULL, 0}, "0.30000000000000004"},
                 {1e20, {FULL, 0}, "100000000000000000000"},
                 {-0.0, {FULL, 0}, "0"},
                 {NAN, {DECIMALS, 2}, ""},
                 {INFINITY, {FULL, 0}, ""}};
    for (int i = 0; i < COUNT(CASES); i++)
        assert_string_equal(figure_text(test_job(), CASES[i].value, CASES[i].precision),
                            CASES[i].figure);
}

static void rounding_agrees_with_the_c_library(void **unused)
{
    uint64_t seed = 1;
    for (int i = 0; i < 200000; i++) {
        double value = (uniform(&seed) - 0.3) * pow(10, 28 * uniform(&seed) - 16);
        int digits = 1 + i % 17;
        char ours[FIGURE_SIZE], theirs[64];
        (void)snprintf(theirs, sizeof theirs, "%.*e", digits - 1, value);
        (void)figure_write(ours, value, (Precision){SIGNIFICANT, digits});
        assert_true(strtod(ours, NULL) == strtod(theirs, NULL) && !strchr(ours, 'e'));
        (void)figure_write(ours, value, (Precision){FULL, 0});
        assert_true(strtod(ours, NULL) == value);
    }
}

static bool parse(const char *text, Grid *grid)
{
    Entry entry = entry_of("p", text, NOWHERE);
    test_job()->status = STEAMTAB_OK;
    return grid_parse(test_job(), &entry, unit_of(UNIT_SYSTEMS, Q_PRESSURE), PLAIN_BASIS, grid);
}

static void grids(void **unused)
{
    static const struct {
        const char *text;
        int count;
        double last;
        const char *unit;
    } CASES[] = {{"0:1:0.1", 11, 1, "MPa"},
                 {"1, 2, 5, 10:100:10 bar", 13, 100, "bar"},
                 {"100:0:−25", 5, 0, "MPa"},
                 {"0:10:3", 4, 9, "MPa"},
                 {"0:10:5, 10:20:5", 5, 20, "MPa"},
                 {"1,2,5", 3, 5, "MPa"},
                 {"100,200", 2, 200, "MPa"},
                 {"0,100", 2, 100, "MPa"},
                 {"0.1,0.5", 2, 0.5, "MPa"},
                 {"1e-3:3e-3:1e-3", 3, 0.003, "MPa"},
                 {"0 : 0.3 : 0.1 psig,", 4, 0.3, "psig"},
                 {"1 bar, 2 bar", 2, 2, "bar"},
                 {"Triple, 1, CRITICAL kPa", 3, 0, "kPa"}};
    for (int i = 0; i < COUNT(CASES); i++) {
        Grid grid;
        assert_true(parse(CASES[i].text, &grid));
        assert_int_equal(grid.count, CASES[i].count);
        assert_true(grid_point(&grid, grid.count - 1).value == CASES[i].last);
        assert_string_equal(grid.unit.id, CASES[i].unit);
    }
}

static void bad_grids(void **unused)
{
    static const char *const CASES[][2] = {{"0:10:0", "step of zero"},
                                           {"10:0:1", "backward"},
                                           {"0,5", "decimal comma"},
                                           {"1,000", "thousands"},
                                           {"1,500 bar", "thousands"},
                                           {"1,5, 2,5", "decimal comma"},
                                           {"0:1:0,1", "decimal comma"},
                                           {"0,5:2:0,5", "decimal comma"},
                                           {"1:2", "not a range"},
                                           {"1 2", "commas"},
                                           {"", "empty"},
                                           {"nan", "not a finite"},
                                           {"1e999", "not a finite"},
                                           {"0x10", "not a finite"},
                                           {"1 bar, 2 psi", "mixes"},
                                           {"1 bar, 2", "middle"},
                                           {"1 degC", "not of pressure"},
                                           {"0:1:1e-9", "100 million"},
                                           {"critcal", "'critical'"}};
    for (int i = 0; i < COUNT(CASES); i++) {
        Grid grid;
        if (parse(CASES[i][0], &grid) || !strstr(test_job()->error.message, CASES[i][1]))
            fail_msg("'%s' gave: %s", CASES[i][0], test_job()->error.message);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {TEST(conversions),
                                       TEST(every_unit_reads_as_it_is_written),
                                       TEST(decimal_temperatures_are_exact),
                                       TEST(rounding),
                                       TEST(rounding_agrees_with_the_c_library),
                                       TEST(grids),
                                       TEST(bad_grids)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
