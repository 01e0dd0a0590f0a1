/* Instructions that compute a value from values. Integer work on one word or two becomes the operators of trees; all
 * else stays an instruction, as a primitive whose operands and result the instruction table describes. */
#include <string.h>

#include "cf/lift/lifter.h"
#include "share/algebra/traps.h"

typedef struct Operator {
	Op op; /* OP_CONSTANT where the instruction has none */
	Domain domain;
} Operator;

static const Operator operators[OPCODE_COUNT] = {
        [EM_ADI] = {OP_ADD, DOMAIN_SIGNED},         [EM_ADU] = {OP_ADD, DOMAIN_UNSIGNED},
        [EM_SBI] = {OP_SUBTRACT, DOMAIN_SIGNED},    [EM_SBU] = {OP_SUBTRACT, DOMAIN_UNSIGNED},
        [EM_MLI] = {OP_MULTIPLY, DOMAIN_SIGNED},    [EM_MLU] = {OP_MULTIPLY, DOMAIN_UNSIGNED},
        [EM_DVI] = {OP_DIVIDE, DOMAIN_SIGNED},      [EM_DVU] = {OP_DIVIDE, DOMAIN_UNSIGNED},
        [EM_RMI] = {OP_REMAINDER, DOMAIN_SIGNED},   [EM_RMU] = {OP_REMAINDER, DOMAIN_UNSIGNED},
        [EM_SLI] = {OP_SHIFT_LEFT, DOMAIN_SIGNED},  [EM_SLU] = {OP_SHIFT_LEFT, DOMAIN_UNSIGNED},
        [EM_SRI] = {OP_SHIFT_RIGHT, DOMAIN_SIGNED}, [EM_SRU] = {OP_SHIFT_RIGHT, DOMAIN_UNSIGNED},
        [EM_NGI] = {OP_NEGATE, DOMAIN_SIGNED},      [EM_COM] = {OP_COMPLEMENT, DOMAIN_UNSIGNED},
        [EM_AND] = {OP_AND, DOMAIN_UNSIGNED},       [EM_IOR] = {OP_OR, DOMAIN_UNSIGNED},
        [EM_XOR] = {OP_XOR, DOMAIN_UNSIGNED},       [EM_ADS] = {OP_OFFSET, DOMAIN_UNSIGNED},
        [EM_SBS] = {OP_DIFFERENCE, DOMAIN_UNSIGNED}};

static const Op relations[OPCODE_COUNT] = {
        [EM_TEQ] = OP_EQUAL,         [EM_ZEQ] = OP_EQUAL,        [EM_BEQ] = OP_EQUAL,      [EM_TNE] = OP_NOT_EQUAL,
        [EM_ZNE] = OP_NOT_EQUAL,     [EM_BNE] = OP_NOT_EQUAL,    [EM_TLT] = OP_LESS,       [EM_ZLT] = OP_LESS,
        [EM_BLT] = OP_LESS,          [EM_TLE] = OP_LESS_EQUAL,   [EM_ZLE] = OP_LESS_EQUAL, [EM_BLE] = OP_LESS_EQUAL,
        [EM_TGT] = OP_GREATER,       [EM_ZGT] = OP_GREATER,      [EM_BGT] = OP_GREATER,    [EM_TGE] = OP_GREATER_EQUAL,
        [EM_ZGE] = OP_GREATER_EQUAL, [EM_BGE] = OP_GREATER_EQUAL};

/* Pops the operands that the instruction table lists. */
static Node *pop_operation(Lifter *lifter, Op op, Opcode opcode, int size)
{
	const Instruction *instruction = &instructions[opcode];
	int result_size = (int)stack_bytes(instruction->pushes, size, lifter->word, lifter->pointer);
	Node *node = new_node(lifter->procedure, op, result_size);
	node->kid_count = (int)strlen(instruction->pops);
	for (int i = node->kid_count - 1; i >= 0; i--)
		node->kids[i] = pop(lifter, (int)slot_bytes(instruction->pops[i], size, lifter->word, lifter->pointer));
	return node;
}

static void push_primitive(Lifter *lifter, Opcode opcode, int size)
{
	Node *node = pop_operation(lifter, OP_PRIMITIVE, opcode, size);
	node->opcode = opcode;
	node->value = size;
	push(lifter, node);
}

static void push_operator(Lifter *lifter, Opcode opcode, int size)
{
	Operator chosen = operators[opcode];
	if (!is_integer_size(lifter->procedure, size)) {
		push_primitive(lifter, opcode, size);
		return;
	}
	Node *node = pop_operation(lifter, chosen.op, opcode, size);
	node->domain = chosen.domain;
	if (has_constant(node, OP_OFFSET) && is_bare_address(node->kids[0]))
		node = add_offset(lifter, node->kids[0], node->kids[1]->value);
	push(lifter, node);
}

void step_top(Lifter *lifter, Op op)
{
	Node *value = pop(lifter, lifter->word);
	push(lifter,
	     new_binary(lifter->procedure, op, DOMAIN_SIGNED, lifter->word, value, new_word(lifter->procedure, 1)));
}

/* Whether the tree is a three-way comparison that, with this test of its result, is one comparison of its operands. */
static bool is_fusable(const Lifter *lifter, const Node *tree, Op relation)
{
	if (tree->op != OP_PRIMITIVE || tree->kid_count != 2 ||
	    !is_integer_size(lifter->procedure, tree->kids[0]->size))
		return false;
	if (tree->opcode == EM_CMS)
		return is_equality(relation);
	return tree->opcode == EM_CMI || tree->opcode == EM_CMU || tree->opcode == EM_CMP;
}

