/* Descriptors, file names and strings lose their last use in any phase, so they are swept up at the very end.
 * Data with a name is IL's concern. */
#include "ca/ca.h"

typedef struct Sweep {
	const Program *program;
	Arena *scratch;
	bool *is_needed; /* by leader */
	int *next_in_piece;
	IntVector pending;
} Sweep;

static void need(Sweep *sweep, int object)
{
	int leader = sweep->program->objects.items[object].leader;
	if (!sweep->is_needed[leader])
		PUSH(sweep->scratch, sweep->pending, leader);
	sweep->is_needed[leader] = true;
}

static void need_named_in(Sweep *sweep, const Line *lines, int count)
{
	for (int i = 0; i < count; i++)
		for (int a = 0; a < lines[i].argument_count; a++)
			if (lines[i].arguments[a].kind == ARG_DATA)
				need(sweep, lines[i].arguments[a].symbol);
}

static void need_roots(Sweep *sweep)
{
	const Program *program = sweep->program;
	for (int o = 0; o < program->objects.count; o++) {
		const Object *object = &program->objects.items[o];
		if (!object->is_removed && !is_anonymous(object))
			need(sweep, o);
		if (object->leader != o) {
			sweep->next_in_piece[o] = sweep->next_in_piece[object->leader];
			sweep->next_in_piece[object->leader] = o;
		}
	}
	for (int p = 0; p < program->procedures.count; p++)
		if (program->procedures.items[p]->form == BODY_LINES)
			need_named_in(sweep, program->procedures.items[p]->lines.items,
			              program->procedures.items[p]->lines.count);
	for (int m = 0; m < program->messages.count; m++)
		need_named_in(sweep, &program->messages.items[m].line, 1);
}

void drop_unused_constants(const Context *context)
{
	Program *program = context->program;
	Sweep sweep = {.program = program, .scratch = context->scratch};
	sweep.is_needed = NEW_ARRAY(context->scratch, bool, program->objects.count);
	sweep.next_in_piece = new_indexes(context->scratch, program->objects.count);
	need_roots(&sweep);
	while (sweep.pending.count)
		for (int o = POP(sweep.pending); o != NONE; o = sweep.next_in_piece[o])
			need_named_in(&sweep, program->objects.items[o].data.items,
			              program->objects.items[o].data.count);
	for (int o = 0; o < program->objects.count; o++)
		program->objects.items[o].is_removed |= !sweep.is_needed[program->objects.items[o].leader];
}
