#include "units/units.h"

#include "base/names.h"

#include "base/number.h"
#include "base/text.h"
#include <math.h>
#include <string.h>

#define RANKINE_ZERO 459.67
#define TECHNICAL_ATMOSPHERE (STANDARD_GRAVITY * 1e-2)
#define CUBIC_INCH (INCH * INCH * INCH)
#define WATER_COLUMN (WATER_DENSITY * STANDARD_GRAVITY * 1e-6)

/* The units of the systems, and the commonest others. Spelling is forgiving (see parse.c), so
 * aliases are needed only for other words. Any further unit is composed from its parts, in
 * compose.c. */
// clang-format off
const Unit UNITS[] = {
    {Q_TEMPERATURE, "degC", "°C", 1,       ICE_POINT,    "celsius|centigrade|℃"},
    {Q_TEMPERATURE, "degF", "°F", 1 / 1.8, RANKINE_ZERO, "fahrenheit|fahr|℉"},
    {Q_TEMPERATURE, "K",    "K",  1,       0,            "kelvin"},
    {Q_TEMPERATURE, "degR", "°R", 1 / 1.8, 0,            "rankine"},

    {Q_PRESSURE, "MPa",     "MPa",     1,                        0, "N/mm2"},
    {Q_PRESSURE, "kPa",     "kPa",     1e-3,                     0, ""},
    {Q_PRESSURE, "Pa",      "Pa",      1e-6,                     0, "N/m2"},
    {Q_PRESSURE, "bar",     "bar",     0.1,                      0, "bars"},
    {Q_PRESSURE, "mbar",    "mbar",    1e-4,                     0, "hPa"},
    {Q_PRESSURE, "atm",     "atm",     STANDARD_ATMOSPHERE,      0, ""},
    {Q_PRESSURE, "psia",    "psia",    PSI,                      0, "psi|lb/in2"},
    {Q_PRESSURE, "lbf/ft2", "lbf/ft²", PSI / 144,                0, "psf"},
    {Q_PRESSURE, "mmHg",    "mmHg",    MM_MERCURY,               0, "mm|mm of mercury"},
    {Q_PRESSURE, "inHg",    "inHg",    MM_MERCURY * INCH * 1e3,  0, ""},
    {Q_PRESSURE, "ftH2O",   "ftH₂O",   WATER_COLUMN * FOOT,      0, ""},
    {Q_PRESSURE, "inH2O",   "inH₂O",   WATER_COLUMN * INCH,      0, ""},
    {Q_PRESSURE, "kgf/cm2", "kgf/cm²", TECHNICAL_ATMOSPHERE,     0, "kp/cm2|kg/cm2|at"},

    {Q_VOLUME, "m3/kg",  "m³/kg",  1,                        0, ""},
    {Q_VOLUME, "L/kg",   "L/kg",   1e-3,                     0, "dm3/kg|cm3/g"},
    {Q_VOLUME, "ft3/lb", "ft³/lb", CUBIC_FOOT_PER_POUND,     0, "cu ft/lb"},
    {Q_VOLUME, "in3/lb", "in³/lb", CUBIC_INCH / POUND,       0, ""},
    {Q_VOLUME, "gal/lb", "gal/lb", 231 * CUBIC_INCH / POUND, 0, ""},

    {Q_DENSITY, "kg/m3",  "kg/m³",  1,                          0, ""},
    {Q_DENSITY, "kg/L",   "kg/L",   1e3,                        0, "g/cm3"},
    {Q_DENSITY, "lb/ft3", "lb/ft³", 1 / CUBIC_FOOT_PER_POUND,   0, ""},
    {Q_DENSITY, "lb/in3", "lb/in³", POUND / CUBIC_INCH,         0, ""},
    {Q_DENSITY, "lb/gal", "lb/gal", POUND / (231 * CUBIC_INCH), 0, ""},

    {Q_ENERGY, "kJ/kg",     "kJ/kg",     1,                         0, "J/g"},
    {Q_ENERGY, "J/kg",      "J/kg",      1e-3,                      0, ""},
    {Q_ENERGY, "Btu/lb",    "Btu/lb",    BTU_PER_POUND,             0, ""},
    {Q_ENERGY, "kcal/kg",   "kcal/kg",   KILOCALORIE,               0, "cal/g"},
    {Q_ENERGY, "ft lbf/lb", "ft·lbf/lb", FOOT_POUND / POUND,        0, ""},
    {Q_ENERGY, "hp h/lb",   "hp·h/lb",   HORSEPOWER * HOUR / POUND, 0, ""},
    {Q_ENERGY, "kWh/lb",    "kWh/lb",    HOUR / POUND,              0, ""},
    {Q_ENERGY, "kWh/kg",    "kWh/kg",    HOUR,                      0, ""},
    {Q_ENERGY, "kp m/g",    "kp·m/g",    STANDARD_GRAVITY,          0, "kgf m/g"},

    {Q_ENTROPY, "kJ/(kg K)",        "kJ/(kg·K)",      1,                               0, "kJ/kg C|J/g K"},
    {Q_ENTROPY, "J/(kg K)",         "J/(kg·K)",       1e-3,                            0, "J/kg C"},
    {Q_ENTROPY, "Btu/(lb degR)",    "Btu/(lb·°R)",    KILOCALORIE,                     0, "Btu/lb F"},
    {Q_ENTROPY, "kcal/(kg K)",      "kcal/(kg·K)",    KILOCALORIE,                     0, "kcal/kg C|cal/g K"},
    {Q_ENTROPY, "ft lbf/(lb degR)", "ft·lbf/(lb·°R)", 1.8 * FOOT_POUND / POUND,        0, "ft lbf/lb F"},
    {Q_ENTROPY, "hp h/(lb degR)",   "hp·h/(lb·°R)",   1.8 * HORSEPOWER * HOUR / POUND, 0, "hp h/lb F"},
    {Q_ENTROPY, "kWh/(lb degR)",    "kWh/(lb·°R)",    1.8 * HOUR / POUND,              0, "kWh/lb F"},
    {Q_ENTROPY, "kp m/(g K)",       "kp·m/(g·K)",     STANDARD_GRAVITY,                0, "kp m/g C"},

    {Q_DEGREES, "K",    "K",  1,       0, ""},
    {Q_DEGREES, "degC", "°C", 1,       0, "℃"},
    {Q_DEGREES, "degF", "°F", 1 / 1.8, 0, "R|℉"},
    {Q_DEGREES, "delta_degC", "Δ°C", 1,       0, "delta K|delta celsius"},
    {Q_DEGREES, "delta_degF", "Δ°F", 1 / 1.8, 0, "delta R|delta fahrenheit"},

    {Q_SLOPE, "MPa/K",       "MPa/K",       1,                    0, ""},
    {Q_SLOPE, "kPa/K",       "kPa/K",       1e-3,                 0, ""},
    {Q_SLOPE, "bar/K",       "bar/K",       0.1,                  0, ""},
    {Q_SLOPE, "psi/degF",    "psi/°F",      1.8 * PSI,            0, "psi/R"},
    {Q_SLOPE, "kgf/(cm2 K)", "kgf/(cm²·K)", TECHNICAL_ATMOSPHERE, 0, ""},
    {Q_SLOPE, "mmHg/K",      "mmHg/K",      MM_MERCURY,           0, "mmHg/C"},

    {Q_THROTTLING, "K/MPa",     "K/MPa",     1,                        0, ""},
    {Q_THROTTLING, "K/kPa",     "K/kPa",     1e3,                      0, ""},
    {Q_THROTTLING, "K/bar",     "K/bar",     10,                       0, ""},
    {Q_THROTTLING, "degF/psi",  "°F/psi",    1 / (1.8 * PSI),          0, "R/psi"},
    {Q_THROTTLING, "K cm2/kgf", "K·cm²/kgf", 1 / TECHNICAL_ATMOSPHERE, 0, "K/at"},
    {Q_THROTTLING, "K/mmHg",    "K/mmHg",    1 / MM_MERCURY,           0, ""},

    {Q_SPEED, "m/s",  "m/s",  1,    0, ""},
    {Q_SPEED, "ft/s", "ft/s", FOOT, 0, ""},

    {Q_VISCOSITY, "Pa s",      "Pa·s",      1,                           0, "kg/m s"},
    {Q_VISCOSITY, "uPa s",     "µPa·s",     1e-6,                        0, ""},
    {Q_VISCOSITY, "P",         "P",         0.1,                         0, "poise"},
    {Q_VISCOSITY, "cP",        "cP",        1e-3,                        0, "mPa s|centipoise"},
    {Q_VISCOSITY, "lb/(ft s)", "lb/(ft·s)", POUND / FOOT,                0, ""},
    {Q_VISCOSITY, "lb/(ft h)", "lb/(ft·h)", POUND / (FOOT * HOUR),       0, "lb/h ft"},
    {Q_VISCOSITY, "lbf s/ft2", "lbf·s/ft²", POUND_FORCE / (FOOT * FOOT), 0, ""},

    {Q_KINEMATIC, "m2/s",  "m²/s",  1,                  0, ""},
    {Q_KINEMATIC, "mm2/s", "mm²/s", 1e-6,               0, ""},
    {Q_KINEMATIC, "St",    "St",    1e-4,               0, "stokes"},
    {Q_KINEMATIC, "cSt",   "cSt",   1e-6,               0, "centistokes"},
    {Q_KINEMATIC, "ft2/s", "ft²/s", FOOT * FOOT,        0, ""},
    {Q_KINEMATIC, "ft2/h", "ft²/h", FOOT * FOOT / HOUR, 0, ""},

    {Q_CONDUCTIVITY, "W/(m K)",         "W/(m·K)",       1,                           0, "W/m C"},
    {Q_CONDUCTIVITY, "mW/(m K)",        "mW/(m·K)",      1e-3,                        0, ""},
    {Q_CONDUCTIVITY, "Btu/(h ft degF)", "Btu/(h·ft·°F)", 1.8e3 * BTU / (HOUR * FOOT), 0, "Btu/h ft R|Btu/ft h F"},
    {Q_CONDUCTIVITY, "kcal/(h m K)",    "kcal/(h·m·K)",  1e3 * KILOCALORIE / HOUR,    0, "kcal/m h K|kcal/h m C"},

    {Q_TENSION, "N/m",    "N/m",    1,                  0, ""},
    {Q_TENSION, "mN/m",   "mN/m",   1e-3,               0, "dyn/cm"},
    {Q_TENSION, "lbf/ft", "lbf/ft", POUND_FORCE / FOOT, 0, ""},

    {Q_STEAM_RATE, "kg/kWh",    "kg/kWh",    1 / HOUR,                    0, ""},
    {Q_STEAM_RATE, "lb/kWh",    "lb/kWh",    POUND / HOUR,                0, ""},
    {Q_STEAM_RATE, "lb/(hp h)", "lb/(hp·h)", POUND / (HORSEPOWER * HOUR), 0, ""},

    {Q_EXPANSIVITY, "1/K",    "1/K",  1,   0, ""},
    {Q_EXPANSIVITY, "1/degR", "1/°R", 1.8, 0, ""},

    {Q_COMPRESSIBILITY, "1/MPa",   "1/MPa",   1,                        0, ""},
    {Q_COMPRESSIBILITY, "1/kPa",   "1/kPa",   1e3,                      0, ""},
    {Q_COMPRESSIBILITY, "1/bar",   "1/bar",   10,                       0, ""},
    {Q_COMPRESSIBILITY, "1/psi",   "1/psi",   1 / PSI,                  0, ""},
    {Q_COMPRESSIBILITY, "cm2/kgf", "cm²/kgf", 1 / TECHNICAL_ATMOSPHERE, 0, ""},
    {Q_COMPRESSIBILITY, "1/mmHg",  "1/mmHg",  1 / MM_MERCURY,           0, ""},

    {Q_RATIO, "-", "",  1,    0, "1"},
    {Q_RATIO, "%", "%", 0.01, 0, "percent"},

    {Q_POWER, "kW",        "kW",        1,                  0, ""},
    {Q_POWER, "hp",        "hp",        HORSEPOWER,         0, ""},
    {Q_POWER, "Btu/h",     "Btu/h",     BTU / HOUR,         0, ""},
    {Q_POWER, "kcal/h",    "kcal/h",    KILOCALORIE / HOUR, 0, ""},
    {Q_POWER, "boiler hp", "boiler hp", 33475 * BTU / HOUR, 0, "boiler horsepower"},

    {Q_FLOW, "kg/s", "kg/s", 1,            0, ""},
    {Q_FLOW, "lb/h", "lb/h", POUND / HOUR, 0, ""},

    {Q_WORK, "kJ",     "kJ",     1,                 0, ""},
    {Q_WORK, "Btu",    "Btu",    BTU,               0, ""},
    {Q_WORK, "kcal",   "kcal",   KILOCALORIE,       0, ""},
    {Q_WORK, "kWh",    "kWh",    HOUR,              0, ""},
    {Q_WORK, "hp h",   "hp·h",   HORSEPOWER * HOUR, 0, ""},
    {Q_WORK, "ft lbf", "ft·lbf", FOOT_POUND,        0, ""},

    {Q_LENGTH, "m",  "m",  1,                0, ""},
    {Q_LENGTH, "cm", "cm", 0.01,             0, ""},
    {Q_LENGTH, "mm", "mm", 0.001,            0, ""},
    {Q_LENGTH, "ft", "ft", FOOT,             0, ""},
    {Q_LENGTH, "in", "in", INCH,             0, "inch|inches"},
    {Q_LENGTH, "pt", "pt", INCH / 72,        0, ""},

    {Q_MASS, "kg", "kg", 1,     0, ""},
    {Q_MASS, "lb", "lb", POUND, 0, ""},

    {Q_CAPACITY, "m3",  "m³",  1,                  0, ""},
    {Q_CAPACITY, "L",   "L",   1e-3,               0, ""},
    {Q_CAPACITY, "ft3", "ft³", FOOT * FOOT * FOOT, 0, ""},
    {Q_CAPACITY, "in3", "in³", CUBIC_INCH,         0, ""},
    {Q_CAPACITY, "gal", "gal", 231 * CUBIC_INCH,   0, ""},

    {Q_HEAT_RATE, "kJ/kWh",  "kJ/kWh",  1 / HOUR,   0, ""},
    {Q_HEAT_RATE, "Btu/kWh", "Btu/kWh", BTU / HOUR, 0, ""},
    {Q_HEAT_RATE, "kcal/kWh", "kcal/kWh", KILOCALORIE / HOUR, 0, ""},
};

