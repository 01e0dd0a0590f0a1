/* Where an instruction overwrites its left operand, `x = x op y` is that one instruction, provided that the back
 * end sees y, then x, the operator and the store in a row. A longer expression is computed in its register a step
 * at a time, which saves the last move: `x = (a + b) & c` becomes `x = a; x += b; x &= c`. */
#include "ca/lower/emitter.h"

/* The largest constant that one short instruction adds to a pointer register. */
enum { QUICK_STEP = 8 };

static bool is_accumulating(Op op)
{
	return op == OP_ADD || op == OP_AND || op == OP_OR || op == OP_XOR;
}

static bool is_shift(const Node *node)
{
	return has_constant(node, OP_SHIFT_RIGHT) || has_constant(node, OP_SHIFT_LEFT) ||
	       (has_constant(node, OP_MULTIPLY) && constant_of(node) > 0 &&
	        is_power_of_two((uint64_t)constant_of(node)));
}

/* A step that is written with the variable first, as it stands. */
static bool is_one_sided(const Emitter *emitter, const Node *node, int variable)
{
	if (node->op == OP_SUBTRACT && prefers(emitter, IDIOM_ARITHMETIC_IN_PLACE))
		return node->kids[1]->op == OP_VARIABLE && node->kids[1]->id != variable;
	return node->op == OP_NEGATE || node->op == OP_COMPLEMENT || is_shift(node);
}

static bool is_two_sided(const Emitter *emitter, const Node *node)
{
	const Machine *machine = emitter->machine;
	if (node->op == OP_MULTIPLY && prefers(emitter, IDIOM_ARITHMETIC_IN_PLACE))
		return node->kids[1]->op != OP_CONSTANT ||
		       !plan_multiply(machine, machine->goal, node->kids[1]->value, node->size).uses_shifts;
	return is_accumulating(node->op) || (node->op == OP_OFFSET && node->kids[1]->size == node->size);
}

/* Which kid the step is applied to, or NONE if the node is no step that the variable can take in place. */
static int accumulated_kid(const Emitter *emitter, const Node *node, int variable)
{
	if (is_one_sided(emitter, node, variable))
		return 0;
	if (!is_two_sided(emitter, node))
		return NONE;
	for (int k = 0; k < 2; k++)
		if (is_use_of(node->kids[k], variable))
			return k;
	bool is_in_left = count_uses(node->kids[0], variable);
	bool is_in_right = count_uses(node->kids[1], variable);
	if (is_in_left || is_in_right)
		return is_in_left && is_in_right ? NONE : is_in_right;
	return count_nodes(node->kids[1]) > count_nodes(node->kids[0]);
}

/* The back ends' patterns for an operator and a store to a register make a move too many. */
static void emit_unfused_assignment(Emitter *emitter, int variable, Node *value)
{
	emit_value(emitter, value);
	if (value->op == OP_OFFSET || value->op == OP_ADD || value->op == OP_SUBTRACT)
		emit_barrier(emitter);
	else
		protect_operands(emitter, variable, value);
	emit_variable_access(emitter, variable, true);
}

/* The variable already holds the kid. */
static void emit_step(Emitter *emitter, int variable, Node *node, int kid)
{
	node->kids[kid] = new_use(emitter->procedure, variable);
	if (node->op == OP_OFFSET && !is_in_register(emitter, node->kids[kid], CLASS_POINTER))
		node->op = OP_ADD;
	if (is_one_sided(emitter, node, variable) || (node->kids[1]->op == OP_CONSTANT && node->op != OP_MULTIPLY)) {
		emit_value(emitter, node);
	} else {
		emit_value(emitter, node->kids[1 - kid]);
		if (node->kids[1 - kid]->op == OP_CONSTANT)
			emit_barrier(emitter);
		emit_value(emitter, node->kids[kid]);
		emit_operator(emitter, node);
	}
	emit_variable_access(emitter, variable, true);
}

/* x - (a computed value) is shorter as x + -(that value). */
static void subtract_by_adding(Emitter *emitter, Node *node, int variable)
{
	if (node->op != OP_SUBTRACT || !is_computed(emitter, node->kids[1]) || !is_use_of(node->kids[0], variable))
		return;
	node->op = OP_ADD;
	node->kids[1] = new_unary(emitter->procedure, OP_NEGATE, DOMAIN_UNSIGNED, node->size, node->kids[1]);
}

