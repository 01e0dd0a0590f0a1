/* An inlined body gets its arguments by assignment. Where one is an address, putting it in the variable's place
 * turns `*p` back into a slot of the frame and a static link into the frame itself; the slot can then become a
 * variable, which may hold another address. UD would find most of this, but only after IL has made its choices. */
#include "share/transform/cleanup.h"
#include "il/il.h"

enum { MOST_ROUNDS = 4 };

void clean_up(Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	focus_on(context->program, procedure);
	for (int round = 0; round < MOST_ROUNDS; round++) {
		spread_fixed_values(procedure, context);
		if (!promote_locals(procedure, context))
			break;
	}
	simplify_cfg(procedure, context);
	remove_dead_assignments(procedure, context);
	split_webs(procedure, context);
	forward_single_uses(procedure, context);
	focus_on(context->program, NULL);
	arena_release(context->scratch, mark);
}

void clean_up_marked(const bool *is_changed, const Context *context)
{
	FOR_EACH (Procedure *, procedure, context->program->procedures)
		if (is_changed[procedure->index])
			clean_up(procedure, context);
}