const UnitSystem UNIT_SYSTEMS[] = {
    {"si", "SI units|si-mpa",
     {"degC", "MPa", "m3/kg", "kg/m3", "kJ/kg", "kJ/(kg K)", "K", "MPa/K", "K/MPa", "m/s",
      "uPa s", "mm2/s", "W/(m K)", "mN/m", "kg/kWh", "1/K", "1/MPa", "kJ/kWh", "kW", "kg/s", "-",
      [Q_LENGTH] = "mm"}, {NULL}},
    {"si-bar", "bar",
     {"degC", "bar", "m3/kg", "kg/m3", "kJ/kg", "kJ/(kg K)", "K", "bar/K", "K/bar", "m/s",
      "uPa s", "mm2/s", "W/(m K)", "mN/m", "kg/kWh", "1/K", "1/bar", "kJ/kWh", "kW", "kg/s", "-",
      [Q_LENGTH] = "mm"}, {NULL}},
    {"si-kpa", "kpa",
     {"degC", "kPa", "m3/kg", "kg/m3", "kJ/kg", "kJ/(kg K)", "K", "kPa/K", "K/kPa", "m/s",
      "uPa s", "mm2/s", "W/(m K)", "mN/m", "kg/kWh", "1/K", "1/kPa", "kJ/kWh", "kW", "kg/s", "-",
      [Q_LENGTH] = "mm"}, {NULL}},
    {"us", "english|imperial|british|customary|US customary|USCS|USC|IP|inch-pound|English units",
     {"degF", "psia", "ft3/lb", "lb/ft3", "Btu/lb", "Btu/(lb degR)", "degF", "psi/degF", "degF/psi", "ft/s",
      "lb/(ft h)", "ft2/h", "Btu/(h ft degF)", "lbf/ft", "lb/kWh", "1/degR", "1/psi", "Btu/kWh",
      "Btu/h", "lb/h", "-", [Q_LENGTH] = "in"}, {NULL}},
    {"metric", "technical|metric technical",
     {"degC", "kgf/cm2", "m3/kg", "kg/m3", "kcal/kg", "kcal/(kg K)", "K", "kgf/(cm2 K)", "K cm2/kgf", "m/s",
      "cP", "cSt", "kcal/(h m K)", "mN/m", "kg/kWh", "1/K", "cm2/kgf", "kcal/kWh", "kW", "kg/s", "-",
      [Q_LENGTH] = "mm"}, {NULL}},
    {"french", "",
     {"degC", "mmHg", "m3/kg", "kg/m3", "kcal/kg", "kcal/(kg K)", "K", "mmHg/K", "K/mmHg", "m/s",
      "cP", "cSt", "kcal/(h m K)", "mN/m", "kg/kWh", "1/K", "1/mmHg", "kcal/kWh", "kW", "kg/s", "-",
      [Q_LENGTH] = "mm"}, {NULL}},
};
// clang-format on

