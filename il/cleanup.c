/* An inlined body gets its arguments by assignment. Where one is an address, putting it in the variable's place
 * turns `*p` back into a slot of the frame and a static link into the frame itself; the slot can then become a
 * variable, which may hold another address. UD would find most of this, but only after IL has made its choices. */
#include "share/transform/cleanup.h"
#include "il/il.h"
#include "share/algebra/simplify.h"
#include "share/transform/calls.h"

enum { MOST_ROUNDS = 4 };

typedef struct Spreading {
	Procedure *procedure;
	const Node **values; /* by variable */
	bool has_replaced;
} Spreading;

static void replace_use(Node **place, void *state)
{
	Spreading *spreading = state;
	if ((*place)->op != OP_VARIABLE || !spreading->values[(*place)->id])
		return;
	*place = copy_tree(spreading->procedure, spreading->values[(*place)->id]);
	spreading->has_replaced = true;
}

static void spread_into(Spreading *spreading, Statement *statement)
{
	spreading->has_replaced = false;
	visit_operands(statement, replace_use, spreading);
	if (spreading->has_replaced)
		simplify_operands(spreading->procedure, statement);
}

/* Where the one assignment does not come first, the variable is undefined, and its value is as good as any. */
bool spread_fixed_values(Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	const int *assignments = count_assignments(procedure, context->scratch);
	const int *reads = count_reads(procedure, context->scratch);
	Spreading spreading = {procedure, NEW_ARRAY(context->scratch, const Node *, procedure->variables.count), false};
	bool is_changed = false;
	for (int i = 0; i < procedure->blocks.count; i++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[i]) {
			if (is_changed)
				spread_into(&spreading, statement);
			int variable = statement->variable;
			if (statement->kind != ST_ASSIGN || !is_fixed(statement->operands[0]) ||
			    assignments[variable] != 1 || !reads[variable] ||
			    procedure->variables.items[variable].parameter != NONE ||
			    !rewrite(context, procedure, statement, "fixed value spread", NULL))
				continue;
			spreading.values[variable] = statement->operands[0];
			is_changed = true;
		}
	arena_release(context->scratch, mark);
	return is_changed;
}

void settle(Procedure *procedure, const Context *context)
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
