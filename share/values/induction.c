/* In SSA a basic induction variable is a cycle through a phi at the loop's header. It is followed backwards, from the
 * value that comes round to the phi, and the operands on the way make up the step. Where ways through the loop meet,
 * each must have added the same constant. */
#include "share/values/induction.h"

#include "share/algebra/traps.h"

enum { MAX_VERSIONS_FOLLOWED = 16 };

typedef struct Tracer {
	const Procedure *procedure;
	const Ssa *ssa;
	const Loop *loop;
	int phi;
	int versions_left;
	bool accepts_mask; /* until the first step or join is met */
} Tracer;

bool has_invariant_variables(const Ssa *ssa, const Loop *loop, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return tree->version != NONE && !is_defined_in(ssa, loop, tree->version);
	for (int k = 0; k < tree->kid_count; k++)
		if (!has_invariant_variables(ssa, loop, tree->kids[k]))
			return false;
	return tree->op != OP_UNDEFINED;
}

int header_phi(const Ssa *ssa, const Loop *loop, int variable)
{
	int version = version_before(ssa, variable, loop->header->first);
	return version != NONE && is_defined_in(ssa, loop, version) ? version : NONE;
}

static bool add_to_step(Induction *induction, const Node *node, const Node *operand, const Statement *statement)
{
	bool is_product = node->op == OP_MULTIPLY;
	if (is_product != induction->is_geometric && (induction->constant || induction->part_count))
		return false;
	induction->is_geometric = is_product;
	induction->is_pointer |= node->op == OP_OFFSET;
	if (operand->op == OP_CONSTANT && !is_product) {
		uint64_t amount = node->op == OP_SUBTRACT ? -(uint64_t)operand->value : (uint64_t)operand->value;
		induction->constant = as_signed((uint64_t)induction->constant + amount, node->size);
		return true;
	}
	if (induction->part_count == MAX_STEP_PARTS || operand->size != node->size)
		return false;
	induction->parts[induction->part_count++] =
	        (StepPart){operand, statement, node->op == OP_OFFSET ? OP_ADD : node->op};
	return true;
}

static bool trace_version(Tracer *tracer, int version, Induction *induction);

static bool trace_tree(Tracer *tracer, const Node *node, const Statement *statement, Induction *induction)
{
	if (node->op == OP_VARIABLE)
		return node->version != NONE && trace_version(tracer, node->version, induction);
	bool accepts_mask = tracer->accepts_mask;
	tracer->accepts_mask = false;
	if (accepts_mask && has_constant(node, OP_AND) && is_power_of_two((uint64_t)constant_of(node) + 1)) {
		induction->mask = (uint64_t)constant_of(node);
		return trace_tree(tracer, node->kids[0], statement, induction);
	}
	if (node->op != OP_ADD && node->op != OP_SUBTRACT && node->op != OP_OFFSET && node->op != OP_MULTIPLY)
		return false;

	int invariant =
	        is_commutative(node->op) && has_invariant_variables(tracer->ssa, tracer->loop, node->kids[0]) ? 0 : 1;
	induction->may_trap |= node_may_trap(tracer->procedure, node);
	return has_invariant_variables(tracer->ssa, tracer->loop, node->kids[invariant]) &&
	       add_to_step(induction, node, node->kids[invariant], statement) &&
	       trace_tree(tracer, node->kids[1 - invariant], statement, induction);
}

/* Follows each way from within the loop into a phi. */
static bool trace_ways(Tracer *tracer, const Version *phi, Induction *induction)
{
	Induction common = {0};
	bool is_first = true;
	tracer->accepts_mask = false;
	for (int p = 0; p < phi->block->predecessors.count; p++) {
		if (!loop_contains(tracer->loop, phi->block->predecessors.items[p]))
			continue;
		Induction way = {.is_pointer = common.is_pointer, .may_trap = common.may_trap};
		if (!trace_version(tracer, phi->incoming[p], &way) || way.part_count ||
		    (!is_first && way.constant != common.constant))
			return false;
		common = way;
		is_first = false;
	}
	int size = tracer->procedure->variables.items[phi->variable].size;
	induction->constant = as_signed((uint64_t)induction->constant + (uint64_t)common.constant, size);
	induction->is_pointer |= common.is_pointer;
	induction->may_trap |= common.may_trap;
	return !induction->is_geometric || !common.constant;
}

static bool trace_version(Tracer *tracer, int version, Induction *induction)
{
	if (version == tracer->phi)
		return true;
	const Version *definition = &tracer->ssa->all.items[version];
	if (tracer->versions_left-- <= 0 || !is_defined_in(tracer->ssa, tracer->loop, version))
		return false;
	if (definition->kind == VERSION_PHI)
		return !is_loop_header(definition->block) && trace_ways(tracer, definition, induction);
	const Statement *statement = definition->statement;
	return statement->kind == ST_ASSIGN && trace_tree(tracer, statement->operands[0], statement, induction);
}

bool find_induction(const Procedure *procedure, const Ssa *ssa, int phi, Induction *induction)
{
	const Version *version = &ssa->all.items[phi];
	const Loop *loop = version->block->loop;
	Tracer tracer = {procedure, ssa, loop, phi, MAX_VERSIONS_FOLLOWED, true};
	*induction = (Induction){.mask = UINT64_MAX};
	bool is_cycle = loop->latches.count == 1
	                        ? trace_version(&tracer, incoming_from(version, loop->latches.items[0]), induction)
	                        : trace_ways(&tracer, version, induction);
	return is_cycle && (induction->constant || induction->part_count);
}
