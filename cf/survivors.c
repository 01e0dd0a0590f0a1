/* What must survive a non-local jump. The source finds its locals as the jump left them, but a landing brings variables
 * back as they were when it first returned. The two agree unless a variable is live after the landing and assigned
 * on some path from it. Such a variable moves to the frame, which a landing exposes; all others may have registers. */
#include "cf/cf.h"
#include "share/base/integer.h"
#include "share/ir/landing.h"
#include "share/transform/cleanup.h"

typedef struct Demotion {
	Procedure *procedure;
	BitSet survivors;
	int64_t *offsets; /* by variable: its place among the locals */
} Demotion;

/* The lifter leaves the label's holder as the last argument, and in the procedure's ownership. */
static bool calls_setjmp(const Procedure *procedure, const Statement *statement)
{
	if (statement->kind != ST_CALL)
		return false;
	const Node *last = statement->operands[statement->operand_count - 1];
	return last->op == OP_GLOBAL && procedure->program->objects.items[last->id].owner == procedure->index;
}

static void note_assignments_from(const Statement *first, BitSet assigned, BitSet seen, Blocks *pending, Arena *scratch)
{
	for (const Statement *statement = first; statement; statement = statement->next)
		if (statement->variable != NONE)
			bitset_add(assigned, statement->variable);
	FOR_EACH (Block *, successor, first->block->successors) {
		if (!bitset_has(seen, successor->index))
			PUSH(scratch, *pending, successor);
		bitset_add(seen, successor->index);
	}
}

static BitSet assigned_after(const Procedure *procedure, const Statements *landings, Arena *scratch)
{
	BitSet assigned = new_bitset(scratch, procedure->variables.count);
	BitSet seen = new_bitset(scratch, procedure->blocks.count);
	Blocks pending = {0};
	FOR_EACH (const Statement *, landing, *landings)
		note_assignments_from(landing->next, assigned, seen, &pending, scratch);
	while (pending.count)
		note_assignments_from(POP(pending)->first, assigned, seen, &pending, scratch);
	return assigned;
}

static BitSet find_survivors(Analyses *analyses, const Procedure *procedure, Arena *scratch)
{
	const Liveness *liveness = get_liveness(analyses);
	Statements landings = find_landings(procedure, scratch);
	BitSet assigned = assigned_after(procedure, &landings, scratch);
	BitSet survivors = new_bitset(scratch, procedure->variables.count);
	FOR_EACH (const Statement *, landing, landings) {
		BitSet live = live_across(liveness, landing, scratch);
		FOR_EACH_MEMBER (variable, live)
			if (bitset_has(assigned, variable))
				bitset_add(survivors, variable);
	}
	return survivors;
}

static Node *home_of(const Demotion *demotion, int variable)
{
	return new_address(demotion->procedure, OP_LOCAL, REGION_LOCALS, demotion->offsets[variable]);
}

static Statement *store_to_home(const Demotion *demotion, int variable, int source)
{
	Node *value = new_use(demotion->procedure, source);
	return new_store(demotion->procedure, home_of(demotion, variable), value, value->size);
}

/* The one access of a volatile statement is its own, so it gets the survivors that it reads in temporaries. */
static void load_survivors(const Demotion *demotion, Statement *statement, Node **place)
{
	Node *node = *place;
	for (int k = 0; k < node->kid_count; k++)
		load_survivors(demotion, statement, &node->kids[k]);
	if (node->op != OP_VARIABLE || !bitset_has(demotion->survivors, node->id))
		return;
	*place = new_load(demotion->procedure, home_of(demotion, node->id), node->size);
	if (statement->is_volatile)
		move_to_temporary(demotion->procedure, place, statement);
}

static void demote(const Demotion *demotion)
{
	Procedure *procedure = demotion->procedure;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			for (int i = 0; i < statement->operand_count; i++)
				load_survivors(demotion, statement, &statement->operands[i]);
			int variable = statement->variable;
			if (variable == NONE || !bitset_has(demotion->survivors, variable))
				continue;
			statement->variable = add_variable(procedure, procedure->variables.items[variable].size);
			insert_after(statement, store_to_home(demotion, variable, statement->variable));
		}
	FOR_EACH_MEMBER (variable, demotion->survivors)
		if (procedure->variables.items[variable].parameter != NONE)
			insert_before(procedure->blocks.items[0]->first, store_to_home(demotion, variable, variable));
}

static void move_survivors(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	Demotion demotion = {procedure, find_survivors(analyses, procedure, context->scratch),
	                     NEW_ARRAY(context->scratch, int64_t, procedure->variables.count)};
	Region *locals = &procedure->regions.items[REGION_LOCALS];
	FOR_EACH_MEMBER (variable, demotion.survivors) {
		locals->low = -round_up(-locals->low, word_size(procedure)) - procedure->variables.items[variable].size;
		demotion.offsets[variable] = locals->low;
	}
	demote(&demotion);
	report_change(analyses, CHANGED_STATEMENTS);
}

/* C's front end gives such a procedure no register messages, and a landing would hide which slots need none. */
static void turn_calls_into_landings(Procedure *procedure, const Context *context)
{
	Statements calls = {0};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (calls_setjmp(procedure, statement))
				PUSH(context->scratch, calls, statement);
	if (!calls.count)
		return;
	promote_locals(procedure, context);
	Analyses *analyses = open_analyses(procedure, context);
	FOR_EACH (Statement *, call, calls) {
		call->kind = ST_OPAQUE;
		call->opcode = EM_GTO;
		call->number = NONE;
		call->operand_count--;
	}
	report_change(analyses, CHANGED_STATEMENTS);
}

bool keep_survivors_in_memory(const Context *context)
{
	Program *program = context->program;
	bool has_changed = false;
	FOR_EACH (Procedure *, procedure, program->procedures) {
		ArenaMark mark = arena_mark(context->scratch);
		turn_calls_into_landings(procedure, context);
		if (has_landing(procedure)) {
			move_survivors(procedure, context);
			has_changed = true;
		}
		arena_release(context->scratch, mark);
	}
	/* Only the holders of setjmp's labels are still owned by procedures that have been lifted. */
	for (int i = 0; i < program->objects.count; i++) {
		Object *object = &program->objects.items[i];
		if (object->owner != NONE && program->procedures.items[object->owner]->form == BODY_STATEMENTS)
			remove_label_data(object);
	}
	return has_changed;
}
