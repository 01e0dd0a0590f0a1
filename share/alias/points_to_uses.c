/* What a statement does with the addresses in it: it reads or writes there, passes them to a direct call, or lets them
 * escape. Every phase makes this walk over the whole program, so it looks for cross-object distances on its way. */
#include "share/alias/address_arithmetic.h"
#include "share/alias/points_to.h"

/* What becomes of a value, in case it is an address. */
typedef enum Fate {
	FATE_FOLLOWED, /* it is accessed, offset, compared or copied to a variable */
	FATE_ESCAPING,
	FATE_NUMBER /* it escapes into arithmetic, or is an index */
} Fate;

typedef struct Walk {
	const Pointers *pointers;
	UseListener listener;
	const Statement *statement;
	ArgumentSet escaped_arguments; /* reported already; most are integers, which escape at every use */

	bool has_distance;
	ArgumentSet base_arguments;   /* those that are indexed */
	ArgumentSet number_arguments; /* those that have had FATE_NUMBER */
} Walk;

static void report(const Walk *walk, UseKind kind, Node *address, int64_t size, ArgumentSet argument)
{
	if (!(walk->listener.kinds & kind))
		return;
	PointerUse use = {kind, walk->statement, address, points_to(walk->pointers, address), size, argument};
	walk->listener.visit(&use, walk->listener.state);
}

static inline void let_escape(Walk *walk, Node *value, Fate fate)
{
	Provenance provenance = provenance_of(walk->pointers, value);
	if (!provenance.has_target && !provenance.arguments)
		return;
	if (fate == FATE_NUMBER) {
		walk->has_distance |= provenance.has_target;
		walk->number_arguments |= provenance.arguments;
	}
	if (provenance.has_target || provenance.arguments & ~walk->escaped_arguments)
		report(walk, USE_ESCAPE, value, NONE, 0);
	walk->escaped_arguments |= provenance.arguments;
}

static void walk_node(Walk *walk, Node *node, Fate fate);

/* Most nodes are variables and constants, which are not worth a call. */
static inline void walk_tree(Walk *walk, Node *tree, Fate fate)
{
	if (tree->op > OP_VARIABLE)
		walk_node(walk, tree, fate);
	else if (tree->op == OP_VARIABLE && fate != FATE_FOLLOWED)
		let_escape(walk, tree, fate);
}

static void walk_access(Walk *walk, UseKind kind, Node *address, int64_t size)
{
	walk_tree(walk, address, FATE_FOLLOWED);
	report(walk, kind, address, size, 0);
}

static void walk_step(Walk *walk, const Node *step)
{
	walk_tree(walk, step->kids[0], FATE_FOLLOWED);
	if (is_indexing(step)) {
		walk->base_arguments |= provenance_of(walk->pointers, step).arguments;
		walk_tree(walk, step->kids[1], FATE_NUMBER);
	}
	if (step->op == OP_ELEMENT)
		walk_access(walk, USE_READ, step->kids[2], descriptor_bytes(step));
}

static Fate fate_of_operands(Walk *walk, const Node *node)
{
	if (node->op != OP_DIFFERENCE)
		return is_comparison(node->op) ? FATE_FOLLOWED : is_arithmetic(node) ? FATE_NUMBER : FATE_ESCAPING;
	if (is_inner_distance(walk->pointers, node))
		return FATE_FOLLOWED;
	/* The distance from an address in another object, or from null, is the address itself in disguise. */
	walk->has_distance = true;
	return FATE_ESCAPING;
}

/* A leaf here is an address: of an object, a region, a procedure or the frame. */
static void walk_node(Walk *walk, Node *node, Fate fate)
{
	if (node->op >= OP_DIFFERENCE) {
		Fate fate_of_kids = fate_of_operands(walk, node);
		for (int i = 0; i < node->kid_count; i++)
			walk_tree(walk, node->kids[i], fate_of_kids);
	} else if (node->op == OP_LOAD) {
		walk_access(walk, USE_READ, node->kids[0], node->value);
	} else if (node->op == OP_SIZED_LOAD) {
		walk_access(walk, USE_READ, node->kids[0], node->size);
		walk_tree(walk, node->kids[1], FATE_ESCAPING);
	} else {
		if (is_address_step(node))
			walk_step(walk, node);
		else if (node->op == OP_PROCEDURE || node->op == OP_FRAME || is_parameter_address(node))
			report(walk, USE_MENTION, node, NONE, 0);
		if (fate != FATE_FOLLOWED)
			let_escape(walk, node, fate);
	}
}

