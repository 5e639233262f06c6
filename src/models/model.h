/* The one interface to every property model. Units are the inner ones of units.h, and a property
 * that a model does not give, or that diverges, is NaN. */
#ifndef STEAMTAB_MODELS_MODEL_H
#define STEAMTAB_MODELS_MODEL_H

#include "models/constants.h"
#include "units/units.h"

#include <math.h>

typedef enum { LIQUID, VAPOR, TWO_PHASE, SUPERCRITICAL } Phase;

/* How much of a state to compute. Each level includes those before it. */
typedef enum { BASIC, DERIVATIVES, TRANSPORT } Detail;

typedef struct Model Model;

/* K, MPa, m³/kg, kg/m³, kJ/kg and kJ/(kg·K); the rest in SI, but with MPa for pressure. */
typedef struct {
    const Model *model;
    double t, p, v, rho, u, h, s;
    double heat; /* reckoned from water at the ice point, without the work of feeding it in */
    double cp, cv, w, isentropic_exponent, joule_thomson;
    double expansivity;   /* (dv/dT)/v at constant pressure */
    double density_slope; /* drho/dp at constant temperature */
    double viscosity, kinematic_viscosity, conductivity, prandtl;
    double x, superheat;
    Phase phase;
    bool conjecture;
} State;

/* Liquid and vapor in equilibrium. dp/dt is in MPa/K, and surface tension in N/m. */
typedef struct {
    double t, p, dpdt, surface_tension, external_heat;
    State liquid, vapor;
    State change; /* vapor less liquid */
    bool conjecture;
} Saturation;

typedef struct {
    double low, high;
} Range;

enum { MOST_SEAMS = 16 };

/* Where one formula hands over to another. */
typedef struct {
    double at[MOST_SEAMS];
    int count;
} Seams;

/* How far a formulation's charts reach: as hot as the steam of its day, in round degrees of either
 * scale, and to the entropy of that steam at its highest pressure, kJ/(kg·K). */
typedef struct {
    double celsius, fahrenheit, least_entropy;
} Reach;

/* What the solvers must know of a substance; K and kg/m³. */
typedef struct {
    double triple_t; /* NaN if it is not known */
    double critical_rho;
    double densest_below; /* its liquid may shrink when warmed below this; 0 if it never does */
} Landmarks;

/* The usual frames of a model's charts, and the spans in which their lines are drawn. */
typedef struct {
    double coldest;
    double hottest_celsius, hottest_fahrenheit; /* K, at a round figure of each; 0 if uncharted */
    double isotherm_step;                       /* in °C; it is doubled for °F */
    Range pressures, volumes, entropies, isentropes, isenthalps;
    double least_enthalpy;
    Range mollier_entropies;
    double mollier_enthalpy; /* the least */
    bool worked_on_ph; /* its cycles are read from the p–h chart, which then has more lines */
} Frames;

/* What a formulation says of itself. All of it may be left zero. */
typedef struct {
    bool liquid;     /* it has compressed liquid */
    bool critical;   /* its saturation line ends at the critical point */
    bool consistent; /* its phases come from potentials, so that dh = T·ds + v·dp throughout */
    bool loose_line; /* its saturation pressure and its phases part ways near the critical point */
    bool other_substance; /* than water */
    /* Past this temperature (K) its states are marked as doubtful: on the line, or off it if the
     * line ends sooner. `doubt` is the word for them in the column `basis`, and names their note.
     */
    double conjecture_above;
    const char *doubt;
    double
        coldest_liquid; /* the pressure at which its liquid reaches furthest below the line, MPa */
    const char *ice;    /* the model whose sublimation line goes with it */
    const char *fitted_to; /* the model that it imitates, and is checked against */
    double molar_mass;     /* kg/kmol, if it states one */
    Reach charted;
} Traits;

/* A set of equations. Any operation may be NULL if the formulation has no use for it. */
typedef struct Formulation {
    const char *name;
    Traits traits;
    const char *borrows; /* a model that is opened first, as its companion */
    bool takes_terms;    /* its constants files may add terms to its sums */
    /* Registers the constants that are compiled in. */
    void (*declare)(Job *job, Model *model);
    /* Reads the constants, derives what follows from them, and sets the model's ranges. */
    bool (*prepare)(Job *job, Model *model);
    double (*saturation_pressure)(const Model *model, double t);
    double (*saturation_temperature)(const Model *model, double p);
    /* Completes `line`, of which t is set, and p unless it is NaN. */
    bool (*saturation)(const Model *model, Detail detail, Saturation *line);
    /* Completes `count` states of one pressure and one branch, LIQUID or VAPOR; t and p are set. */
    bool (*states)(const Model *model, Phase branch, Detail detail, State *states, int count);
    /* The temperatures covered at a pressure within `pressures`. */
    Range (*temperatures)(const Model *model, double p);
    /* The rising temperatures at which an isobar passes from one formula to another. */
    Seams (*isobar_seams)(const Model *model, double p);
    /* Turns a copy of the model into its ice-vapor line, whose "liquid" is ice. */
    void (*sublimate)(Model *copy);
    /* Moves a prepared model's h and s to one of DATUMS, in data of its own. False if the substance
     * has no such state. It is NULL if the datum is fixed. */
    bool (*take_datum)(Job *job, Model *model, const char *datum);
    const struct Surfaces *surfaces; /* for the quick solver; see shared/potential.h */
    const struct Formulas *formulas; /* for a spreadsheet; see working.h */
} Formulation;

