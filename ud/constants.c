/* Sparse conditional constant propagation, after Wegman and Zadeck. Every version is first taken to have no value
 * and every block to be out of reach; the analysis then admits only what it must. So a constant survives a loop, or
 * a branch that is never taken.
 *
 * An address counts as a constant, and so does the content of an object that nothing writes. A call through a
 * pointer whose value is known thereby becomes a direct one. */
#include "share/ir/data.h"
#include "ud/ud.h"

typedef enum Knowledge { UNSEEN, FIXED, VARYING } Knowledge;

/* If it is fixed, the fields of the leaf that stands for it. */
typedef struct Value {
	Knowledge knowledge;
	Op op;
	int id;
	int64_t value;
} Value;

typedef struct Exit {
	const Block *only; /* the one successor that is known to be taken */
	bool is_any;
} Exit;

typedef struct Propagation {
	Round *round;
	Value *values;    /* by version */
	bool *is_reached; /* by block index */
	Exit *exits;      /* by block index */
	Blocks new_blocks;
	IntVector changed_versions;
	IntVector stale_phis;
	bool *is_stale; /* by version */
	Statement *statement;
} Propagation;

static const Value varying = {.knowledge = VARYING};

static Node *contents_at(const Round *round, int object, int64_t offset, int bytes)
{
	const Object *entry = &round->context->program->objects.items[object];
	if (entry->is_volatile || !entry->is_defined || bytes > 2 * word_size(round->procedure) ||
	    bitset_has(round->context->effects->ever_written, entry->leader))
		return NULL;
	return initial_value(round->procedure, object, offset, bytes);
}

Node *known_contents(const Round *round, const Node *address, int bytes)
{
	return address->op == OP_GLOBAL ? contents_at(round, address->id, address->value, bytes) : NULL;
}

static Value value_of_leaf(const Node *leaf)
{
	return leaf ? (Value){FIXED, leaf->op, leaf->id, leaf->value} : varying;
}

static bool is_same(Value a, Value b)
{
	return a.knowledge == b.knowledge && a.op == b.op && a.id == b.id && a.value == b.value;
}

static Value value_of_operator(const Round *round, const Node *node, const Value *kids)
{
	if (node->op == OP_LOAD)
		return kids[0].op == OP_GLOBAL
		               ? value_of_leaf(contents_at(round, kids[0].id, kids[0].value, (int)node->value))
		               : varying;
	if (node->op == OP_OFFSET && (kids[0].op == OP_GLOBAL || kids[0].op == OP_LOCAL) && kids[1].op == OP_CONSTANT)
		return (Value){FIXED, kids[0].op, kids[0].id,
		               as_signed((uint64_t)kids[0].value + (uint64_t)kids[1].value, node->size)};

	int64_t operands[MAX_KIDS], result;
	for (int k = 0; k < node->kid_count; k++) {
		if (kids[k].op != OP_CONSTANT)
			return varying;
		operands[k] = kids[k].value;
	}
	return fold(round->procedure, node, operands, &result) ? (Value){FIXED, OP_CONSTANT, 0, result} : varying;
}

static Value evaluate(const Propagation *propagation, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return propagation->values[tree->version];
	if (tree->kid_count == 0)
		return is_fixed(tree) ? value_of_leaf(tree) : varying;
	Value kids[MAX_KIDS] = {0};
	for (int k = 0; k < tree->kid_count; k++) {
		kids[k] = evaluate(propagation, tree->kids[k]);
		if (kids[k].knowledge != FIXED)
			return kids[k];
	}
	return value_of_operator(propagation->round, tree, kids);
}

static void admit(Propagation *propagation, int version, Value value)
{
	Value *known = &propagation->values[version];
	if (value.knowledge == UNSEEN || known->knowledge == VARYING || is_same(*known, value))
		return;
	*known = known->knowledge == UNSEEN ? value : varying;
	PUSH(propagation->round->context->scratch, propagation->changed_versions, version);
}

static void make_stale(Propagation *propagation, const IntVector *phis)
{
	FOR_EACH (int, phi, *phis) {
		if (propagation->is_stale[phi] || propagation->values[phi].knowledge == VARYING)
			continue;
		propagation->is_stale[phi] = true;
		PUSH(propagation->round->context->scratch, propagation->stale_phis, phi);
	}
}

static void reach(Propagation *propagation, Block *block)
{
	make_stale(propagation, &propagation->round->ssa->phis_at[block->index]);
	if (!propagation->is_reached[block->index])
		PUSH(propagation->round->context->scratch, propagation->new_blocks, block);
	propagation->is_reached[block->index] = true;
}

