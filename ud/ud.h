/* UD works on a procedure in a few rounds. Each analyses it once, and then tries every technique. */
#ifndef EGO_UD_UD_H
#define EGO_UD_UD_H

#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "share/cost/heat.h"
#include "share/pass/analyses.h"

/* A set of operators, one bit each. */
typedef uint64_t Ops;

#define OP_BIT(op) (UINT64_C(1) << (op))
#define OPS_FROM_TO(first, last) (OP_BIT((last) + 1) - OP_BIT(first))

typedef struct Imports Imports;

typedef struct Round {
	Procedure *procedure;
	const Context *context;
	Analyses *analyses;
	const Flow *flow;
	const Ssa *ssa;
	Ranges *ranges;
	/* In flow order, those that the analyses know. A statement that is added waits for the next round. */
	Statements statements;
	Ops *ops;         /* those in each of the statements, once they are simplified */
	Ops any_ops;      /* their union, or more */
	unsigned kinds;   /* of the statements, a bit each */
	int labels;       /* no fewer than the procedure needs */
	Imports *imports; /* only in the round that may add to them */
	bool has_double_words;
	bool has_changed;
	bool has_exposed; /* some change may give another round more to do */
} Round;

/* The techniques, in the order in which a round tries them. */
void propagate_constants(Round *round);
void propagate_copies(Round *round);
void simplify_statements(Round *round);
void find_rotations(Round *round);
void fold_floats(Round *round);
void prune_by_ranges(Round *round);
void fold_per_path(Round *round);
void expand_routines(Round *round);
void expand_arrays(Round *round);
void expand_sets(Round *round);
void expand_moves(Round *round);
void bypass_sized_accesses(Round *round);
void narrow_operators(Round *round);
void narrow_variables(Round *round);
void reduce_divisions(Round *round);
void check_sums_by_carry(Round *round);
void choose_operator_forms(Round *round);
/* For reduce_divisions: the node at `place` divides by a constant above 1. Returns whether it changed anything. */
bool estimate_division(Round *round, Statement *statement, Node **place);

/* These come between the rounds, and return whether they changed anything. */
bool assign_directly(Procedure *procedure, const Context *context);
bool fit_narrow_variables(Procedure *procedure, const Context *context);
/* This follows the last round. */
bool split_double_words(Procedure *procedure, const Context *context);

/* These ask leave for a rewrite, and note it. The second is for one that this round itself makes full use of,
 * and that changes no edge and leaves each use its version. */
bool may_change(Round *round, const Statement *where, const char *what);
bool may_tidy(Round *round, const Statement *where, const char *what);
/* The same as may_change for one that adds a branch or a check, and so needs labels. */
bool may_branch(Round *round, const Statement *where, const char *what);
/* The same for one that adds so many bytes to save so much work in each run of the statement. The budget pays. */
bool may_grow(Round *round, const Statement *where, int64_t bytes, int64_t saving, const char *what);
/* Puts the replacement at `place` if may_change allows, and returns whether it did. */
bool replace_node(Round *round, const Statement *where, Node **place, Node *replacement, const char *what);
/* The statement with this index among the round's. */
void simplify_statement(Round *round, int index);
bool has_operator(const Round *round, Ops ops);

/* Calls `rule` on each node with one of these operators, in the order of evaluation. It returns whether it changed
 * the statement, which is then simplified. */
typedef bool NodeRule(Round *round, Statement *statement, Node **place);
void apply_to_nodes(Round *round, Ops ops, NodeRule *rule);
/* Calls `rule` on each statement of this kind that is still there. */
typedef void StatementRule(Round *round, Statement *statement);
void apply_to_statements(Round *round, StatementKind kind, StatementRule *rule);

/* Moves the tree at `place` to a variable that is assigned before the statement, together with all that must still
 * be evaluated ahead of it. */
void evaluate_early(Round *round, Statement *statement, Node **place);
/* The same, unless the tree is a variable already. */
void put_in_variable(Round *round, Statement *statement, Node **place);
/* Moves out of the statement whatever must happen before a check on the node at `place`. */
void clear_way_for_check(Round *round, Statement *statement, Node **place);
/* Sees to it that the tree at `place` may be evaluated again for next to nothing. */
void make_repeatable(Round *round, Statement *statement, Node **place);

/* Gives the tree at `place` an assignment of its own, and returns that. */
Statement *own_assignment(Round *round, Statement *statement, Node **place);
/* The same for an operator, whose operands become leaves. */
Statement *isolate_operator(Round *round, Statement *statement, Node **place);
/* Gives the statement a special case that runs in its place if the condition holds, and returns that. */
Statement *add_special_case(Round *round, Statement *statement, Node *condition);
/* Makes the statement, which is no terminator, run only if the condition holds. */
void make_conditional(Round *round, Statement *statement, Node *condition);

/* The constant that a load from this address gives, or NULL. */
Node *known_contents(const Round *round, const Node *address, int bytes);
/* A new tree for item `index` of a descriptor: a constant, if that is known. */
Node *descriptor_item(const Round *round, const Node *descriptor, int index, int bytes);
/* The one comparison that says `value` is not within `span` of `low`. */
Node *build_outside(Procedure *procedure, Node *value, Node *low, Node *span);

/* `x op c` for a copy of x. */
static inline Node *build_on_copy(Procedure *procedure, Op op, const Node *tree, int64_t constant)
{
	return build_with_constant(procedure, op, copy_tree(procedure, tree), constant);
}

/* -1 if the value is negative, else 0. */
static inline Node *build_sign(Procedure *procedure, Node *value)
{
	return build_in_with_constant(procedure, OP_SHIFT_RIGHT, DOMAIN_SIGNED, value, 8 * value->size - 1);
}

static inline Range range_of(const Round *round, const Node *tree, const Statement *statement)
{
	return range_before(round->ranges, tree, statement);
}

static inline bool is_ruled_out(const Round *round, const Node *condition, const Statement *statement)
{
	return truth_before(round->ranges, condition, statement) == ALWAYS_FALSE;
}

/* A rewrite that would hide something from CS and SR waits until they have been at work. */
static inline bool is_late(const Round *round)
{
	return !runs_before(round->context, "sr");
}

/* The least integer overflows when it is divided by -1. The 8086 also traps if it is divided by 1. */
static inline bool may_overflow_division(const Round *round, Range dividend, Range divisor, int size)
{
	int64_t highest = has_fault(round->context->machine, FAULT_LEAST_QUOTIENT) ? 1 : -1;
	return dividend.low == signed_min(size) && divisor.low <= highest && divisor.high >= -1;
}

/* Whether the statement is to be quick rather than small: see share/cost/heat.h. */
static inline bool wants_speed(const Round *round, const Statement *statement)
{
	return statement->block && goal_of_block(round->procedure, statement->block) == GOAL_TIME;
}

#endif