/* Whether the set of the variable assigned has all of the value's targets. */
static bool stays_followed(const Pointers *pointers, const Statement *assignment)
{
	if (assignment->variable >= pointers->variable_count ||
	    assignment->operands[0]->size != pointer_size(pointers->procedure))
		return false;
	const PointsTo *set = &pointers->variables[assignment->variable];
	if (set->count < MAX_TARGETS)
		return true;
	PointsTo pointer = points_to(pointers, assignment->operands[0]);
	for (int i = 0; i < pointer.count; i++)
		if (!has_target(set, pointer.targets[i]))
			return false;
	return true;
}

/* The argument that an operand at this offset is, if its address is followed into the callee. Else none. */
static ArgumentSet followed_argument(const Pointers *pointers, const Statement *call, const Node *value, int64_t offset)
{
	Provenance provenance = provenance_of(pointers, value);
	/* The caller reads kept arguments back from memory. */
	if (call->operands[0]->op != OP_PROCEDURE || call->kept_region != NONE ||
	    value->size != pointer_size(pointers->procedure) || !(provenance.has_target || provenance.arguments))
		return 0;
	return argument_at(pointers->procedure, offset);
}

ArgumentSet followed_arguments(const Pointers *pointers, const Statement *call)
{
	ArgumentSet arguments = 0;
	int64_t offset = 0;
	for (int i = 1; i < call->operand_count; offset += call->operands[i++]->size)
		arguments |= followed_argument(pointers, call, call->operands[i], offset);
	return arguments;
}

static void walk_call(Walk *walk, const Statement *call)
{
	if (call->operands[0]->op != OP_PROCEDURE)
		walk_tree(walk, call->operands[0], FATE_ESCAPING);
	int64_t offset = 0;
	for (int i = 1; i < call->operand_count; offset += call->operands[i++]->size) {
		Node *value = call->operands[i];
		ArgumentSet argument = followed_argument(walk->pointers, call, value, offset);
		walk_tree(walk, value, argument ? FATE_FOLLOWED : FATE_ESCAPING);
		if (argument)
			report(walk, USE_ARGUMENT, value, NONE, argument);
	}
}

static inline void walk_statement(Walk *walk, const Statement *statement)
{
	Node *const *operands = statement->operands;
	int addresses = 0;
	walk->statement = statement;
	switch (statement->kind) {
	case ST_ASSIGN:
		walk_tree(walk, operands[0], stays_followed(walk->pointers, statement) ? FATE_FOLLOWED : FATE_ESCAPING);
		return;
	case ST_STORE:
	case ST_SIZED_STORE:
		walk_access(walk, USE_WRITE, operands[addresses++], stored_bytes(statement));
		break;
	case ST_BLOCK_MOVE:
	case ST_SIZED_MOVE:
		walk_access(walk, USE_WRITE, operands[addresses++], stored_bytes(statement));
		walk_access(walk, USE_READ, operands[addresses++], stored_bytes(statement));
		break;
	case ST_PROBE:
		walk_access(walk, USE_READ, operands[addresses++], 1);
		break;
	case ST_RANGE_CHECK:
		walk_tree(walk, operands[0], FATE_ESCAPING);
		walk_access(walk, USE_READ, operands[1], 2 * operands[0]->size);
		return;
	case ST_CALL:
		walk_call(walk, statement);
		return;
	default:
		break;
	}
	for (int i = addresses; i < statement->operand_count; i++)
		walk_tree(walk, operands[i], FATE_ESCAPING);
}

void visit_pointer_uses(const Pointers *pointers, const Statement *statement, UseVisitor *visit, void *state)
{
	walk_statement(&(Walk){.pointers = pointers, .listener = {USES_OF_VALUE, visit, state}}, statement);
}

bool walk_all_uses(Pointers *pointers, UseListener listener)
{
	Walk walk = {.pointers = pointers, .listener = listener};
	FOR_EACH (const Block *, block, pointers->procedure->blocks)
		for (const Statement *statement = block->first; statement; statement = statement->next)
			if (statement->operand_count)
				walk_statement(&walk, statement);
	pointers->base_arguments = walk.base_arguments;
	return walk.has_distance || walk.base_arguments & walk.number_arguments;
}