static void visit_terminator(Propagation *propagation, const Statement *terminator)
{
	const Block *block = terminator->block;
	Exit *exit = &propagation->exits[block->index];
	if (exit->is_any)
		return;
	bool chooses = terminator->kind == ST_BRANCH || terminator->kind == ST_SWITCH;
	Value value = chooses ? evaluate(propagation, terminator->operands[0]) : varying;
	if (value.knowledge == UNSEEN)
		return;
	if (value.knowledge == FIXED && value.op == OP_CONSTANT) {
		Block *taken = successor_for(block, value.value);
		exit->only = taken;
		reach(propagation, taken);
		return;
	}
	exit->is_any = true;
	FOR_EACH (Block *, successor, block->successors)
		reach(propagation, successor);
}

static void visit_statement(Propagation *propagation, const Statement *statement)
{
	if (is_terminator(statement))
		visit_terminator(propagation, statement);
	else if (statement->version != NONE && propagation->values[statement->version].knowledge != VARYING)
		admit(propagation, statement->version,
		      statement->kind == ST_ASSIGN && !statement->is_volatile
		              ? evaluate(propagation, statement->operands[0])
		              : varying);
}

static void visit_phi(Propagation *propagation, int version)
{
	const Version *phi = &propagation->round->ssa->all.items[version];
	propagation->is_stale[version] = false;
	for (int p = 0; p < phi->block->predecessors.count; p++) {
		Exit exit = propagation->exits[phi->block->predecessors.items[p]->index];
		if (exit.is_any || exit.only == phi->block)
			admit(propagation, version, propagation->values[phi->incoming[p]]);
	}
}

static void visit_users(Propagation *propagation, int version)
{
	const Version *changed = &propagation->round->ssa->all.items[version];
	for (int i = 0; i < changed->users.count; i++)
		if (propagation->is_reached[changed->users.items[i]->block->index])
			visit_statement(propagation, changed->users.items[i]);
	make_stale(propagation, &changed->phis);
}

/* Phis come last, so that one with many ways in is looked at once for all of them. */
static void solve(Propagation *propagation)
{
	for (int variable = 0; variable < propagation->round->procedure->variables.count; variable++)
		propagation->values[variable] = varying;
	reach(propagation, propagation->round->flow->order.items[0]);
	for (;;) {
		if (propagation->new_blocks.count) {
			const Block *block = POP(propagation->new_blocks);
			FOR_EACH_STATEMENT (statement, block)
				visit_statement(propagation, statement);
		} else if (propagation->changed_versions.count) {
			visit_users(propagation, POP(propagation->changed_versions));
		} else if (propagation->stale_phis.count) {
			visit_phi(propagation, POP(propagation->stale_phis));
		} else {
			return;
		}
	}
}

static void substitute(Node **place, void *state)
{
	Propagation *propagation = state;
	const Statement *statement = propagation->statement;
	Node *node = *place;
	if (node->op != OP_VARIABLE && (node->op != OP_LOAD || statement->is_volatile))
		return;
	Value value = evaluate(propagation, node);
	if (value.knowledge != FIXED)
		return;
	bool is_callee = statement->kind == ST_CALL && place == &statement->operands[0] && value.op == OP_PROCEDURE;
	if (!may_tidy(propagation->round, statement,
	              is_callee             ? "call made direct"
	              : node->op == OP_LOAD ? "constant loaded"
	                                    : "constant propagated"))
		return;
	*place = new_node(propagation->round->procedure, value.op, node->size);
	(*place)->id = value.id;
	(*place)->value = value.value;
}

void propagate_constants(Round *round)
{
	Arena *scratch = round->context->scratch;
	Propagation propagation = {.round = round};
	propagation.values = NEW_ARRAY(scratch, Value, round->ssa->all.count);
	propagation.is_stale = NEW_ARRAY(scratch, bool, round->ssa->all.count);
	propagation.is_reached = NEW_ARRAY(scratch, bool, round->procedure->blocks.count);
	propagation.exits = NEW_ARRAY(scratch, Exit, round->procedure->blocks.count);
	solve(&propagation);
	for (int i = 0; i < round->statements.count; i++) {
		propagation.statement = round->statements.items[i];
		if (propagation.is_reached[propagation.statement->block->index])
			visit_operands(propagation.statement, substitute, &propagation);
	}
}
