/* Quantities, their units and the unit systems.
 *
 * Inside the program a quantity has one unit: K, MPa, m³/kg, kJ/kg, kJ/(kg·K), and SI for the rest.
 */
#ifndef STEAMTAB_UNITS_UNITS_H
#define STEAMTAB_UNITS_UNITS_H

#include "base/job.h"

/* Exact by definition (ASME PTC 2-2001), but for the densities of mercury and of water at 20 °C,
 * which are measured. */
#define FOOT 0.3048
#define INCH 0.0254
#define POINT (INCH / 72)
#define POUND 0.45359237
#define STANDARD_GRAVITY 9.80665
#define MERCURY_DENSITY 13595.0889 /* kg/m³ at 0 °C */
#define WATER_DENSITY 998.278282   /* kg/m³ at 20 °C: for a column in inches or feet */
#define CONVENTIONAL_WATER 1000.0  /* kg/m³: for a column in metres (NIST SP 811) */
#define ICE_POINT 273.15
#define STANDARD_ATMOSPHERE 0.101325
#define KILOCALORIE 4.1868
#define THERMOCHEMICAL_KILOCALORIE 4.184
#define BTU_PER_POUND 2.326
#define PSI (POUND * STANDARD_GRAVITY / (INCH * INCH) * 1e-6)
#define MM_MERCURY (MERCURY_DENSITY * STANDARD_GRAVITY * 1e-9)
#define POUND_FORCE (POUND * STANDARD_GRAVITY)
#define FOOT_POUND (FOOT * POUND_FORCE * 1e-3)
#define HORSEPOWER (550 * FOOT_POUND)
#define BTU (BTU_PER_POUND * POUND)
#define HOUR 3600.0
#define CUBIC_FOOT_PER_POUND (FOOT * FOOT * FOOT / POUND)

typedef enum {
    Q_TEMPERATURE,
    Q_PRESSURE,
    Q_VOLUME,
    Q_DENSITY,
    Q_ENERGY,
    Q_ENTROPY,
    Q_DEGREES,
    Q_SLOPE,
    Q_THROTTLING,
    Q_SPEED,
    Q_VISCOSITY,
    Q_KINEMATIC,
    Q_CONDUCTIVITY,
    Q_TENSION,
    Q_STEAM_RATE,
    Q_EXPANSIVITY,
    Q_COMPRESSIBILITY,
    Q_HEAT_RATE,
    Q_POWER,
    Q_FLOW,
    Q_RATIO,
    Q_WORK,
    Q_LENGTH,
    Q_MASS,
    Q_CAPACITY,
    QUANTITY_COUNT,
    Q_ANY = QUANTITY_COUNT
} Quantity;

/* The powers of kg, m, s and K. */
typedef struct {
    int mass, length, time, temperature;
} Dimensions;

typedef struct {
    const char *name;
    Dimensions dimensions;
    double inner; /* its inner unit, in SI */
    bool weighed; /* people write kg and lb in it for their weights */
} QuantityRow;

extern const QuantityRow QUANTITIES[QUANTITY_COUNT];

/* inner value = (value + offset) * factor */
typedef struct {
    Quantity quantity;
    const char *id;    /* ASCII, as in CSV headers */
    const char *label; /* as printed */
    double factor, offset;
    const char *aliases; /* further spellings, between bars */
} Unit;

/* What the size of some units depends on. */
typedef struct {
    double barometer;  /* MPa, from which gauge pressure and vacuum are reckoned */
    double molar_mass; /* kg/kmol; 0 if a mole has no meaning here */
    bool borrowed;     /* the molar mass is not the model's own, and the user is to be told */
} UnitBasis;

/* For a quantity that no model bears on. */
#define PLAIN_BASIS ((UnitBasis){STANDARD_ATMOSPHERE, 0, false})

typedef struct {
    const char *name, *aliases;
    const char *units[QUANTITY_COUNT];
    const Unit *own[2]; /* a temperature and a pressure in the place of those, or NULL */
} UnitSystem;

extern const Unit UNITS[];
extern const int UNIT_COUNT;
extern const UnitSystem UNIT_SYSTEMS[];
extern const int UNIT_SYSTEM_COUNT;

/* In the order of UNIT_SYSTEMS. */
Names unit_system_names(Job *job);

/* Finds a system by its name or an alias, or fails with the choices. */
bool unit_system_parse(Job *job, Place place, const char *name, const UnitSystem **system);

/* The system's unit of a quantity up to Q_RATIO. The systems have none for the later quantities. */
Unit unit_of(const UnitSystem *system, Quantity quantity);

/* The slow paths of the two functions below. */
double unit_scale_in(const Unit *unit, double value);
double unit_scale_out(const Unit *unit, double inner);

/* From a value in the unit to the inner one, and back. NaN stays NaN. */
static inline double unit_to_inner(const Unit *unit, double value)
{
    return unit->factor == 1 && unit->offset == 0 ? value : unit_scale_in(unit, value);
}
static inline double unit_from_inner(const Unit *unit, double inner)
{
    return unit->factor == 1 && unit->offset == 0 ? inner : unit_scale_out(unit, inner);
}

/* Whether the unit is gauge pressure or vacuum. */
bool unit_is_relative(const Unit *unit);

/* "10.5 bar", for a message or a note. */
const char *quantity_text(Job *job, const Unit *unit, double inner);

/* A decimal temperature survives these: 0.01 °C is the same double as 273.16 K. */
double from_celsius(double t);
double to_celsius(double kelvin);
double from_fahrenheit(double t);
double to_fahrenheit(double kelvin);

#endif
