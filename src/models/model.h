/* The one interface to every property model. Units are the inner ones of units.h, and a property
 * that a model does not give, or that diverges, is NaN. */
#ifndef STEAMTAB_MODELS_MODEL_H
#define STEAMTAB_MODELS_MODEL_H

#include "models/constants.h"
#include "units/units.h"

typedef enum { LIQUID, VAPOR, TWO_PHASE, SUPERCRITICAL } Phase;

/* How much of a state to compute. Each level includes those before it. */
typedef enum { BASIC, DERIVATIVES, TRANSPORT } Detail;

typedef struct {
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

typedef struct Model Model;

/* A set of equations. Any operation may be NULL if the form has no use for it. */
typedef struct Form {
    const char *name;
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
    /* Rising temperatures on an isobar, and rising pressures on an isotherm. */
    Seams (*isobar_seams)(const Model *model, double p);
    Seams (*isotherm_seams)(const Model *model, double t);
} Form;

struct Model {
    const Form *form;
    const char *name;
    const char *base; /* the built-in model that a constants file for this one names */
    const char *title, *short_title, *substance, *summary;
    const char *caution; /* printed under each of its tables, or NULL */
    const char *method;  /* its account in templates/methods */
    const char *style, *columns, *state_columns;
    const UnitSystem *units;
    Constants constants;
    void *data;
    const Model *companion; /* the model that it borrows from */
    bool modern;            /* one of the IAPWS formulations */
    bool of_water, has_liquid, has_critical;
    bool changed;       /* the user has changed or given a constant */
    double own_work;    /* p·v in kJ/kg for 1 MPa·m³/kg, by the model's own J */
    double own_zero;    /* its absolute temperature less today's, K */
    Range line;         /* temperatures of the saturation line */
    Range line_p;       /* and the pressures at its ends */
    Seams joins;        /* temperatures where the line's formulas join */
    Range pressures;    /* of single-phase states */
    double hot_ceiling; /* above this pressure the top temperature is lower, or 0 */
};

/* What the user asked for. Any part may be absent. */
typedef struct {
    const char *name;
    Place place;
    const UnitSystem *units;
    const Section *identity; /* [model] of a constants file */
    Section changes;
} ModelRequest;

bool model_open(Job *job, const ModelRequest *request, Model **model);
bool model_open_plain(Job *job, Place place, const char *name, const UnitSystem *units,
                      const Model **model);
Names model_names(Job *job);

/* Fills in `identity` and `changes` from a constants file, and returns its base. */
bool model_request_parse(Job *job, const char *path, Sections sections, ModelRequest *request,
                         const char **base);

/* The model as a constants file that reads back to the same tables. */
const char *model_constants_file(Job *job, const Model *model);

/* The ice-vapor line of IAPWS-95, as a model whose "liquid" is ice. */
Model *model_sublimation(Job *job, const Model *iapws95);

State state_blank(double p, double t);
const char *phase_name(Phase phase);

/* Whether `*value` is in range. One that misses an end only by rounding is moved onto it. */
bool range_admit(Range range, double *value);

/* All of these expect arguments in range, and fail only where a solver does. */
bool model_saturation_at_t(const Model *model, double t, Detail detail, Saturation *line);
bool model_saturation_at_p(const Model *model, double p, Detail detail, Saturation *line);
double model_saturation_temperature(const Model *model, double p);
bool model_states(const Model *model, Phase branch, Detail detail, State *states, int count);
bool model_state(const Model *model, double p, double t, Phase branch, Detail detail, State *state);

/* Where an isobar passes from the liquid branch to the vapor branch. */
typedef struct {
    double t;   /* saturation or critical temperature; 0 below the triple point */
    bool boils; /* the isobar crosses the saturation line */
} Divide;

Divide model_divide(const Model *model, double p);

/* LIQUID or VAPOR; TWO_PHASE if `t` is the saturation temperature to a part in 10^9. */
Phase divide_side(Divide divide, double t);

/* Whether the model has a single-phase state at p and t. */
bool model_covers(const Model *model, double p, double t);

/* `share` of the way from one state to another, by mass. */
State state_blend(const State *from, const State *to, double share);
State state_wet(const Saturation *line, double x);

#endif
