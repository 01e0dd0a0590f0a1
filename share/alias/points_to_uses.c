/* What a statement does with the addresses in it: it reads or writes there, passes them to a direct call, or lets them
 * escape. */
#include "share/alias/address_arithmetic.h"
#include "share/alias/points_to.h"

enum { DESCRIPTOR_WORDS = 3 };

typedef struct Walk {
	const Pointers *pointers;
	const Statement *statement;
	UseVisitor *visit;
	void *state;
} Walk;

static void walk_operator(const Walk *walk, const Node *node);

/* Whether the value may be more than "any escaped address". */
static inline bool is_followed(const Walk *walk, const Node *value)
{
	const Node *origin = origin_of(value);
	if (origin->op != OP_VARIABLE)
		return origin->op == OP_GLOBAL || origin->op == OP_LOCAL || origin->op == OP_FRAME;
	if (origin->id >= walk->pointers->variable_count)
		return true;
	return walk->pointers->variables[origin->id].count || walk->pointers->variables[origin->id].arguments;
}

static void report(const Walk *walk, UseKind kind, Node *address, int64_t size, ArgumentSet argument)
{
	PointerUse use = {kind, walk->statement, address, points_to(walk->pointers, address), size, argument};
	walk->visit(&use, walk->state);
}

/* Reports what evaluating the node does, but not what becomes of its value. */
static inline void walk_inside(const Walk *walk, const Node *node)
{
	if (node->kid_count)
		walk_operator(walk, node);
}

/* The value goes where it is not followed. */
static inline void walk_value(const Walk *walk, Node *value)
{
	if (value->op == OP_CONSTANT)
		return;
	walk_inside(walk, value);
	if (is_followed(walk, value))
		report(walk, USE_ESCAPE, value, NONE, 0);
}

static void walk_access(const Walk *walk, UseKind kind, Node *address, int64_t size)
{
	walk_inside(walk, address);
	report(walk, kind, address, size, 0);
}

static void walk_operator(const Walk *walk, const Node *node)
{
	switch (node->op) {
	case OP_LOAD:
		walk_access(walk, USE_READ, node->kids[0], node->value);
		return;
	case OP_SIZED_LOAD:
		walk_access(walk, USE_READ, node->kids[0], node->size);
		walk_value(walk, node->kids[1]);
		return;
	case OP_ELEMENT:
		walk_inside(walk, node->kids[0]);
		walk_value(walk, node->kids[1]);
		walk_access(walk, USE_READ, node->kids[2], DESCRIPTOR_WORDS * node->kids[1]->size);
		return;
	default:
		break;
	}
	/* The distance from an address in another object, or from null, is the address itself in disguise. */
	bool is_harmless = node->op == OP_DIFFERENCE && is_inner_distance(walk->pointers, node);
	int followed_kids = is_harmless || is_comparison(node->op) ? 2 : is_address_step(node);
	for (int i = 0; i < followed_kids; i++)
		walk_inside(walk, node->kids[i]);
	for (int i = followed_kids; i < node->kid_count; i++)
		walk_value(walk, node->kids[i]);
}

static bool fits_variable(const Walk *walk, int variable, const Node *value)
{
	if (variable >= walk->pointers->variable_count ||
	    walk->pointers->procedure->variables.items[variable].size != pointer_size(walk->pointers->procedure))
		return false;
	const PointsTo *set = &walk->pointers->variables[variable];
	if (set->count < MAX_TARGETS)
		return true;
	PointsTo pointer = points_to(walk->pointers, value);
	for (int i = 0; i < pointer.count; i++)
		if (!has_target(set, pointer.targets[i]))
			return false;
	return true;
}

static void walk_call(const Walk *walk, const Statement *call)
{
	const Procedure *procedure = walk->pointers->procedure;
	/* The caller reads kept arguments back from memory. */
	bool is_plain = call->operands[0]->op == OP_PROCEDURE && call->kept_region == NONE;
	int64_t offset = 0;
	walk_value(walk, call->operands[0]);
	for (int i = 1; i < call->operand_count; i++) {
		Node *value = call->operands[i];
		ArgumentSet argument = argument_at(procedure, offset);
		if (is_plain && argument && value->size == pointer_size(procedure) && is_followed(walk, value)) {
			walk_inside(walk, value);
			report(walk, USE_ARGUMENT, value, NONE, argument);
		} else {
			walk_value(walk, value);
		}
		offset += value->size;
	}
}

void visit_pointer_uses(const Pointers *pointers, const Statement *statement, UseVisitor *visit, void *state)
{
	const Walk walk = {pointers, statement, visit, state};
	Node *const *operands = statement->operands;
	int addresses = 0;
	int64_t size = statement->kind == ST_STORE || statement->kind == ST_BLOCK_MOVE ? statement->number : NONE;
	switch (statement->kind) {
	case ST_ASSIGN:
		if (!fits_variable(&walk, statement->variable, operands[0]))
			break;
		walk_inside(&walk, operands[0]);
		return;
	case ST_STORE:
	case ST_SIZED_STORE:
		walk_access(&walk, USE_WRITE, operands[addresses++], size);
		break;
	case ST_BLOCK_MOVE:
	case ST_SIZED_MOVE:
		walk_access(&walk, USE_WRITE, operands[addresses++], size);
		walk_access(&walk, USE_READ, operands[addresses++], size);
		break;
	case ST_PROBE:
		walk_access(&walk, USE_READ, operands[addresses++], 1);
		break;
	case ST_RANGE_CHECK:
		walk_value(&walk, operands[0]);
		walk_access(&walk, USE_READ, operands[1], 2 * operands[0]->size);
		return;
	case ST_CALL:
		walk_call(&walk, statement);
		return;
	default:
		break;
	}
	for (int i = addresses; i < statement->operand_count; i++)
		walk_value(&walk, operands[i]);
}
