/* The landmarks of a model's substance, and the frames of its charts. */
#ifndef STEAMTAB_MODELS_LANDMARKS_H
#define STEAMTAB_MODELS_LANDMARKS_H

#include "models/model.h"

/* Gives a model those of water, before it is prepared; or none, if it is of another substance. */
void landmarks_begin(Model *model);

/* Frames the charts of a fluid whose whole saturation line is known, from that line. */
void frames_from_line(Model *model);

#endif
