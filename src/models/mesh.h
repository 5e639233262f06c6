/* A coarse net of states, laid when a model is opened, from which solves take their start. No
 * figure depends on it beyond rounding. */
#ifndef STEAMTAB_MODELS_MESH_H
#define STEAMTAB_MODELS_MESH_H

#include "models/model.h"

/* The properties that a solve works with. In the mesh, the volume is its logarithm. */
typedef enum { OF_T, OF_V, OF_U, OF_H, OF_S, OF_P, COORDINATES } Coordinate;

/* Every isobar has the same nodes: the liquid's up to the divide, then the vapor's from it. Above
 * the critical pressure the divide follows the critical density. */
enum { ISOBARS = 45, BOILING_ISOBARS = 31, LIQUID_NODES = 20, NODES = 48 };

typedef struct Mesh {
    const Model *model;
    float log_p[ISOBARS];
    float nodes[ISOBARS][OF_P][NODES];
} Mesh;

/* NULL if the model fails to give some state. */
const Mesh *mesh_lay(Job *job, const Model *model);

#endif
