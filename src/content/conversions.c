#include "content/conversions.h"

#include "base/number.h"
#include "content/terms.h"
#include "units/parse.h"
#include "units/units.h"

void conversions_write(Prose *prose)
{
    static const char *const PAIRS[][2] = {
        {"bar", "MPa, psia, kgf/cm2"},
        {"psia", "kPa, bar, inHg"},
        {"atm", "kPa, psia, mmHg"},
        {"kgf/cm2", "kPa, psia, mmHg"},
        {"MPa", "bar, psia, kgf/cm2"},
        {"mmHg", "Pa, psia, mbar"},
        {"inHg", "kPa, psia, ftH2O"},
        {"ftH2O", "kPa, psia, inHg"},
        {"m3/kg", "ft3/lb, gal/lb, L/kg"},
        {"ft3/lb", "m3/kg, gal/lb, in3/lb"},
        {"kg/m3", "lb/ft3, lb/gal, kg/L"},
        {"lb/ft3", "kg/m3, lb/gal, kg/L"},
        {"kJ/kg", "Btu/lb, kcal/kg, ft lbf/lb"},
        {"Btu/lb", "kJ/kg, kcal/kg, ft lbf/lb"},
        {"kcal/kg", "kJ/kg, Btu/lb, kp m/g"},
        {"kJ/(kg K)", "Btu/(lb degR), kcal/(kg K), J/(kg K)"},
        {"Btu/(lb degR)", "kJ/(kg K), kcal/(kg K), ft lbf/(lb degR)"},
        {"Pa s", "cP, lb/(ft h), lbf s/ft2"},
        {"lb/(ft h)", "uPa s, cP, lb/(ft s)"},
        {"ft2/h", "mm2/s, St, ft2/s"},
        {"W/(m K)", "Btu/(h ft degF), kcal/(h m K), mW/(m K)"},
        {"Btu/(h ft degF)", "W/(m K), kcal/(h m K), mW/(m K)"},
        {"kWh", "kJ, Btu, kcal"},
        {"hp h", "kJ, Btu, kWh"},
        {"Btu", "kJ, kcal, ft lbf"},
        {"boiler hp", "kW, Btu/h, kcal/h"}};
    Job *job = prose->job;
    PROSE_SAY(prose, CHAPTER, "conversions.title");
    PROSE_SAY(prose, PARAGRAPH, "conversions.text");
    prose_grid(prose, "llll", SAY(prose->words, "conversions.heads"));
    for (int i = 0; i < COUNT(PAIRS); i++) {
        const Unit *from = unit_listed(PAIRS[i][0]);
        Names others = text_split(job, PAIRS[i][1], ',');
        prose_cell(prose, text_replace(job, words_term(prose->words, from->label), "psia", "psi"));
        for (int k = 0; k < others.count; k++) {
            const Unit *to = unit_listed(others.at[k]);
            prose_cell(prose,
                       words_quantity(prose->words, figure_short(job, from->factor / to->factor, 7),
                                      text_replace(job, to->label, "psia", "psi")));
        }
    }
    prose_add_method(prose, "temperatures");
}
