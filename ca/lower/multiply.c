/* Multiplication by a constant, as cost/selection.h plans it: by shifts and additions, or by the instruction. */
#include "ca/lower/emitter.h"

void emit_negation(Emitter *emitter, Domain domain, int size)
{
	if (opcode_for(emitter, OP_NEGATE, domain) == EM_NGI) {
		emit_number(emitter, EM_NGI, size);
	} else {
		emit_number(emitter, EM_COM, size);
		emit_constant(emitter, 1, size);
		emit_number(emitter, EM_ADU, size);
	}
}

static void emit_shift_left(Emitter *emitter, int count, int size)
{
	emit_shift(emitter, plain_shift(EM_SLI, size, count));
}

/* Whether fetching the operand again is no worse than keeping a copy on the stack. That is pushed and popped. */
static bool is_read_again(const Emitter *emitter, const Node *operand)
{
	const Machine *machine = emitter->machine;
	if (operand->op == OP_LOAD)
		return operand->kids[0]->op == OP_GLOBAL && !machine->registers[CLASS_GENERAL];
	return operand->op == OP_VARIABLE && !emitter->stacked[operand->id] &&
	       (machine->registers[CLASS_GENERAL] ||
	        time_cost(machine, COST_FRAME_READ) <= 2 * time_cost(machine, COST_ARGUMENT));
}

/* For a left operand that is computed. By sbi the back end may subtract the other way round, and negate. */
static Opcode subtraction(const Emitter *emitter, int size)
{
	return size == emitter->word && prefers(emitter, IDIOM_ADDRESS_ARITHMETIC)
	               ? EM_SBS
	               : opcode_for(emitter, OP_SUBTRACT, DOMAIN_UNSIGNED);
}

/* The sum so far is on top of a copy of the operand, which is to be taken from it. */
static void subtract_copy(Emitter *emitter, int size)
{
	bool is_exchange_a_call = size > emitter->word && !emitter->machine->registers[CLASS_GENERAL];
	if (!is_exchange_a_call)
		emit_number(emitter, EM_EXG, size);
	emit_number(emitter, subtraction(emitter, size), size);
	if (is_exchange_a_call)
		emit_negation(emitter, DOMAIN_UNSIGNED, size);
}

/* By Horner's rule. A variable is read again for each digit; any other operand is duplicated beforehand. */
static void emit_shifts_and_adds(Emitter *emitter, Node *operand, const MultiplyPlan *plan)
{
	int size = operand->size;
	bool reads_again = is_read_again(emitter, operand);
	bool starts_as_address =
	        plan->digit_count > 1 && size == emitter->word && prefers(emitter, IDIOM_ADDRESS_ARITHMETIC) &&
	        !plan->digits[0].is_negative && !plan->digits[1].is_negative &&
	        INT64_C(1) << (plan->digits[0].power - plan->digits[1].power) <= emitter->machine->index_scale_limit;
	emit_value(emitter, operand);
	for (int i = 1; i < plan->digit_count && !reads_again; i++)
		emit_number(emitter, EM_DUP, size);
	if (plan->digits[0].is_negative)
		emit_negation(emitter, DOMAIN_UNSIGNED, size);
	if (starts_as_address) {
		if (reads_again)
			emit_value(emitter, operand);
		emit_shift_left(emitter, plan->digits[0].power - plan->digits[1].power, size);
		emit_number(emitter, EM_ADS, size);
	}
	for (int i = starts_as_address ? 2 : 1; i < plan->digit_count; i++) {
		emit_shift_left(emitter, plan->digits[i - 1].power - plan->digits[i].power, size);
		if (reads_again)
			emit_value(emitter, operand);
		if (!plan->digits[i].is_negative)
			emit_number(emitter, opcode_for(emitter, OP_ADD, DOMAIN_UNSIGNED), size);
		else if (reads_again)
			emit_number(emitter, subtraction(emitter, size), size);
		else
			subtract_copy(emitter, size);
	}
	emit_shift_left(emitter, plan->digits[plan->digit_count - 1].power, size);
}

/* `(x >> 16 & 255) * 4` is `x >> 14 & 1020`, which saves a shift where no addressing mode scales an index. */
static bool emit_scaled_field(Emitter *emitter, Node *node)
{
	Node *field = node->kids[0];
	int64_t factor = node->kids[1]->value;
	if (emitter->machine->index_scale_limit > 1 || !emitter->procedure->is_allocated ||
	    node->size != emitter->word || factor <= 1 || !is_power_of_two((uint64_t)factor) ||
	    node_may_trap(emitter->procedure, node) || !has_constant(field, OP_AND))
		return false;
	Node *shift = field->kids[0];
	int64_t mask = field->kids[1]->value, scale = trailing_zeros((uint64_t)factor);
	if (!shifts_by_constant(shift, OP_SHIFT_RIGHT) || constant_of(shift) < scale || mask <= 0 ||
	    mask > signed_max(node->size) / factor || !is_small_constant(emitter->machine, mask * factor))
		return false;
	Opcode opcode = opcode_for(emitter, shift->op, shift->domain);
	const Machine *machine = emitter->machine;
	int64_t count = shift->kids[1]->value;
	if (count > scale && shift_cost(machine, machine->goal, opcode, node->size, count - scale) >
	                             shift_cost(machine, machine->goal, opcode, node->size, count))
		return false;
	shift->kids[1]->value -= scale;
	field->kids[1]->value *= factor;
	field->kids[0] = count == scale ? shift->kids[0] : shift;
	emit_value(emitter, field);
	return true;
}

void emit_constant_multiply(Emitter *emitter, Node *node)
{
	const Machine *machine = emitter->machine;
	if (emit_scaled_field(emitter, node))
		return;
	/* At -O1 em_opt makes shifts of a product of words, so -O2 can afford them too. */
	bool is_as_at_first_level = !emitter->procedure->is_allocated && node->size == emitter->word;
	Sites site = is_as_at_first_level ? sites_for(machine->goal) : emitter->site;
	MultiplyPlan plan = weigh_multiply(machine, site, node->kids[1]->value, node->size);
	if (plan.uses_shifts && !node_may_trap(emitter->procedure, node)) {
		emit_shifts_and_adds(emitter, node->kids[0], &plan);
		return;
	}
	emit_pair(emitter, node->kids[0], node->kids[1]);
	if (has_byte_multiply(machine)) {
		/* The routine goes through the bits of the operand on top. em_opt2 must not expand it. */
		emit_barrier(emitter);
		emit_number(emitter, is_byte_factor(machine, node->kids[1]->value, node->size) ? EM_MLI : EM_MLU,
		            node->size);
		return;
	}
	/* em_opt2 would expand it after all. */
	if (plan.digit_count <= machine->multiply_steps)
		emit_number(emitter, EM_EXG, node->size);
	emit_operator(emitter, node);
}
