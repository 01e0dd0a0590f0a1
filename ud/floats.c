/* Folds floating-point operations on constants, where the result is exact: see algebra/dyadic.h. Constants meet when
 * calls are inlined, and Basic converts every integer that it is given at run time. EM has no instruction for a
 * floating constant, so one is a load from rom. */
#include <string.h>

#include "share/algebra/dyadic.h"
#include "share/ir/data.h"
#include "ud/ud.h"

enum { MOST_COPIES_FOLLOWED = 4 };

/* The tree that gave a variable its value. */
static const Node *source_of(const Round *round, const Node *tree)
{
	for (int i = 0; i < MOST_COPIES_FOLLOWED && assigned_tree(round->ssa, tree); i++)
		tree = assigned_tree(round->ssa, tree);
	return tree;
}

static bool read_float(const Round *round, const Node *operand, Dyadic *value)
{
	const Node *tree = source_of(round, operand);
	if (is_primitive(tree, EM_ZRF))
		return dyadic_from_integer(0, value);
	if (tree->op != OP_LOAD || tree->kids[0]->op != OP_GLOBAL || tree->kids[0]->value != 0)
		return false;
	const Object *object = &round->procedure->program->objects.items[tree->kids[0]->id];
	if (!object->is_defined || object->is_volatile || !is_read_only(object) ||
	    !object->data.items[0].argument_count)
		return false;
	const Argument *item = &object->data.items[0].arguments[0];
	return item->kind == ARG_FLOAT && item->value == tree->value && parse_dyadic(item->text, value);
}

static Node *load_float(Procedure *procedure, Dyadic value, int size)
{
	Program *program = procedure->program;
	Argument *item = NEW(&program->arena, Argument);
	*item = (Argument){.kind = ARG_FLOAT, .value = size, .text = print_dyadic(&program->arena, value)};
	item->length = (int)strlen(item->text);
	int index = add_object(program, "");
	Object *object = &program->objects.items[index];
	PUSH(&program->arena, object->data, ((Line){.opcode = EM_ROM, .argument_count = 1, .arguments = item}));
	object->size = lay_out_data(program, &object->data);
	object->is_defined = true;
	return new_load(procedure, new_address(procedure, OP_GLOBAL, index, 0), size);
}

static bool convert_integer(const Round *round, const Node *conversion, Dyadic *result)
{
	const Node *operand = conversion->kids[0];
	return operand->op == OP_CONSTANT && conversion->value >= word_size(round->procedure) &&
	       (conversion->opcode == EM_CIF || operand->value >= 0) && dyadic_from_integer(operand->value, result);
}

static bool compute_float(const Round *round, const Node *node, Dyadic *result)
{
	static const Dyadic minus_one = {-1, 0};
	if (node->opcode == EM_CIF || node->opcode == EM_CUF)
		return convert_integer(round, node, result);
	Dyadic a = {0}, b = {0};
	if (!read_float(round, node->kids[0], &a) || (node->kid_count > 1 && !read_float(round, node->kids[1], &b)))
		return false;
	switch (node->opcode) {
	case EM_CFF:
		*result = a;
		return true;
	case EM_NGF:
		return multiply_dyadics(a, minus_one, result);
	case EM_ADF:
		return add_dyadics(a, b, result);
	case EM_SBF:
		return add_dyadics(a, (Dyadic){-b.mantissa, b.exponent}, result);
	case EM_MLF:
		return multiply_dyadics(a, b, result);
	case EM_DVF:
		return divide_dyadics(a, b, result);
	default:
		return false;
	}
}

static bool compute_integer(const Round *round, const Node *node, int64_t *result)
{
	Dyadic a = {0}, b = {0};
	if (!read_float(round, node->kids[0], &a))
		return false;
	if (node->opcode == EM_CMF && read_float(round, node->kids[1], &b)) {
		*result = compare_dyadics(a, b);
		return true;
	}
	return (node->opcode == EM_CFI || node->opcode == EM_CFU) && node->id == node->size &&
	       is_integer_size(round->procedure, node->size) && dyadic_to_integer(a, result) &&
	       *result <= signed_max(node->size) && *result >= (node->opcode == EM_CFU ? 0 : -signed_max(node->size));
}

static bool fold_float(Round *round, Statement *statement, Node **place)
{
	const Node *node = *place;
	if (!node->kid_count)
		return false;
	Dyadic value = {0};
	int64_t integer = 0;
	bool is_float = compute_float(round, node, &value);
	if ((!is_float && !compute_integer(round, node, &integer)) || !may_change(round, statement, "float folded"))
		return false;
	*place = is_float ? load_float(round->procedure, value, node->size)
	                  : new_constant(round->procedure, integer, node->size);
	return true;
}

void fold_floats(Round *round)
{
	if (round->context->machine->idioms[IDIOM_BINARY_FLOATS])
		apply_to_nodes(round, OP_BIT(OP_PRIMITIVE), fold_float);
}
