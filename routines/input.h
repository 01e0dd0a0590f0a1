/* Standard input, where the streams are ours. */
#ifndef EGO_ROUTINES_INPUT_H
#define EGO_ROUTINES_INPUT_H

#include "file.h"

/* The byte that was just read may be put back by stepping this back. */
extern Byte *input_next;

int own_getchar(void);

#endif
