/* A procedure's parent is guessed from the first call that passes it a known frame, and the guesses are then
 * checked against every use of every link. This relies on Pascal and Modula-2, where no address of a parameter
 * leads to the link below it. */
#include "il/static_links.h"

enum { MOST_STEPS = 16, MOST_ROUNDS = 8 };

static bool is_link_slot(const Node *address)
{
	return is_parameter_address(address) && address->value == 0;
}

/* A link is the first parameter, a variable that is assigned nothing but a link, or the first parameter of the frame
 * that another link leads to. */
static int owner_within(const Nesting *nestings, const Procedure *procedure, const Node *tree, int steps)
{
	const Nesting *nesting = &nestings[procedure->index];
	if (tree->op == OP_FRAME)
		return procedure->index;
	if (tree->size != pointer_size(procedure) || !steps)
		return NONE;
	if (tree->op == OP_VARIABLE) {
		int64_t parameter = procedure->variables.items[tree->id].parameter;
		if (parameter == 0)
			return nesting->parent;
		bool is_copy = parameter == NONE && nesting->assignments[tree->id] == 1 && nesting->values[tree->id];
		return is_copy ? owner_within(nestings, procedure, nesting->values[tree->id], steps - 1) : NONE;
	}
	if (tree->op != OP_LOAD || tree->value != tree->size)
		return NONE;
	if (is_link_slot(tree->kids[0]))
		return nesting->parent;
	if (tree->kids[0]->op != OP_ARGUMENTS)
		return NONE;
	int inner = owner_within(nestings, procedure, tree->kids[0]->kids[0], steps - 1);
	return inner == NONE ? NONE : nestings[inner].parent;
}

int frame_owner(const Nesting *nestings, const Procedure *procedure, const Node *tree)
{
	return owner_within(nestings, procedure, tree, MOST_STEPS);
}

static void start_nesting(Nesting *nesting, const Procedure *procedure, Arena *scratch)
{
	nesting->parent = NONE;
	nesting->assignments = count_assignments(procedure, scratch);
	nesting->values = NEW_ARRAY(scratch, const Node *, procedure->variables.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->kind == ST_ASSIGN && !is_undefining(statement))
				nesting->values[statement->variable] = statement->operands[0];
}

static int passed_frame(const Nesting *nestings, Call call)
{
	return call.statement->operand_count > 1 ? frame_owner(nestings, call.caller, call.statement->operands[1])
	                                         : NONE;
}

static void guess_parents(Nesting *nestings, const Calls *calls, const Context *context)
{
	const IntVector *order = &context->effects->bottom_up;
	bool is_changing = true;
	for (int round = 0; round < MOST_ROUNDS && is_changing; round++) {
		is_changing = false;
		for (int i = order->count - 1; i >= 0; i--) {
			int callee = order->items[i];
			if (context->program->procedures.items[callee]->form != BODY_STATEMENTS)
				continue;
			for (int c = 0; c < calls[callee].count && nestings[callee].parent == NONE; c++) {
				nestings[callee].parent = passed_frame(nestings, calls[callee].items[c]);
				is_changing |= nestings[callee].parent != NONE;
			}
		}
	}
}

/* An exposed frame holds the link to its parent's. */
static void expose(Nesting *nestings, int procedure)
{
	for (; procedure != NONE && !nestings[procedure].is_exposed; procedure = nestings[procedure].parent)
		nestings[procedure].is_exposed = true;
}

/* Whether the node is the address of a parameter above the link, in a frame that a link leads to. */
static bool is_past_link(const Procedure *procedure, const Node *node)
{
	return has_constant(node, OP_OFFSET) && node->kids[0]->op == OP_ARGUMENTS &&
	       constant_of(node) >= pointer_size(procedure);
}

/* The procedure whose slot for its own link the node is the address of, or NONE. */
static int holder_of_slot(const Nesting *nestings, const Procedure *procedure, const Node *node)
{
	if (node->op == OP_ARGUMENTS)
		return frame_owner(nestings, procedure, node->kids[0]);
	return is_link_slot(node) ? procedure->index : NONE;
}

/* A link may only be the base of an address, or stand where `may_be_link` says. The slot that holds one may only be
 * loaded whole. */
static void check_tree(Nesting *nestings, const Procedure *procedure, const Node *node, bool may_be_link)
{
	int owner = frame_owner(nestings, procedure, node);
	if (owner != NONE && !may_be_link)
		expose(nestings, owner);
	/* What such a link was made from is known too. */
	if (owner != NONE)
		return;
	if (is_past_link(procedure, node)) {
		check_tree(nestings, procedure, node->kids[0]->kids[0], true);
		return;
	}
	int holder = holder_of_slot(nestings, procedure, node);
	if (holder != NONE)
		expose(nestings, nestings[holder].parent);
	for (int i = 0; i < node->kid_count; i++)
		check_tree(nestings, procedure, node->kids[i],
		           i == 0 && (node->op == OP_OFFSET || node->op == OP_ARGUMENTS));
}

/* Whether a link may stand as this operand: where it lands, it is known for the same. */
static bool keeps_track(const Nesting *nestings, Procedure *procedure, const Statement *statement, int operand)
{
	int owner = frame_owner(nestings, procedure, statement->operands[operand]);
	if (statement->kind == ST_ASSIGN) {
		const Node use = {.op = OP_VARIABLE, .id = statement->variable, .size = statement->operands[0]->size};
		return frame_owner(nestings, procedure, &use) == owner;
	}
	const Procedure *callee = direct_callee(procedure->program, statement);
	return callee && operand == 1 && nestings[callee->index].parent == owner;
}

static void check_procedure(Nesting *nestings, Procedure *procedure)
{
	const Nesting *nesting = &nestings[procedure->index];
	/* A variable that overlaps the link must be just the link, and stay so. */
	for (int i = 0; i < procedure->variables.count; i++) {
		const Variable *variable = &procedure->variables.items[i];
		if (variable->parameter != NONE && variable->parameter < pointer_size(procedure) &&
		    (variable->parameter || variable->size != pointer_size(procedure) || nesting->assignments[i]))
			expose(nestings, nesting->parent);
	}
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			for (int i = 0; i < statement->operand_count; i++)
				check_tree(nestings, procedure, statement->operands[i],
				           keeps_track(nestings, procedure, statement, i));
}

static void check_calls(Nesting *nestings, const Calls *calls, const Summary *summary, int callee)
{
	bool is_agreed = !summary->has_unseen_callers;
	FOR_EACH (Call, call, *calls)
		is_agreed &= passed_frame(nestings, call) == nestings[callee].parent;
	if (!is_agreed)
		expose(nestings, nestings[callee].parent);
}

Nesting *find_nesting(const Context *context)
{
	const Program *program = context->program;
	Nesting *nestings = NEW_ARRAY(context->scratch, Nesting, program->procedures.count);
	FOR_EACH (const Procedure *, procedure, program->procedures)
		start_nesting(&nestings[procedure->index], procedure, context->scratch);
	const Calls *calls = find_calls(program, context->scratch);
	guess_parents(nestings, calls, context);
	for (int i = 0; i < program->procedures.count; i++) {
		check_calls(nestings, &calls[i], &context->effects->summaries[i], i);
		check_procedure(nestings, program->procedures.items[i]);
	}
	return nestings;
}
