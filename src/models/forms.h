/* The forms that registry.c knows. A file in templates/constants makes a model of one. */
#ifndef STEAMTAB_MODELS_FORMS_H
#define STEAMTAB_MODELS_FORMS_H

#include "models/model.h"

extern const Form IF97_FORM, IAPWS95_FORM, PEABODY_FORM, REGNAULT_FORM, VAPOR_FORM, GOODENOUGH_FORM,
    MARKS_FORM, HECK_FORM, DAVIS_FORM, GOODENOUGH_TRIAL_FORM;

#endif