/* Whether the address unit computes all of the value in one instruction, from registers. */
static bool is_one_address(const Emitter *emitter, const Node *value, int variable)
{
	if (!prefers(emitter, IDIOM_ADDRESS_ARITHMETIC) || (value->op != OP_ADD && value->op != OP_OFFSET))
		return false;
	const Node *left = value->kids[0];
	const Node *right = value->kids[1];
	if (is_index_scale(emitter->machine, right))
		return true;
	if (right->op == OP_CONSTANT && is_one_address(emitter, left, variable))
		return true;
	return is_in_register(emitter, left, CLASS_GENERAL) && left->id != variable && right->op == OP_CONSTANT;
}

/* (a + i) + 8 is one step, not two, where a is a global address. */
static Node *with_offset_in_symbol(Node *value)
{
	Node *inner = has_constant(value, OP_OFFSET) ? value->kids[0] : NULL;
	if (!inner || inner->op != OP_OFFSET || inner->kids[0]->op != OP_GLOBAL)
		return value;
	inner->kids[0]->value =
	        as_signed((uint64_t)inner->kids[0]->value + (uint64_t)value->kids[1]->value, value->size);
	return inner;
}

static void accumulate(Emitter *emitter, int variable, Node *value)
{
	value = with_offset_in_symbol(value);
	subtract_by_adding(emitter, value, variable);
	int kid = is_one_address(emitter, value, variable) ? NONE : accumulated_kid(emitter, value, variable);
	if (kid != NONE) {
		accumulate(emitter, variable, value->kids[kid]);
		emit_step(emitter, variable, value, kid);
	} else if (!is_use_of(value, variable)) {
		emit_unfused_assignment(emitter, variable, value);
	}
}

static void emit_pointer_assignment(Emitter *emitter, int variable, Node *value)
{
	bool is_step =
	        value->op == OP_OFFSET && is_use_of(value->kids[0], variable) && value->kids[1]->size == value->size;
	const Node *amount = value->kids[1];
	if (is_step && (amount->op == OP_CONSTANT ? amount->value >= -QUICK_STEP && amount->value <= QUICK_STEP
	                                          : !is_index_scale(emitter->machine, amount)))
		emit_step(emitter, variable, value, 0);
	else
		emit_unfused_assignment(emitter, variable, value);
}

static bool emit_count(Emitter *emitter, int variable, Node *value)
{
	bool is_step = opcode_for(emitter, value->op, value->domain) == EM_ADI && is_use_of(value->kids[0], variable) &&
	               (is_constant(value->kids[1], 1) || is_constant(value->kids[1], -1));
	if (!is_step && !is_constant(value, 0))
		return false;
	if (avoids_counting(emitter)) {
		emit_value(emitter, value);
		emit_barrier(emitter);
		emit_variable_access(emitter, variable, true);
	} else {
		Opcode opcode = !is_step ? EM_ZRL : value->kids[1]->value == 1 ? EM_INL : EM_DEL;
		emit_number(emitter, opcode, emitter->frame.slots[variable].offset);
		note_assignment(emitter, variable);
	}
	return true;
}

bool emit_variable_update(Emitter *emitter, int variable, Node *value)
{
	if (value->size != emitter->word)
		return false;
	if (emit_count(emitter, variable, value))
		return true;
	if (!emitter->machine->has_memory_operands || checks_overflow(emitter))
		return false;
	const Node target = {.op = OP_VARIABLE, .id = variable};
	if (is_in_register(emitter, &target, CLASS_POINTER)) {
		emit_pointer_assignment(emitter, variable, value);
		return true;
	}
	if (is_in_register(emitter, &target, CLASS_GENERAL) && !holds_stacked(emitter, value) &&
	    !tree_may_trap(emitter->procedure, value)) {
		accumulate(emitter, variable, value);
		return true;
	}
	subtract_by_adding(emitter, value, variable);
	int kid = accumulated_kid(emitter, value, variable);
	if (kid == NONE || !is_use_of(value->kids[kid], variable))
		return false;
	emit_step(emitter, variable, value, kid);
	return true;
}

bool emit_memory_update(Emitter *emitter, const Statement *store)
{
	Node *value = store->operands[1];
	if (!emitter->machine->has_memory_operands || !is_accumulating(value->op) ||
	    value->kids[1]->op == OP_CONSTANT || holds_stacked(emitter, value) ||
	    !are_independent(emitter->procedure, value->kids[0], value->kids[1]))
		return false;
	for (int k = 0; k < 2; k++)
		if (value->kids[k]->op == OP_LOAD && trees_alike(value->kids[k]->kids[0], store->operands[0])) {
			emit_pair(emitter, value->kids[1 - k], value->kids[k]);
			emit_operator(emitter, value);
			return true;
		}
	return false;
}
