/* Trees and statements as people read them: much as in C. Damaged ones print too, with a ? for what is missing.
 *
 *     v3  &total+4  &local-8  &param  $f    a variable; addresses in an object, in a region and of a procedure
 *     [p]  [p]:1                            the word at an address, and so many bytes there
 *     a + b  a +u b  p +p i  p <p q         signed, unsigned and pointer operators
 *     5L  adf8(x, y)                        a constant of two words; a primitive, with its argument */
#ifndef EGO_IR_PRINT_H
#define EGO_IR_PRINT_H

#include "share/ir/program.h"

/* On one line, which it does not end. */
void print_statement(Buffer *out, const Procedure *procedure, const Statement *statement);
/* A line for each statement, indented. */
void print_block(Buffer *out, const Procedure *procedure, const Block *block);
void print_procedure(Buffer *out, const Procedure *procedure);

/* An object that has no name in the source is named by its index. */
void print_object_name(Buffer *out, const Program *program, int object);
void print_region_name(Buffer *out, int region);

#endif
