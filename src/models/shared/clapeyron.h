/* A saturated table made in the manner of the 1880s: pressure and heats from experiment, and all
 * the rest by Clapeyron's relation. Peabody's steam and the other vapors share it. */
#ifndef STEAMTAB_MODELS_SHARED_CLAPEYRON_H
#define STEAMTAB_MODELS_SHARED_CLAPEYRON_H

#include "models/model.h"

/* The author's own units and constants. */
typedef struct {
    bool english;  /* °F, psi, Btu and ft³/lb; else °C, mm of mercury, calories and m³/kg */
    double joule;  /* J */
    double zero;   /* T − t */
    double weight; /* lb/ft² or kg/m² in one unit of pressure */
    double liquid_volume;
} OwnUnits;

typedef struct {
    double t, p, slope, heat_of_liquid, total_heat, entropy_of_liquid;
} Measured;

/* Tells the model its own J and absolute zero. */
void own_units_adopt(const OwnUnits *own, Model *model);

/* Fills in the line, in inner units, from a row in the author's own. */
void clapeyron_saturation(const OwnUnits *own, Measured row, Saturation *line);

#endif
