/* Case jumps. The table of csa is a default label, a lower bound, a range and a label for each value; that of csb is a
 * default label, a count, and pairs of a value and a label. A label of 0 traps. */
#include <errno.h>
#include <stdlib.h>

#include "cf/lift/lifter.h"

typedef struct Case {
	int64_t value;
	int64_t label; /* NONE for a trap */
	int position;  /* in the table: of equal values, the first counts */
} Case;

typedef VECTOR(Case) Cases;

typedef struct TableReader {
	Lifter *lifter;
	const LabelData *table;
	int next;
} TableReader;

static const char *const bad_table = "a case table cannot be read";

static const Argument *next_item(TableReader *reader)
{
	return reader->next < reader->table->items.count ? reader->table->items.items[reader->next++] : NULL;
}

static int64_t number_in(TableReader *reader, const Argument *item, int size)
{
	if (item && item->kind == ARG_CONSTANT && size == reader->lifter->word)
		return as_signed((uint64_t)item->value, size);
	if (item && (item->kind == ARG_INTEGER || item->kind == ARG_UNSIGNED) && item->value == size) {
		char *end = NULL;
		errno = 0;
		uint64_t bits = strtoull(item->text, &end, 10);
		if (!errno && !*end)
			return as_signed(bits, size);
	}
	give_up(reader->lifter, bad_table);
	return 0;
}

static int64_t read_number(TableReader *reader, int size)
{
	return number_in(reader, next_item(reader), size);
}

static int64_t read_label(TableReader *reader)
{
	const Argument *item = next_item(reader);
	if (item && item->kind == ARG_LABEL)
		return item->value;
	if (number_in(reader, item, reader->lifter->pointer) != 0)
		give_up(reader->lifter, bad_table);
	return NONE;
}

static Cases read_cases(TableReader *reader, Opcode opcode, int size)
{
	Lifter *lifter = reader->lifter;
	Cases cases = {0};
	uint64_t lower = opcode == EM_CSA ? (uint64_t)read_number(reader, size) : 0;
	uint64_t count = as_unsigned(read_number(reader, size), size);
	if (count > LARGEST_EXTENT)
		give_up(lifter, bad_table);
	for (uint64_t i = 0; i < count + (opcode == EM_CSA) && !lifter->obstacle; i++) {
		int64_t value = opcode == EM_CSA ? as_signed(lower + i, size) : read_number(reader, size);
		Case entry = {value, read_label(reader), cases.count};
		PUSH(lifter->scratch, cases, entry);
	}
	return cases;
}

static int compare_cases(const void *left, const void *right)
{
	const Case *a = left;
	const Case *b = right;
	if (a->value != b->value)
		return a->value < b->value ? -1 : 1;
	return a->position - b->position;
}

static void append_trap(Lifter *lifter, Block *block)
{
	Statement *trap = new_check(lifter->procedure, new_word(lifter->procedure, 1), TRAP_CASE);
	trap->source_line = lifter->source_line;
	append_statement(block, trap);
}

static Statement *new_removal_of_handler(Lifter *lifter)
{
	Statement *sig = new_statement(lifter->procedure, ST_OPAQUE, 1);
	sig->opcode = EM_SIG;
	sig->operands[0] = new_zero(lifter, lifter->pointer);
	sig->variable = add_variable(lifter->procedure, lifter->pointer);
	return sig;
}

/* The trap is fatal: the back ends stop the program if its handler returns. A trap with no handler does that too. */
static Block *new_trap_block(Lifter *lifter)
{
	Block *block = add_block(lifter, lifter->segment);
	append_trap(lifter, block);
	if (lifter->survey->world->installs_handler) {
		append_statement(block, new_removal_of_handler(lifter));
		append_trap(lifter, block);
	}
	end_with_stop(lifter->procedure, block);
	return block;
}

/* `known` tells where among the successors a label has been met before. */
static void add_successor(Lifter *lifter, Map *known, int64_t label)
{
	Blocks *successors = &lifter->block->successors;
	int index = map_get(known, (uint64_t)label);
	Block *target = NULL;
	if (index != NONE) {
		target = successors->items[index];
	} else {
		map_put(lifter->scratch, known, (uint64_t)label, successors->count);
		target = label == NONE ? new_trap_block(lifter) : branch_to(lifter, segment_at_label(lifter, label));
	}
	PUSH(&lifter->procedure->program->arena, *successors, target);
}

static void end_with_switch(Lifter *lifter, Node *value, int64_t default_label, Cases cases)
{
	Block *block = lifter->block;
	spill_all(lifter);
	emit_new(lifter, ST_SWITCH, value, NULL);

	Map known = {0};
	add_successor(lifter, &known, default_label);
	block->cases = NEW_ARRAY(&lifter->procedure->program->arena, int64_t, cases.count);
	if (cases.count)
		qsort(cases.items, (size_t)cases.count, sizeof(Case), compare_cases);
	for (int i = 0; i < cases.count; i++) {
		if (cases.items[i].label == default_label || (i && cases.items[i].value == cases.items[i - 1].value))
			continue;
		block->cases[block->successors.count - 1] = cases.items[i].value;
		add_successor(lifter, &known, cases.items[i].label);
	}
	lifter->block = NULL;
}

/* Each RETURN of Basic jumps through the same table of all GOSUBs. They share one switch, lest the edges grow with the
 * product. Returns whether that is there already; if not, it is to end the block at hand, on `*value`. */
static bool join_shared_switch(Lifter *lifter, int table, Opcode opcode, Node **value)
{
	Procedure *procedure = lifter->procedure;
	if (lifter->survey->label_data[table].case_jump_count < 2 || peek(lifter))
		return false;
	uint64_t key = (uint64_t)table << 16 | (uint64_t)opcode << 8 | (uint64_t)(*value)->size;
	int known = map_get(&lifter->shared_switches, key);
	Block *shared = known == NONE ? add_block(lifter, lifter->segment) : procedure->blocks.items[known];
	int variable = known == NONE ? add_variable(procedure, (*value)->size) : shared->last->operands[0]->id;
	map_put(lifter->scratch, &lifter->shared_switches, key, shared->index);
	emit_statement_in_order(lifter, new_assignment(procedure, variable, *value));
	end_with_jump(procedure, lifter->block, shared);
	lifter->block = known == NONE ? shared : NULL;
	lifter->state.line = NONE;
	*value = new_use(procedure, variable);
	return known != NONE;
}

void lift_case_jump(Lifter *lifter, Opcode opcode, int size)
{
	const Node *address = pop(lifter, lifter->pointer);
	Node *value = pop(lifter, size);
	if (address->op != OP_GLOBAL || address->value != 0 ||
	    lifter->survey->label_data[address->id].use != CASE_TABLE || size > 2 * lifter->word) {
		give_up(lifter, bad_table);
		return;
	}
	if (join_shared_switch(lifter, address->id, opcode, &value))
		return;
	TableReader reader = {lifter, &lifter->survey->label_data[address->id], 0};
	int64_t default_label = read_label(&reader);
	Cases cases = read_cases(&reader, opcode, size);
	if (!lifter->obstacle)
		end_with_switch(lifter, value, default_label, cases);
}
