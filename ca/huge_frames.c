/* Where the stack is tiny, a frame that is larger than all of it overwrites whatever lies beneath. Such a program
 * may work by the luck of its layout, which optimizing changes. So that region becomes static data, if its procedure
 * is never active twice. */
#include "ca/ca.h"
#include "share/base/integer.h"
#include "share/ir/data.h"

typedef struct Move {
	int region;
	int object;
	int64_t low;
} Move;

static void move_address(Node **place, void *state)
{
	const Move *move = state;
	Node *node = *place;
	if (node->op == OP_LOCAL ? node->id != move->region : node->op != OP_FRAME || move->region != REGION_LOCALS)
		return;
	node->op = OP_GLOBAL;
	node->id = move->object;
	node->value = as_signed((uint64_t)node->value - (uint64_t)move->low, node->size);
}

static void find_parameter_access(Node **place, void *found)
{
	*(bool *)found |= (*place)->op == OP_ARGUMENTS;
}

/* A static link that only ever leads to locals may as well point into static data. */
static bool links_lead_only_to_locals(const Program *program)
{
	bool is_found = program->walks_frames;
	for (int p = 0; p < program->procedures.count && !is_found; p++) {
		is_found = program->procedures.items[p]->form == BODY_LINES;
		visit_nodes(program->procedures.items[p], find_parameter_access, &is_found);
	}
	return !is_found;
}

static bool is_kept_by_a_call(const Procedure *procedure, int region)
{
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			if (statement->kept_region == region)
				return true;
	return false;
}

static void move_region(Procedure *procedure, int index)
{
	Region *region = &procedure->regions.items[index];
	int64_t low = -round_up(-smaller(region->low, 0), word_size(procedure));
	Move move = {index, add_bss(procedure->program, "", region->high - low), low};
	visit_nodes(procedure, move_address, &move);
	*region = (Region){0};
}

static bool is_huge(const Procedure *procedure, int index)
{
	const Region *region = &procedure->regions.items[index];
	return region->high - region->low > machine_of(procedure)->stack_bytes;
}

void move_huge_frames(const Context *context)
{
	const Program *program = context->program;
	if (!context->machine->stack_bytes)
		return;
	bool can_move_linked = links_lead_only_to_locals(program);
	for (int p = 0; p < program->procedures.count; p++) {
		Procedure *procedure = program->procedures.items[p];
		if (procedure->form != BODY_STATEMENTS || context->effects->summaries[p].may_reenter)
			continue;
		for (int r = REGION_LOCALS; r < procedure->regions.count; r++)
			if (is_huge(procedure, r) && !has_dynamic_stack(procedure) &&
			    !is_kept_by_a_call(procedure, r) &&
			    (r != REGION_LOCALS || can_move_linked || !is_frame_pinned(procedure)) &&
			    rewrite(context, procedure, NULL, "frame made static", "it is larger than the stack"))
				move_region(procedure, r);
	}
}