const int UNIT_COUNT = COUNT(UNITS);
const int UNIT_SYSTEM_COUNT = COUNT(UNIT_SYSTEMS);

// clang-format off
const QuantityRow QUANTITIES[QUANTITY_COUNT] = {
    [Q_TEMPERATURE]     = {"temperature",               { 0,  0,  0,  1}, 1,    false},
    [Q_PRESSURE]        = {"pressure",                  { 1, -1, -2,  0}, 1e6,  true},
    [Q_VOLUME]          = {"specific volume",           {-1,  3,  0,  0}, 1,    false},
    [Q_DENSITY]         = {"density",                   { 1, -3,  0,  0}, 1,    false},
    [Q_ENERGY]          = {"specific energy",           { 0,  2, -2,  0}, 1e3,  true},
    [Q_ENTROPY]         = {"entropy and specific heat", { 0,  2, -2, -1}, 1e3,  true},
    [Q_DEGREES]         = {"temperature difference",    { 0,  0,  0,  1}, 1,    false},
    [Q_SLOPE]           = {"slope of pressure",         { 1, -1, -2, -1}, 1e6,  true},
    [Q_THROTTLING]      = {"Joule-Thomson coefficient", {-1,  1,  2,  1}, 1e-6, false},
    [Q_SPEED]           = {"speed",                     { 0,  1, -1,  0}, 1,    false},
    [Q_VISCOSITY]       = {"viscosity",                 { 1, -1, -1,  0}, 1,    false},
    [Q_KINEMATIC]       = {"kinematic viscosity",       { 0,  2, -1,  0}, 1,    false},
    [Q_CONDUCTIVITY]    = {"thermal conductivity",      { 1,  1, -3, -1}, 1,    false},
    [Q_TENSION]         = {"surface tension",           { 1,  0, -2,  0}, 1,    false},
    [Q_STEAM_RATE]      = {"steam rate",                { 0, -2,  2,  0}, 1e-3, false},
    [Q_EXPANSIVITY]     = {"expansivity",               { 0,  0,  0, -1}, 1,    false},
    [Q_COMPRESSIBILITY] = {"compressibility",           {-1,  1,  2,  0}, 1e-6, false},
    [Q_RATIO]           = {"ratio",                     { 0,  0,  0,  0}, 1,    false},
    [Q_POWER]           = {"power",                     { 1,  2, -3,  0}, 1e3,  false},
    [Q_FLOW]            = {"mass flow",                 { 1,  0, -1,  0}, 1,    false},
    [Q_WORK]            = {"heat and work",             { 1,  2, -2,  0}, 1e3,  true},
    [Q_LENGTH]          = {"length",                    { 0,  1,  0,  0}, 1,    false},
    [Q_MASS]            = {"mass",                      { 1,  0,  0,  0}, 1,    false},
    [Q_CAPACITY]        = {"volume",                    { 0,  3,  0,  0}, 1,    false},
    [Q_HEAT_RATE]       = {"heat rate",                 { 0,  0,  0,  0}, 1,    false},
};
// clang-format on

