/* The two words of a double word. EM does not say which has the lower address, so these trees are right in either
 * order: a truncation gives the low word, and a rotation by a word, which costs nothing, makes the high one low. */
#ifndef EGO_ALGEBRA_HALVES_H
#define EGO_ALGEBRA_HALVES_H

#include "share/algebra/operators.h"

typedef struct Halves {
	Node *high;
	Node *low;
} Halves;

/* Whether the machine has words of two bytes, and its back end calls a routine even to add two double words. */
bool has_slow_double_words(const Machine *machine);

Node *build_low_word(Procedure *procedure, Node *value);
Node *build_high_word(Procedure *procedure, Node *value);
/* Where the order is unknown, each of the two is evaluated twice. */
Node *build_joined(Procedure *procedure, Halves halves);
/* Whether build_joined could have made this pair, and of what. */
bool is_joined(const Procedure *procedure, const Node *tree, Halves *halves);

/* Whether the statement adds a positive constant of one word to a double word at a fixed address. */
bool is_long_count(const Procedure *procedure, const Statement *statement);

/* Whether the node is a rotation of a double word by one word. */
static inline bool swaps_words(const Machine *machine, const Node *node)
{
	return is_primitive(node, EM_ROL) && node->size == 2 * machine->word_size &&
	       is_constant(node->kids[1], INT64_C(8) * machine->word_size);
}

#endif
