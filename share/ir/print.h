/* Trees and statements as people read them. */
#ifndef EGO_IR_PRINT_H
#define EGO_IR_PRINT_H

#include "share/ir/program.h"

void print_tree(Buffer *out, const Procedure *procedure, const Node *tree);
void print_statement(Buffer *out, const Procedure *procedure, const Statement *statement);
void print_procedure(Buffer *out, const Procedure *procedure);

#endif
