/* From stack code to statements. */
#ifndef EGO_CF_LIFT_H
#define EGO_CF_LIFT_H

#include "share/pass/phase.h"

/* Lifts every procedure that can be proved to mean the same as statements. The others keep their lines. */
void lift_program(const Context *context);
void remove_label_data(Object *object);

#endif
