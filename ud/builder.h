/* For rewrites that put several statements in the place of one operator. The statements are collected first, so that
 * they can be priced before anything is changed. */
#ifndef EGO_UD_BUILDER_H
#define EGO_UD_BUILDER_H

#include "share/ir/program.h"

typedef struct Builder {
	Procedure *procedure;
	Arena *scratch;
	int first_variable; /* of those that it has added */
	Statements statements;
} Builder;

/* The time and the bytes of some code. */
typedef struct Price {
	int64_t work;
	int64_t bytes;
} Price;

Builder new_builder(Procedure *procedure, Arena *scratch);
void assign(Builder *builder, int variable, Node *value);
/* Evaluates the tree now, and returns a use of the new variable that holds it. */
Node *hold(Builder *builder, Node *tree);
/* The same, unless the tree is a leaf already. Copy the result for each further use. */
Node *share(Builder *builder, Node *tree);

Price price_of_statements(const Builder *builder);
/* Puts the statements before `place`. */
void commit(Builder *builder, Statement *place);
/* Takes back the variables. */
void abandon(Builder *builder);

#endif
