/* Where the stack is tiny, a frame that is larger than all of it overwrites whatever lies beneath. Such a program
 * may work by the luck of its layout, which optimizing changes. So that region becomes static data, if its procedure
 * is never active twice. */
#include "ca/ca.h"
#include "share/transform/static_region.h"

typedef struct Move {
	Procedure *procedure;
	int region;
	StaticRegion home;
} Move;

static void move_address(Node **place, void *state)
{
	const Move *move = state;
	const Node *node = *place;
	if (node->op == OP_LOCAL ? node->id == move->region : node->op == OP_FRAME && move->region == REGION_LOCALS)
		*place = static_region_address(move->procedure, move->home, node->value);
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
	Move move = {procedure, index, add_static_region(procedure->program, "", region->low, region->high)};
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