Names unit_system_names(Job *job)
{
    Names names = {0};
    for (int i = 0; i < UNIT_SYSTEM_COUNT; i++)
        PUSH(job, names, UNIT_SYSTEMS[i].name);
    return names;
}

bool unit_system_parse(Job *job, Place place, const char *name, const UnitSystem **system)
{
    Names names = unit_system_names(job);
    int index = 0;
    while (index < names.count && !name_is_among(name, names.at[index]) &&
           !name_is_among(name, UNIT_SYSTEMS[index].aliases))
        index++;
    if (index == names.count)
        return FAIL_UNKNOWN(job, place, "unit system", name, names);
    *system = &UNIT_SYSTEMS[index];
    return true;
}

Unit unit_of(const UnitSystem *system, Quantity quantity)
{
    const Unit *unit = UNITS;
    for (int i = 0; i < COUNT(system->own); i++)
        if (system->own[i] && system->own[i]->quantity == quantity)
            return *system->own[i];
    while (unit->quantity != quantity || strcmp(unit->id, system->units[quantity]) != 0)
        unit++;
    return *unit;
}

/* Removes the last bits that adding an offset leaves on a decimal number. */
static double tidy(double value, double offset)
{
    double decimal = rint(value * 1e6) / 1e6;
    return fabs(value - decimal) < 6e-16 * (fabs(value) + fabs(offset)) ? decimal + 0.0 : value;
}

