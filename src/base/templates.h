/* The files of templates/, which are compiled into the program. */
#ifndef STEAMTAB_BASE_TEMPLATES_H
#define STEAMTAB_BASE_TEMPLATES_H

#include "base/job.h"

typedef struct {
    const char *folder, *name;
    const unsigned char *text;
} Template;

/* Generated from templates/; ends with a NULL folder. */
extern const Template TEMPLATES[];

/* templates/FOLDER/NAME.*, or NULL. */
const Template *template_find(const char *folder, const char *name);

/* The names in one folder, without their extensions. */
Names template_names(Job *job, const char *folder);

/* How messages name a template, and whether a place is in one. */
const char *template_label(Job *job, const Template *file);
bool place_is_built_in(Place place);

#endif