/* Where the branch decides how cmf orders a NaN, it could not be inverted. With the operands turned round, the NaN is
 * greater, as it is for every other use of cmf. */
static bool takes_nan_for_less(const Lifter *lifter, Opcode branch, const Node *tested)
{
	return machine_of(lifter->procedure)->idioms[IDIOM_NAN_BY_BRANCH] && (branch == EM_ZGE || branch == EM_ZGT) &&
	       is_primitive(tested, EM_CMF) && !tree_may_trap(lifter->procedure, tested);
}

Node *pop_condition(Lifter *lifter, Opcode opcode)
{
	Procedure *procedure = lifter->procedure;
	Op relation = relations[opcode];
	bool has_two = instructions[opcode].pops[1] != '\0';
	Node *right = has_two ? pop(lifter, lifter->word) : new_word(procedure, 0);
	Node *left = pop(lifter, lifter->word);
	if (!has_two && is_fusable(lifter, left, relation)) {
		Domain domain = left->opcode == EM_CMI   ? DOMAIN_SIGNED
		                : left->opcode == EM_CMP ? DOMAIN_POINTER
		                                         : DOMAIN_UNSIGNED;
		return new_binary(procedure, relation, domain, lifter->word, left->kids[0], left->kids[1]);
	}
	if (!has_two && is_comparison(left->op) && is_equality(relation)) {
		if (relation == OP_EQUAL)
			left->op = negated_comparison(left->op);
		return left;
	}
	if (takes_nan_for_less(lifter, opcode, left)) {
		Node *first = left->kids[0];
		left->kids[0] = left->kids[1];
		left->kids[1] = first;
		relation = swapped_comparison(relation);
	}
	return new_binary(procedure, relation, DOMAIN_SIGNED, lifter->word, left, right);
}

static Node *extend(Lifter *lifter, Node *value, Domain domain, int from, int to)
{
	if (value->op == OP_CONSTANT && to == lifter->word)
		return new_word(lifter->procedure, as_signed((uint64_t)value->value, from));
	return new_extension(lifter->procedure, domain, to, value, from);
}

/* NULL where the back ends differ, or a machine may check that the value fits. */
static Node *convert_integer(Lifter *lifter, Opcode opcode, Node *value, int from, int to)
{
	bool is_checked = opcode == EM_CII || opcode == EM_CUI;
	if (!is_integer_size(lifter->procedure, to) || from > 2 * lifter->word ||
	    (from < lifter->word && opcode != EM_CII))
		return NULL;
	if (from < to)
		return extend(lifter, value, opcode == EM_CII ? DOMAIN_SIGNED : DOMAIN_UNSIGNED, from, to);
	if (from == to)
		return opcode == EM_CUI ? NULL : value;
	return is_checked ? NULL : new_unary(lifter->procedure, OP_TRUNCATE, DOMAIN_UNSIGNED, to, value);
}

static int pop_conversion_size(Lifter *lifter)
{
	int64_t size = pop_constant(lifter);
	return size == 1 || size == 2 ? (int)size : checked_size(lifter, size);
}

static void push_conversion(Lifter *lifter, Opcode opcode)
{
	int to = pop_conversion_size(lifter);
	int from = pop_conversion_size(lifter);
	Node *value = pop(lifter, (int)round_up(from, lifter->word));
	bool is_between_integers = opcode == EM_CII || opcode == EM_CIU || opcode == EM_CUI || opcode == EM_CUU;
	Node *node = is_between_integers ? convert_integer(lifter, opcode, value, from, to) : NULL;
	if (!node) {
		node = new_unary(lifter->procedure, OP_PRIMITIVE, DOMAIN_UNSIGNED, (int)round_up(to, lifter->word),
		                 value);
		node->opcode = opcode;
		node->value = from;
		node->id = to;
	}
	push(lifter, node);
}

bool lift_operator(Lifter *lifter, const Line *line, int64_t size)
{
	Opcode opcode = line->opcode;
	switch (opcode) {
	case EM_LOC:
	case EM_LDC:
		push(lifter, new_constant(lifter->procedure, size, opcode == EM_LOC ? lifter->word : 2 * lifter->word));
		return true;
	case EM_ZER:
		push(lifter, new_zero(lifter, checked_size(lifter, size)));
		return true;
	case EM_INC:
	case EM_DEC:
		step_top(lifter, opcode == EM_INC ? OP_ADD : OP_SUBTRACT);
		return true;
	case EM_CMP:
		push_primitive(lifter, opcode, 0);
		return true;
		/* clang-format off */
	case EM_TEQ: case EM_TNE: case EM_TLT: case EM_TLE: case EM_TGT: case EM_TGE:
		push(lifter, pop_condition(lifter, opcode));
		return true;
	case EM_CII: case EM_CIU: case EM_CUI: case EM_CUU: case EM_CIF: case EM_CUF: case EM_CFI: case EM_CFU:
	case EM_CFF:
		push_conversion(lifter, opcode);
		return true;
	case EM_ADF: case EM_SBF: case EM_MLF: case EM_DVF: case EM_NGF: case EM_FEF: case EM_FIF: case EM_ZRF:
	case EM_CMF: case EM_CMI: case EM_CMU: case EM_CMS: case EM_ROL: case EM_ROR: case EM_INN: case EM_SET:
		/* clang-format on */
		push_primitive(lifter, opcode, checked_size(lifter, size));
		return true;
	default:
		if (operators[opcode].op == OP_CONSTANT)
			return false;
		push_operator(lifter, opcode, checked_size(lifter, size));
		return true;
	}
}
