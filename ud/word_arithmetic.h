/* Arithmetic on double words, done with their two words. Each function uses up its operands, which must not trap. */
#ifndef EGO_UD_WORD_ARITHMETIC_H
#define EGO_UD_WORD_ARITHMETIC_H

#include "share/algebra/halves.h"
#include "ud/builder.h"

Halves extend_word(Builder *builder, Domain domain, Node *word);
Halves add_halves(Builder *builder, Halves a, Halves b);
Halves subtract_halves(Builder *builder, Halves a, Halves b);
/* The count is less than the width. */
Halves shift_halves_left(Builder *builder, Halves a, int count);
Halves shift_halves_right(Builder *builder, Domain domain, Halves a, int count);
Halves multiply_halves(Builder *builder, Halves a, Halves b);

#endif
