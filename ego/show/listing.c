/* The listing of each procedure: what is known of it as a whole, its loops, and then its blocks. */
#include "ca/lower/lower.h"
#include "ego/show/show.h"
#include "share/flow/liveness.h"
#include "share/ir/print.h"

/* NULL where it was not asked for. */
typedef struct Analyses {
	Block **post_dominators;
	const Liveness *liveness;
} Analyses;

static void show_blocks_of(const View *view, const char *title, const Loop *loop,
                           bool (*belongs)(const Loop *loop, const Block *block))
{
	buffer_print(view->out, "; %s", title);
	for (int i = 0; i < loop->blocks.count; i++)
		if (belongs(loop, loop->blocks.items[i]))
			buffer_print(view->out, " b%d", loop->blocks.items[i]->index);
}

static void show_loops(const View *view, const Flow *flow)
{
	for (int i = flow->loops.count - 1; i >= 0; i--) {
		const Loop *loop = flow->loops.items[i];
		buffer_print(view->out, "  loop b%d: depth %d", loop->header->index, loop->depth);
		if (loop->parent)
			buffer_print(view->out, ", in loop b%d", loop->parent->header->index);
		show_blocks_of(view, "blocks", loop, loop_contains);
		show_blocks_of(view, "firm", loop, is_firm);
		show_blocks_of(view, "strong", loop, is_strong);
		buffer_put_byte(view->out, '\n');
	}
	if (flow->is_irreducible)
		buffer_put_string(view->out, "  has a cycle with several entries\n");
}

static void show_block_flow(const View *view, const Block *block, const Block *post_dominator)
{
	buffer_put_string(view->out, block->predecessors.count ? "  from" : "  entry");
	FOR_EACH (Block *, predecessor, block->predecessors)
		buffer_print(view->out, " b%d", predecessor->index);
	if (block->dominator)
		buffer_print(view->out, "; dominator b%d", block->dominator->index);
	if (post_dominator)
		buffer_print(view->out, "; post-dominator b%d", post_dominator->index);
	if (block->loop)
		buffer_print(view->out, "; in loop b%d", block->loop->header->index);
}

static void show_live(const View *view, const char *where, const IntVector *variables)
{
	if (!variables->count)
		return;
	buffer_print(view->out, "    ; live %s:", where);
	for (int i = 0; i < variables->count; i++)
		buffer_print(view->out, " v%d", variables->items[i]);
	buffer_put_byte(view->out, '\n');
}

static void show_block(const View *view, const Procedure *procedure, const Block *block, const Analyses *analyses)
{
	buffer_print(view->out, "b%d:", block->index);
	if (analyses->post_dominators)
		show_block_flow(view, block, analyses->post_dominators[block->index]);
	buffer_put_byte(view->out, '\n');
	if (analyses->liveness)
		show_live(view, "in", &analyses->liveness->live_in[block->index]);
	if (view->parts & PART_CODE)
		print_block(view->out, procedure, block);
	if (analyses->liveness)
		show_live(view, "out", &analyses->liveness->live_out[block->index]);
}

static void show_statements(const View *view, Procedure *procedure)
{
	Analyses analyses = {0};
	const Flow *flow = analyse_flow(procedure, view->scratch);
	if (view->parts & PART_LIVE)
		analyses.liveness = analyse_liveness(procedure, view->scratch);
	if (view->parts & PART_FLOW) {
		analyses.post_dominators = find_post_dominators(procedure, flow, view->scratch);
		show_loops(view, flow);
	}
	FOR_EACH (Block *, block, procedure->blocks)
		show_block(view, procedure, block, &analyses);
}

static void show_lines(const View *view, const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++)
		show_line(view, &procedure->lines.items[i]);
}

/* Lowering makes objects for case tables and wide constants, which belong with the code. */
static void show_lowered(const View *view, Procedure *procedure)
{
	const Program *program = view->program;
	int first_new = program->objects.count;
	lower_procedure(procedure, view->effects, view->scratch);
	for (int i = first_new; i < program->objects.count; i++) {
		print_object_name(view->out, program, i);
		buffer_put_byte(view->out, '\n');
		for (int k = 0; k < program->objects.items[i].data.count; k++)
			show_line(view, &program->objects.items[i].data.items[k]);
	}
	show_lines(view, procedure);
}

static void show_procedure(const View *view, Procedure *procedure)
{
	buffer_print(view->out, "procedure %s\n", procedure->name);
	if (view->parts & PART_TABLES)
		show_frame(view, procedure);
	if (view->parts & PART_EFFECTS && view->effects)
		show_effects(view, procedure);
	if (procedure->form == BODY_LINES) {
		if (view->parts & (PART_CODE | PART_EM))
			show_lines(view, procedure);
		return;
	}
	if (view->parts & (PART_FLOW | PART_LIVE | PART_CODE))
		show_statements(view, procedure);
	if (view->parts & PART_EM)
		show_lowered(view, procedure);
}

void show_listing(const View *view)
{
	if (view->parts & PART_TABLES && !view->only)
		show_program_tables(view);
	const char *separator = "";
	FOR_EACH (Procedure *, procedure, view->program->procedures) {
		if (!is_shown(view, procedure))
			continue;
		buffer_put_string(view->out, separator);
		separator = "\n";
		set_fault_place(procedure->name);
		show_procedure(view, procedure);
		arena_release(view->scratch, (ArenaMark){0});
	}
	set_fault_place(NULL);
}
