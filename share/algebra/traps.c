/* Each operator's reaction to an error is read from the machine's table; a tree's is the worst of its operators'. */
#include "share/algebra/traps.h"

#include "share/em/instruction.h"

static bool is_harmless_divisor(const Node *division)
{
	const Node *divisor = division->kids[1];
	return divisor->op == OP_CONSTANT && divisor->value != 0 &&
	       (divisor->value != -1 || division->domain != DOMAIN_SIGNED);
}

static Reaction primitive_reaction(const Machine *machine, const Node *node)
{
	switch (node->opcode) {
	case EM_INN:
	case EM_SET:
		return machine->on_set_bound;
	case EM_CII:
	case EM_CUI:
	case EM_CFI:
	case EM_CFU:
	case EM_ADI:
	case EM_SBI:
	case EM_MLI:
	case EM_NGI:
	case EM_SLI:
		return machine->on_overflow;
	case EM_DVI:
	case EM_DVU:
	case EM_RMI:
	case EM_RMU:
		return machine->on_divide_by_zero;
	default:
		return REACTION_NONE;
	}
}

static inline Reaction node_reaction(const Machine *machine, const Node *node)
{
	switch (node->op) {
	case OP_DIVIDE:
	case OP_REMAINDER:
		return is_harmless_divisor(node) ? REACTION_NONE : machine->on_divide_by_zero;
	case OP_ELEMENT:
		return machine->on_array_bound;
	case OP_PRIMITIVE:
		return primitive_reaction(machine, node);
	default:
		return node->domain == DOMAIN_SIGNED && can_overflow(node->op) ? machine->on_overflow : REACTION_NONE;
	}
}

static Reaction worse_reaction(Reaction a, Reaction b)
{
	if (a == REACTION_TRAP || b == REACTION_TRAP || a == REACTION_UNKNOWN || b == REACTION_UNKNOWN)
		return REACTION_TRAP;
	return a == REACTION_NONE ? b : a;
}

static Reaction worst_reaction(const Machine *machine, Node *const *trees, int count, Reaction so_far)
{
	for (int i = 0; i < count; i++) {
		const Node *tree = trees[i];
		if (!tree->kid_count)
			continue;
		Reaction own = node_reaction(machine, tree);
		so_far = worst_reaction(machine, tree->kids, tree->kid_count,
		                        own == REACTION_NONE ? so_far : worse_reaction(so_far, own));
	}
	return so_far;
}

bool node_may_trap(const Procedure *procedure, const Node *node)
{
	return node_reaction(machine_of(procedure), node) != REACTION_NONE;
}

bool tree_may_trap(const Procedure *procedure, const Node *tree)
{
	return tree->kid_count &&
	       (node_may_trap(procedure, tree) ||
	        worst_reaction(machine_of(procedure), tree->kids, tree->kid_count, REACTION_NONE) != REACTION_NONE);
}

Reaction operands_reaction(const Procedure *procedure, const Statement *statement, Reaction so_far)
{
	return worst_reaction(machine_of(procedure), statement->operands, statement->operand_count, so_far);
}

static bool is_valid_address(const Procedure *procedure, const Node *address, int64_t size)
{
	if (address->op == OP_GLOBAL) {
		const Object *object = &procedure->program->objects.items[address->id];
		int64_t known_size = object->is_defined ? object->size : word_size(procedure);
		return !object->is_volatile && address->value >= 0 && address->value <= known_size - size;
	}
	if (address->op != OP_LOCAL)
		return false;
	const Region *region = &procedure->regions.items[address->id];
	int64_t high = address->id == REGION_PARAMETERS ? procedure->declared_parameters : region->high;
	return address->value >= region->low && address->value <= high - size;
}

bool is_safe_anywhere(const Procedure *procedure, const Node *tree)
{
	if (tree->op == OP_LOAD)
		return is_valid_address(procedure, tree->kids[0], tree->value);
	if (tree->op == OP_SIZED_LOAD || (tree->op == OP_PRIMITIVE && has_trait(tree->opcode, TAKES_FLOAT)) ||
	    node_may_trap(procedure, tree))
		return false;
	if (tree->op == OP_ELEMENT && !is_valid_address(procedure, tree->kids[2], 3 * tree->kids[1]->size))
		return false;
	for (int i = 0; i < tree->kid_count; i++)
		if (!is_safe_anywhere(procedure, tree->kids[i]))
			return false;
	return true;
}

bool operands_may_trap(const Procedure *procedure, const Statement *statement)
{
	return operands_reaction(procedure, statement, REACTION_NONE) != REACTION_NONE;
}

bool are_independent(const Procedure *procedure, const Node *a, const Node *b)
{
	if (tree_may_trap(procedure, a))
		return !tree_may_trap(procedure, b) && !tree_reads_memory(b);
	return !tree_may_trap(procedure, b) || !tree_reads_memory(a);
}
