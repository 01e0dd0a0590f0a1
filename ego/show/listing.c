/* The listing of each procedure: what is known of it as a whole, its loops, and then its blocks. */
#include "ca/lower/lower.h"
#include "ego/show/show.h"
#include "share/flow/liveness.h"
#include "share/ir/print.h"

static void show_blocks_of(const View *view, const char *title, const Loop *loop,
                           bool (*belongs)(const Loop *loop, const Block *block))
{
	buffer_print(view->out, "; %s", title);
	FOR_EACH (const Block *, block, loop->blocks)
		if (belongs(loop, block))
			buffer_print(view->out, " b%d", block->index);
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
	FOR_EACH (int, variable, *variables)
		buffer_print(view->out, " v%d", variable);
	buffer_put_byte(view->out, '\n');
}

static void show_statements(const View *view, Procedure *procedure)
{
	const Flow *flow = analyse_flow(procedure, view->scratch);
	const Liveness *liveness = view->parts & PART_LIVE ? analyse_liveness(procedure, view->scratch) : NULL;
	Block **post_dominators = view->parts & PART_FLOW ? find_post_dominators(procedure, flow, view->scratch) : NULL;
	if (view->parts & PART_FLOW)
		show_loops(view, flow);
	FOR_EACH (const Block *, block, procedure->blocks) {
		buffer_print(view->out, "b%d:", block->index);
		if (post_dominators)
			show_block_flow(view, block, post_dominators[block->index]);
		buffer_put_byte(view->out, '\n');
		if (liveness)
			show_live(view, "in", &liveness->live_in[block->index]);
		if (view->parts & PART_CODE)
			print_block(view->out, procedure, block);
		if (liveness)
			show_live(view, "out", &liveness->live_out[block->index]);
	}
}

/* Lowering makes objects for case tables and wide constants, which belong with the code. */
static void show_lowered(const View *view, Procedure *procedure)
{
	const Program *program = view->program;
	int first_new = program->objects.count;
	lower_procedure(procedure, view->effects, &(LineBuffers){.arena = view->scratch}, view->scratch);
	for (int i = first_new; i < program->objects.count; i++) {
		print_object_name(view->out, program, i);
		buffer_put_byte(view->out, '\n');
		show_lines(view, program->objects.items[i].data);
	}
	show_lines(view, procedure->lines);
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
			show_lines(view, procedure->lines);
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
