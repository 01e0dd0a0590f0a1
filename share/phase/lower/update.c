/* Where an instruction overwrites its left operand, `x = x op y` is that one instruction, provided that the back
 * end sees y, then x, the operator and the store in a row. A longer expression is computed in its register a step
 * at a time, which saves the last move: `x = (a + b) & c` becomes `x = a; x += b; x &= c`. */
#include "share/analysis/stacked.h"
#include "share/base/integer.h"
#include "share/phase/lower/emitter.h"

static bool is_accumulating(Op op)
{
	return op == OP_ADD || op == OP_AND || op == OP_OR || op == OP_XOR;
}

static bool is_plain_sum(const Emitter *emitter, const Node *node)
{
	return node->op == OP_OFFSET && node->kids[1]->op != OP_CONSTANT && node->kids[1]->size == node->size &&
	       !emitter->machine->registers[CLASS_POINTER];
}

static bool is_step_by_constant(const Node *node)
{
	if (node->kid_count != 2 || node->kids[1]->op != OP_CONSTANT)
		return node->op == OP_NEGATE || node->op == OP_COMPLEMENT;
	int64_t amount = node->kids[1]->value;
	return node->op == OP_SHIFT_RIGHT || node->op == OP_SHIFT_LEFT ||
	       (node->op == OP_MULTIPLY && amount > 0 && is_power_of_two((uint64_t)amount));
}

/* Which kid the step is applied to, or NONE if the node is no step that a register can take in place. */
static int accumulated_kid(const Emitter *emitter, const Node *node, int variable)
{
	if (is_step_by_constant(node))
		return 0;
	if (!is_accumulating(node->op) && !is_plain_sum(emitter, node))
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

static void emit_assignment(Emitter *emitter, int variable, Node *value)
{
	emit_value(emitter, value);
	emit_variable_access(emitter, variable, true);
}

/* The variable already holds the kid. */
static void emit_step(Emitter *emitter, int variable, Node *node, int kid)
{
	node->kids[kid] = new_use(emitter->procedure, variable);
	if (is_step_by_constant(node) || node->kids[1]->op == OP_CONSTANT) {
		emit_assignment(emitter, variable, node);
		return;
	}
	emit_pair(emitter, node->kids[1 - kid], node->kids[kid]);
	emit_number(emitter, node->op == OP_OFFSET ? EM_ADI : opcode_for(emitter, node), node->size);
	emit_variable_access(emitter, variable, true);
}

static void accumulate(Emitter *emitter, int variable, Node *value)
{
	int kid = accumulated_kid(emitter, value, variable);
	if (kid != NONE) {
		accumulate(emitter, variable, value->kids[kid]);
		emit_step(emitter, variable, value, kid);
	} else if (!is_use_of(value, variable)) {
		emit_assignment(emitter, variable, value);
	}
}

static bool emit_count(Emitter *emitter, int variable, const Node *value)
{
	int64_t offset = emitter->frame.slots[variable].offset;
	if (is_constant(value, 0)) {
		emit_number(emitter, EM_ZRL, offset);
		return true;
	}
	if (opcode_for(emitter, value) != EM_ADI || !is_use_of(value->kids[0], variable) ||
	    !(is_constant(value->kids[1], 1) || is_constant(value->kids[1], -1)))
		return false;
	emit_number(emitter, value->kids[1]->value == 1 ? EM_INL : EM_DEL, offset);
	return true;
}

bool emit_variable_update(Emitter *emitter, int variable, Node *value)
{
	if (value->size != emitter->word)
		return false;
	if (emit_count(emitter, variable, value))
		return true;
	int kid = accumulated_kid(emitter, value, variable);
	if (!emitter->machine->has_memory_operands || emitter->machine->on_overflow != REACTION_NONE || kid == NONE)
		return false;
	const Variable *target = &emitter->procedure->variables.items[variable];
	if (is_use_of(value->kids[kid], variable))
		emit_step(emitter, variable, value, kid);
	else if (target->score && target->register_class == CLASS_GENERAL &&
	         !holds_stacked_result(emitter->stacked, value) && !tree_may_trap(emitter->procedure, value))
		accumulate(emitter, variable, value);
	else
		return false;
	return true;
}

bool emit_memory_update(Emitter *emitter, const Statement *store)
{
	Node *value = store->operands[1];
	if (!emitter->machine->has_memory_operands || !is_accumulating(value->op) ||
	    value->kids[1]->op == OP_CONSTANT || holds_stacked_result(emitter->stacked, value) ||
	    !are_independent(emitter->procedure, value->kids[0], value->kids[1]))
		return false;
	for (int k = 0; k < 2; k++)
		if (value->kids[k]->op == OP_LOAD && trees_alike(value->kids[k]->kids[0], store->operands[0])) {
			emit_pair(emitter, value->kids[1 - k], value->kids[k]);
			emit_number(emitter, opcode_for(emitter, value), value->size);
			return true;
		}
	return false;
}
