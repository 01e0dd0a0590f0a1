/* Lowers the landings of share/ir/landing.h. A non-local jump restores only the frame and stack pointers, so:
 *
 * - the variables that are live across a landing are stored before it and loaded after it;
 * - the procedures that the jump abandons never restore the registers that they saved, so this one saves and restores
 *   them all for its own caller. mes 11 asks for that, but also denies it any register. Where the table counts the
 *   back end's registers exactly, unused slots claim those that no variable has, which gets them all saved too. */
#include "ca/lower/emitter.h"
#include "share/ir/landing.h"

/* A back end gives a register for the first of these scores, and prefers the second. */
enum { UNUSED_SLOT_SCORE = 3, VARIABLE_SCORE = 8, LARGEST_FLOAT = 8 };

/* The successor that a branch straight after the landing takes when a jump has come, or NONE if there is no such. */
static int side_of_jump(const Statement *landing, const Liveness *liveness)
{
	const Statement *branch = landing->next;
	if (is_setjmp(landing) || landing->variable == NONE || branch->kind != ST_BRANCH ||
	    is_live_out(liveness, landing->block, landing->variable))
		return NONE;
	const Node *test = branch->operands[0];
	if (is_use_of(test, landing->variable))
		return 0;
	if (!is_equality(test->op) || !is_use_of(test->kids[0], landing->variable) || !is_constant(test->kids[1], 0))
		return NONE;
	return test->op == OP_EQUAL;
}

/* The jump can then enter that successor itself, and the test is dropped. It leaves a branch on an undefined value,
 * which keeps the edge but goes to successor 1. Returns the first statement that the jump runs. */
static Statement *enter_directly(Procedure *procedure, Statement *landing, int side)
{
	Block *block = landing->block;
	Block *target = block->successors.items[side];
	Block *rest = block->successors.items[!side];
	Block *entry = new_block(procedure);
	end_with_jump(procedure, entry, target);
	end_with_branch(procedure, block, new_node(procedure, OP_UNDEFINED, word_size(procedure)), entry, rest);
	landing->variable = NONE;
	return entry->first;
}

static void save_variables(Procedure *procedure, Statement *landing, BitSet live, Statement *resumption)
{
	int region = NONE;
	FOR_EACH_MEMBER (variable, live) {
		region = region == NONE ? add_region(procedure, 0, 0) : region;
		int size = procedure->variables.items[variable].size;
		Node *home = new_address(procedure, OP_LOCAL, region, procedure->regions.items[region].high);
		procedure->regions.items[region].high += size;
		insert_before(landing, new_store(procedure, home, new_use(procedure, variable), size));
		insert_before(resumption, new_assignment(procedure, variable,
		                                         new_load(procedure, copy_tree(procedure, home), size)));
	}
}

void prepare_landings(Procedure *procedure, Arena *scratch)
{
	analyse_flow(procedure, scratch);
	const Liveness *liveness = analyse_liveness(procedure, scratch);
	Statements landings = find_landings(procedure, scratch);
	BitSet *live = NEW_ARRAY(scratch, BitSet, landings.count);
	int *sides = NEW_ARRAY(scratch, int, landings.count);
	for (int i = 0; i < landings.count; i++) {
		live[i] = live_across(liveness, landings.items[i], scratch);
		sides[i] = side_of_jump(landings.items[i], liveness);
	}
	for (int i = 0; i < landings.count; i++) {
		Statement *landing = landings.items[i];
		save_variables(procedure, landing, live[i],
		               sides[i] == NONE ? landing->next : enter_directly(procedure, landing, sides[i]));
	}
}

static void emit_setjmp(Emitter *emitter, const Statement *landing)
{
	Procedure *procedure = emitter->procedure;
	int label = new_label(emitter);
	int holder = add_rom(procedure->program, procedure->index, 1, (Argument[]){label_argument(label)});
	emit_data(emitter, EM_LAE, holder, 0);
	emit_number(emitter, EM_LOI, pointer_size(procedure));
	emit_arguments_and_call(emitter, landing, 1);
	emit_label(emitter, EM_LABEL, label);
	emit_number(emitter, EM_ASP, argument_bytes(landing) + pointer_size(procedure));
	if (landing->variable != NONE)
		emit_number(emitter, EM_LFR, procedure->variables.items[landing->variable].size);
}

static void fill_descriptor(Emitter *emitter, int index, int label)
{
	Program *program = emitter->procedure->program;
	Object *descriptor = &program->objects.items[index];
	REQUIRE(descriptor->owner == NONE && descriptor->data.count > 0);
	descriptor->owner = emitter->procedure->index;
	descriptor->data.items[0] = make_line(program, EM_CON, label_argument(label));
	PUSH(emitter->scratch, emitter->descriptors, index);
}

static void emit_goto_label(Emitter *emitter, const Statement *landing)
{
	if (is_idle_branch(landing->next)) {
		fill_descriptor(emitter, (int)landing->number, landing->block->successors.items[0]->index);
		return;
	}
	int label = new_label(emitter);
	fill_descriptor(emitter, (int)landing->number, label);
	if (landing->variable == NONE) {
		emit_label(emitter, EM_LABEL, label);
		return;
	}
	int join = new_label(emitter);
	emit_number(emitter, EM_LOC, 0);
	emit_label(emitter, EM_BRA, join);
	emit_label(emitter, EM_LABEL, label);
	emit_number(emitter, EM_LOC, 1);
	emit_label(emitter, EM_LABEL, join);
}

void emit_landing(Emitter *emitter, const Statement *landing)
{
	if (is_setjmp(landing))
		emit_setjmp(emitter, landing);
	else
		emit_goto_label(emitter, landing);
	forget_contents(emitter);
}

static bool is_return(const Statement *statement)
{
	return statement->kind == ST_RETURN;
}

bool claim_all_registers(Emitter *emitter)
{
	const Procedure *procedure = emitter->procedure;
	Frame *frame = &emitter->frame;
	if (!any_statement(procedure, is_return))
		return true;
	if (!prefers(emitter, IDIOM_EXACT_REGISTERS) || !frame->register_count || frame->decoy_count)
		return false;
	int claimed[CLASS_COUNT] = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		Slot *slot = &frame->slots[v];
		if (slot->is_used && slot->score) {
			slot->score += VARIABLE_SCORE;
			claimed[slot->register_class]++;
		}
	}
	for (RegisterClass register_class = 0; register_class < CLASS_COUNT; register_class++)
		for (int i = claimed[register_class]; i < emitter->machine->registers[register_class]; i++) {
			int size = register_class == CLASS_FLOAT     ? LARGEST_FLOAT
			           : register_class == CLASS_POINTER ? pointer_size(procedure)
			                                             : emitter->word;
			frame->size += size;
			emit_register_message(emitter, -frame->size, size, register_class, UNUSED_SLOT_SCORE);
		}
	return true;
}
