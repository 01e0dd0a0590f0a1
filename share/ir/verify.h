/* The rules that every phase keeps. */
#ifndef EGO_IR_VERIFY_H
#define EGO_IR_VERIFY_H

#include "share/ir/program.h"

/* Returns NULL, or a description of the first rule that is broken. */
const char *verify_program(const Program *program, Arena *scratch);

#endif