double from_celsius(double t)
{
    return tidy(t + ICE_POINT, ICE_POINT);
}

double to_celsius(double kelvin)
{
    return tidy(kelvin - ICE_POINT, ICE_POINT);
}

double from_fahrenheit(double t)
{
    return tidy((t + RANKINE_ZERO) * (1 / 1.8), RANKINE_ZERO);
}

double to_fahrenheit(double kelvin)
{
    return tidy(kelvin * 1.8 - RANKINE_ZERO, RANKINE_ZERO);
}

double unit_scale_in(const Unit *unit, double value)
{
    return tidy((value + unit->offset) * unit->factor, unit->offset * unit->factor);
}

double unit_scale_out(const Unit *unit, double inner)
{
    return tidy(inner / unit->factor - unit->offset, unit->offset);
}

bool unit_is_relative(const Unit *unit)
{
    return unit->quantity == Q_PRESSURE && unit->offset != 0;
}

const char *quantity_text(Job *job, const Unit *unit, double inner)
{
    double value = unit_from_inner(unit, inner);
    bool extreme = value != 0 && !(fabs(value) > 1e-9 && fabs(value) < 1e12);
    const char *figure = extreme ? text_format(job, "%.7g", value) : figure_short(job, value, 7);
    return text_format(job, "%s%s%s", figure, *unit->label ? " " : "", unit->label);
}
