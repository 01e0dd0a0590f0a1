/* Values that lay on the stack for a moment, and that lifting has given a region of the frame. Such a region is filled
 * from its lowest address up before anything reads it. So if the stores are of constants, and only loads name it
 * otherwise, it always holds the same. */
#include "cf/cf.h"
#include "share/cost/stack_limits.h"
#include "share/ir/data.h"

typedef struct Filling {
	Statements stores; /* of one word each, in order */
	bool is_variable;
	int object; /* that takes its place, or NONE */
} Filling;

static void note_addresses(Filling *fillings, const Node *node)
{
	if (node->op == OP_LOCAL)
		fillings[node->id].is_variable = true;
	for (int i = 0; i < node->kid_count; i++)
		if (node->op != OP_LOAD || node->kids[i]->op != OP_LOCAL)
			note_addresses(fillings, node->kids[i]);
}

static bool fills_next_word(const Procedure *procedure, const Filling *fillings, const Statement *statement)
{
	if (statement->kind != ST_STORE || statement->operands[0]->op != OP_LOCAL)
		return false;
	const Node *address = statement->operands[0];
	return statement->operands[1]->op == OP_CONSTANT && statement->number == word_size(procedure) &&
	       address->value == statement->number * fillings[address->id].stores.count;
}

/* By region. */
static Filling *find_fillings(const Procedure *procedure, Arena *scratch)
{
	Filling *fillings = NEW_ARRAY(scratch, Filling, procedure->regions.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (fills_next_word(procedure, fillings, statement)) {
				PUSH(scratch, fillings[statement->operands[0]->id].stores, statement);
				continue;
			}
			for (int i = 0; i < statement->operand_count; i++)
				note_addresses(fillings, statement->operands[i]);
			if (statement->kept_region != NONE)
				fillings[statement->kept_region].is_variable = true;
		}
	for (int r = 0; r < procedure->regions.count; r++) {
		const Region *region = &procedure->regions.items[r];
		fillings[r].object = NONE;
		fillings[r].is_variable |= r <= REGION_LOCALS || region->low != 0 || region->high == 0 ||
		                           region->high != (int64_t)fillings[r].stores.count * word_size(procedure);
	}
	return fillings;
}

bool outgrows_stack(const Procedure *procedure, Arena *scratch)
{
	if (procedure->regions.count == REGION_LOCALS + 1)
		return false;
	const Filling *fillings = find_fillings(procedure, scratch);
	int64_t bytes = 0;
	for (int r = REGION_LOCALS + 1; r < procedure->regions.count; r++)
		if (fillings[r].is_variable)
			bytes += procedure->regions.items[r].high - procedure->regions.items[r].low;
	return bytes > allowed_growth(procedure, false);
}

static int move_to_rom(Program *program, const Statements *stores)
{
	Argument *words = NEW_ARRAY(&program->arena, Argument, stores->count);
	for (int i = 0; i < stores->count; i++) {
		words[i] = (Argument){.kind = ARG_CONSTANT, .value = stores->items[i]->operands[1]->value};
		remove_statement(stores->items[i]);
	}
	int index = add_object(program, "");
	Object *object = &program->objects.items[index];
	PUSH(&program->arena, object->data, ((Line){EM_ROM, stores->count, words, 0}));
	object->is_defined = true;
	object->size = lay_out_data(program, &object->data);
	return index;
}

static void redirect_to_rom(Node **place, void *fillings)
{
	Node *node = *place;
	int object = node->op == OP_LOCAL ? ((const Filling *)fillings)[node->id].object : NONE;
	if (object != NONE) {
		node->op = OP_GLOBAL;
		node->id = object;
	}
}

void make_constant_regions_rom(Procedure *procedure, const Context *context, void *unused)
{
	(void)unused;
	if (procedure->regions.count == REGION_LOCALS + 1)
		return;
	Filling *fillings = find_fillings(procedure, context->scratch);
	for (int r = 0; r < procedure->regions.count; r++)
		if (!fillings[r].is_variable &&
		    rewrite(context, procedure, fillings[r].stores.items[0], "constant made rom", NULL))
			fillings[r].object = move_to_rom(procedure->program, &fillings[r].stores);
	visit_nodes(procedure, redirect_to_rom, fillings);
}
