/* Sparse conditional constant propagation, after Wegman and Zadeck. Every version is first taken to have no value
 * and every block to be out of reach; the analysis then admits only what it must. So a constant survives a loop, or
 * a branch that is never taken.
 *
 * An address counts as a constant, and so does the content of an object that nothing writes. A call through a
 * pointer whose value is known thereby becomes a direct one. */
#include "share/ir/data.h"
#include "ud/ud.h"

/* What is known of a version. */
typedef struct Value {
	const Node *fixed; /* the leaf that stands for it, or NULL if it varies */
	bool is_seen;      /* its definition has been reached */
	bool is_stale;     /* a phi that is to be visited again */
} Value;

typedef struct Exit {
	Block *only; /* the one successor that is known to be taken */
	bool is_any;
} Exit;

typedef struct Propagation {
	Round *round;
	Value *values;    /* by version */
	bool *is_reached; /* by block index: it has been visited */
	Exit *exits;      /* by block index */
	Blocks new_blocks;
	IntVector changed_versions; /* that were fixed, and now vary */
	IntVector stale_phis;
} Propagation;

/* An object that this phase has added is beyond what the effects know. */
Node *known_contents(const Round *round, const Node *address, int bytes)
{
	const Effects *effects = round->context->effects;
	if (address->op != OP_GLOBAL || address->id >= effects->object_count || bytes > 2 * word_size(round->procedure))
		return NULL;
	const Object *object = &round->context->program->objects.items[address->id];
	if (object->is_volatile || !object->is_defined || bitset_has(effects->ever_written, object->leader))
		return NULL;
	return initial_value(round->procedure, address->id, address->value, bytes);
}

static const Node *fold_leaves(const Round *round, const Node *node, const Node *const *kids)
{
	if (node->op == OP_LOAD)
		return known_contents(round, kids[0], (int)node->value);
	if (node->op == OP_OFFSET && is_bare_address(kids[0]) && kids[1]->op == OP_CONSTANT)
		return new_address(round->procedure, kids[0]->op, kids[0]->id,
		                   as_signed((uint64_t)kids[0]->value + (uint64_t)kids[1]->value, node->size));

	const Node *last = kids[node->kid_count - 1];
	int64_t result;
	bool is_folded = kids[0]->op == OP_CONSTANT && last->op == OP_CONSTANT &&
	                 fold(round->procedure, node, (int64_t[]){kids[0]->value, last->value}, &result);
	return is_folded ? new_constant(round->procedure, result, node->size) : NULL;
}

/* NULL if it varies. A use is reached only after its definition, so all its versions have been seen. */
static const Node *evaluate(const Propagation *propagation, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return propagation->values[tree->version].fixed;
	if (tree->kid_count == 0)
		return is_fixed(tree) ? tree : NULL;
	const Node *kids[MAX_KIDS] = {0};
	for (int k = 0; k < tree->kid_count; k++) {
		kids[k] = evaluate(propagation, tree->kids[k]);
		if (!kids[k])
			return NULL;
	}
	return fold_leaves(propagation->round, tree, kids);
}

static bool varies(const Propagation *propagation, int version)
{
	return propagation->values[version].is_seen && !propagation->values[version].fixed;
}

static void admit(Propagation *propagation, int version, const Node *fixed)
{
	Value *known = &propagation->values[version];
	if (!known->is_seen) {
		known->is_seen = true;
		known->fixed = fixed;
	} else if (known->fixed && !(fixed && nodes_alike(known->fixed, fixed))) {
		known->fixed = NULL;
		PUSH(propagation->round->context->scratch, propagation->changed_versions, version);
	}
}

static void make_stale(Propagation *propagation, const IntVector *phis)
{
	FOR_EACH (int, phi, *phis) {
		Value *known = &propagation->values[phi];
		if (known->fixed && !known->is_stale) {
			known->is_stale = true;
			PUSH(propagation->round->context->scratch, propagation->stale_phis, phi);
		}
	}
}

static void reach(Propagation *propagation, Block *block)
{
	make_stale(propagation, &propagation->round->ssa->phis_at[block->index]);
	if (!propagation->is_reached[block->index])
		PUSH(propagation->round->context->scratch, propagation->new_blocks, block);
}