struct Model {
    const Formulation *formulation;
    const char *name;
    Place origin; /* of the user's constants, for a fault that is no one constant's */
    const char *title, *short_title, *substance, *summary;
    const char *ice_title;   /* of its sublimation line, or NULL */
    const char *caution;     /* printed under each of its tables, or NULL */
    const char *reservation; /* said once, at the front of a book; or NULL */
    const char *aliases;     /* its other names, between bars; or NULL */
    const char *headings;    /* words that name the substance in a log, if it is not water */
    const char *successor;   /* today's model of a substance, if this one has its plain name */
    const char
        *datum; /* where h and s are reckoned from, by its name in templates/words; or NULL */
    const char *method; /* its account in templates/methods */
    const char *style, *columns, *state_columns;
    const UnitSystem *units, *authors_units;
    Constants constants;
    void *data;
    const Model *companion;  /* the model that it borrows from */
    const struct Mesh *mesh; /* where its quick solves start; NULL if it has none */
    Traits traits;
    Landmarks landmarks;
    Frames frames;
    const struct Dielectric *dielectric; /* NULL if it gives no dielectric constant */
    Topic topic;       /* TOPIC_ICE for a sublimation line, whose companion is the whole model */
    bool users_own;    /* a substance that the user's file defines */
    bool datum_chosen; /* by the user */
    bool changed;      /* the user has changed or given a constant */
    double gas;        /* its specific gas constant, kJ/(kg·K); NaN if it has none */
    double own_work;   /* p·v in kJ/kg for 1 MPa·m³/kg, by the model's own J */
    double own_zero;   /* its absolute temperature less today's, K */
    Range line;        /* temperatures of the saturation line */
    Range line_p;      /* and the pressures at its ends; NaN if it gives none */
    Seams joins;       /* temperatures where the line's formulas join */
    Range pressures;   /* of single-phase states */
};

/* The datums that a fluid may be given. */
#define DATUMS "iir, ashrae, nbp, triple"

/* It needs no memory of the job's, since a log may want one for each row. */
typedef struct {
    char text[200];
} Message;

/* Fills {liquid} and {vapor} in a message: with "water" and "steam", or the substance's own. */
Message model_words(const Model *model, const char *message);

/* The sublimation line of a model that some formulation names as its `ice`. */
const Model *model_sublimation(Job *job, const Model *whole);

/* For reading units: the model's molar mass, and a barometer in MPa. A model of water that states
 * no molar mass borrows today's. */
UnitBasis model_basis(const Model *model, double barometer);

/* All NaN. A sweep copies it straight into place, since a state built on the stack is slow to copy.
 */
extern const State BLANK_STATE;

/* A state of which only p and t are known. */
static inline State state_blank(double p, double t)
{
    State state = BLANK_STATE;
    state.p = p;
    state.t = t;
    return state;
}

/* As CSV has it, such as "two-phase". */
const char *phase_name(Phase phase);

/* Whether `*value` is in range. One that misses an end only by rounding is moved onto it. */
bool range_admit(Range range, double *value);

/* The saturation line at t (K) or at p (MPa). These and the functions below expect arguments in
 * range, and return false only where a solver fails. */
bool model_saturation_at_t(const Model *model, double t, Detail detail, Saturation *line);
bool model_saturation_at_p(const Model *model, double p, Detail detail, Saturation *line);

/* The middle of the saturation line, which shows what a model gives. All NaN if that fails. */
Saturation model_midway(const Model *model, Detail detail);

/* The boiling point at p; the end of the line if p is beyond it, and NaN if the solver fails. */
double model_saturation_temperature(const Model *model, double p);

/* The same by a search of its saturation pressure alone, between two temperatures; NaN if it is
 * not between them. */
double model_boils_between(const Model *model, double p, Range t);

/* Completes `count` states whose t and p are set, all of one pressure and on one branch, LIQUID
 * or VAPOR. */
bool model_states(const Model *model, Phase branch, Detail detail, State *states, int count);

/* The same for one state. */
bool model_state(const Model *model, double p, double t, Phase branch, Detail detail, State *state);

/* Where an isobar passes from the liquid branch to the vapor branch. */
typedef struct {
    double t;   /* saturation or critical temperature; 0 below the triple point */
    bool boils; /* the isobar crosses the saturation line */
} Divide;

/* Its `t` is NaN if the solver fails. */
Divide model_divide(const Model *model, double p);

/* The states just below and just above a seam of an isobar; false if the model ends there. */
bool model_astride(const Model *model, double p, double seam, State *below, State *above);

/* LIQUID or VAPOR; TWO_PHASE if `t` is the saturation temperature to a part in 10^9. */
Phase divide_side(Divide divide, double t);

/* Whether the model has a single-phase state at p and t. */
bool model_covers(const Model *model, double p, double t);

/* `share` of the way from one state to another, by mass. */
State state_blend(const State *from, const State *to, double share);

/* The mixture of quality x. At 0 and 1 it is that phase, with all its properties; between them
 * it has only p, t, v, rho, u, h, s and heat. */
State state_wet(const Saturation *line, double x);

#endif
