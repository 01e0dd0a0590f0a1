/* The places where code or data names an object or a procedure. */
#ifndef EGO_IR_SYMBOLS_H
#define EGO_IR_SYMBOLS_H

#include "share/ir/program.h"

/* `kind` is ARG_DATA or ARG_PROCEDURE. The visitor may change the index. */
typedef void SymbolVisitor(ArgumentKind kind, int *index, void *state);

void visit_symbols_in_lines(const Line *lines, int count, SymbolVisitor *visit, void *state);
/* The body may be lines or statements. */
void visit_symbols_in_body(const Procedure *procedure, SymbolVisitor *visit, void *state);

#endif
