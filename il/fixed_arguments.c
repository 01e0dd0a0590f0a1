/* Each use of a parameter is judged by the operator that takes it. Of one that is assigned only the tests count: it may
 * be the counter of a loop, which a constant start lets SR unroll. */
#include "il/fixed_arguments.h"

#include "share/base/integer.h"
#include "share/flow/flow.h"

typedef struct Weighing {
	const Procedure *procedure;
	const int *assignments; /* by variable */
	int64_t frequency;
	ArgumentGains *gains;
} Weighing;

/* A test against another constant is decided, and a product or a quotient may become shifts. */
static int saving_by_constant(const Machine *machine, const Node *parent, int kid)
{
	if (!parent || (is_comparison(parent->op) && is_fixed(parent->kids[1 - kid])))
		return time_cost(machine, COST_BRANCH) + time_cost(machine, COST_ADD);
	if (is_comparison(parent->op))
		return time_cost(machine, COST_BRANCH) / 2;
	if (parent->op == OP_MULTIPLY)
		return time_cost(machine, COST_MULTIPLY) / 2;
	if ((parent->op == OP_DIVIDE || parent->op == OP_REMAINDER) && kid == 1)
		return time_cost(machine, COST_DIVIDE) / 2;
	return time_cost(machine, COST_FRAME_READ) / 2;
}

static void weigh_uses(Weighing *weighing, const Node *node, const Node *parent, int kid, bool is_condition)
{
	for (int k = 0; k < node->kid_count; k++)
		weigh_uses(weighing, node->kids[k], node, k, false);
	bool is_tested = parent ? is_comparison(parent->op) : is_condition;
	if (node->op != OP_VARIABLE || (weighing->assignments[node->id] && !is_tested))
		return;
	const Machine *machine = machine_of(weighing->procedure);
	int64_t offset = weighing->procedure->variables.items[node->id].parameter, word = offset / machine->word_size;
	if (offset == NONE || word >= PARAMETER_WORDS_WEIGHED)
		return;
	if (parent || is_condition)
		weighing->gains->if_constant[word] += weighing->frequency * saving_by_constant(machine, parent, kid);
	weighing->gains->if_address[word] += weighing->frequency * time_cost(machine, COST_FRAME_READ) / 2;
}

static void weigh_parameters(const Procedure *procedure, ArgumentGains *gains, Arena *scratch)
{
	Weighing weighing = {procedure, count_assignments(procedure, scratch), .gains = gains};
	FOR_EACH (Block *, block, procedure->blocks) {
		weighing.frequency = smaller(block->frequency, INT32_MAX / FREQUENCY_UNIT);
		FOR_EACH_STATEMENT (statement, block)
			for (int i = 0; i < statement->operand_count; i++)
				weigh_uses(&weighing, statement->operands[i], NULL, 0,
				           statement->kind == ST_BRANCH || statement->kind == ST_SWITCH);
	}
	gains->is_filled = true;
}

int64_t gain_from_arguments(Call call, ArgumentGains *gains, Arena *scratch)
{
	int64_t gain = 0;
	for (int i = 1, word = 0; i < call.statement->operand_count && word < PARAMETER_WORDS_WEIGHED; i++) {
		const Node *argument = call.statement->operands[i];
		if (is_fixed(argument)) {
			if (!gains->is_filled)
				weigh_parameters(callee_of(call), gains, scratch);
			gain += argument->op == OP_CONSTANT ? gains->if_constant[word] : gains->if_address[word];
		}
		word += argument->size / word_size(call.caller);
	}
	return gain / FREQUENCY_UNIT;
}