static void visit_terminator(Propagation *propagation, const Statement *terminator)
{
	const Block *block = terminator->block;
	Exit *exit = &propagation->exits[block->index];
	if (exit->is_any)
		return;
	bool chooses = terminator->kind == ST_BRANCH || terminator->kind == ST_SWITCH;
	const Node *value = chooses ? evaluate(propagation, terminator->operands[0]) : NULL;
	exit->is_any = !value || value->op != OP_CONSTANT;
	if (exit->is_any) {
		FOR_EACH (Block *, successor, block->successors)
			reach(propagation, successor);
	} else {
		exit->only = successor_for(block, value->value);
		reach(propagation, exit->only);
	}
}

static void visit_statement(Propagation *propagation, const Statement *statement)
{
	if (is_terminator(statement))
		visit_terminator(propagation, statement);
	else if (statement->version != NONE && !varies(propagation, statement->version))
		admit(propagation, statement->version,
		      statement->kind == ST_ASSIGN && !statement->is_volatile
		              ? evaluate(propagation, statement->operands[0])
		              : NULL);
}

static void visit_phi(Propagation *propagation, int version)
{
	const Version *phi = &propagation->round->ssa->all.items[version];
	propagation->values[version].is_stale = false;
	for (int p = 0; p < phi->block->predecessors.count && !varies(propagation, version); p++) {
		Exit exit = propagation->exits[phi->block->predecessors.items[p]->index];
		if (exit.is_any || exit.only == phi->block)
			admit(propagation, version, propagation->values[phi->incoming[p]].fixed);
	}
}

static void visit_block(Propagation *propagation, const Block *block)
{
	if (propagation->is_reached[block->index])
		return;
	propagation->is_reached[block->index] = true;
	FOR_EACH (int, phi, propagation->round->ssa->phis_at[block->index])
		visit_phi(propagation, phi);
	FOR_EACH_STATEMENT (statement, block)
		visit_statement(propagation, statement);
}

static void visit_users(Propagation *propagation, int version)
{
	const Version *changed = &propagation->round->ssa->all.items[version];
	FOR_EACH (const Statement *, user, changed->users)
		if (propagation->is_reached[user->block->index])
			visit_statement(propagation, user);
	make_stale(propagation, &changed->phis);
}

/* Stale phis come last, so that one with many ways in is looked at once for all of them. */
static void solve(Propagation *propagation)
{
	for (int variable = 0; variable < propagation->round->procedure->variables.count; variable++)
		propagation->values[variable].is_seen = true;
	reach(propagation, propagation->round->flow->order.items[0]);
	for (;;)
		if (propagation->new_blocks.count)
			visit_block(propagation, POP(propagation->new_blocks));
		else if (propagation->changed_versions.count)
			visit_users(propagation, POP(propagation->changed_versions));
		else if (propagation->stale_phis.count)
			visit_phi(propagation, POP(propagation->stale_phis));
		else
			return;
}

static void substitute(const Propagation *propagation, const Statement *statement, Node **place)
{
	Node *node = *place;
	for (int k = 0; k < node->kid_count; k++)
		if (node->kids[k]->op == OP_VARIABLE ? !varies(propagation, node->kids[k]->version)
		                                     : node->kids[k]->kid_count > 0)
			substitute(propagation, statement, &node->kids[k]);
	bool is_load = node->op == OP_LOAD && !statement->is_volatile;
	const Node *value = is_load || node->op == OP_VARIABLE ? evaluate(propagation, node) : NULL;
	if (!value)
		return;
	bool is_callee = statement->kind == ST_CALL && place == &statement->operands[0] && value->op == OP_PROCEDURE;
	if (may_tidy(propagation->round, statement,
	             is_callee ? "call made direct"
	             : is_load ? "constant loaded"
	                       : "constant propagated"))
		*place = copy_tree(propagation->round->procedure, value);
}

void propagate_constants(Round *round)
{
	Arena *scratch = round->context->scratch;
	Propagation propagation = {.round = round};
	propagation.values = NEW_ARRAY(scratch, Value, round->ssa->all.count);
	propagation.is_reached = NEW_ARRAY(scratch, bool, round->procedure->blocks.count);
	propagation.exits = NEW_ARRAY(scratch, Exit, round->procedure->blocks.count);
	solve(&propagation);
	FOR_EACH (Statement *, statement, round->statements)
		for (int i = 0; propagation.is_reached[statement->block->index] && i < statement->operand_count; i++)
			substitute(&propagation, statement, &statement->operands[i]);
}
