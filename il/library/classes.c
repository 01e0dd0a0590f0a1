/* The macros of <ctype.h> look a character up in a table of 257 bytes. For size, a routine works out the few classes
 * that the program asks for. */
#include "il/library/replace.h"
#include "share/algebra/simplify.h"

enum { TABLE_BYTES = 257 };
/* Bits of an entry. Punctuation is what is left when letters and digits have been tested for. */
enum { ALL_CLASSES = 0x7f, PUNCTUATION = 0x10, LETTERS_AND_DIGITS = 0x07 };
/* In instructions. */
enum { CLASS_SIZE = 7, ROUTINE_SIZE = 6 };

typedef struct Lookups {
	int table;
	int count;
	int masked;           /* those of them of which only some bits are looked at */
	int classes;          /* these bits */
	Procedure *procedure; /* these three while the lookups become calls */
	Statement *statement;
	int routine;
} Lookups;

static bool is_lookup(const Lookups *lookups, const Node *node)
{
	if (node->op != OP_LOAD || node->value != 1)
		return false;
	const Node *base = node->kids[0];
	while (base->op == OP_OFFSET)
		base = base->kids[0];
	return base->op == OP_GLOBAL && base->id == lookups->table;
}

static void count_lookup(Node **place, void *state)
{
	Lookups *lookups = state;
	const Node *node = *place;
	lookups->count += is_lookup(lookups, node);
	if (has_constant(node, OP_AND) &&
	    is_lookup(lookups, node->kids[0]->op == OP_EXTEND ? node->kids[0]->kids[0] : node->kids[0])) {
		lookups->masked++;
		lookups->classes |= (int)(constant_of(node) & ALL_CLASSES);
	}
}

/* The table starts with the entry for EOF. */
static Node *character_at(Procedure *procedure, Node *address)
{
	if (address->op == OP_GLOBAL)
		return new_word(procedure, address->value - 1);
	Node *step = build_resized(procedure, DOMAIN_SIGNED, address->kids[1], word_size(procedure));
	return build(procedure, OP_ADD, step, character_at(procedure, address->kids[0]));
}

static void call_for_lookup(Node **place, void *state)
{
	Lookups *lookups = state;
	Procedure *procedure = lookups->procedure;
	if (!is_lookup(lookups, *place))
		return;
	Statement *call = new_statement(procedure, ST_CALL, 2);
	call->operands[0] = new_address(procedure, OP_PROCEDURE, lookups->routine, 0);
	call->operands[1] = character_at(procedure, (*place)->kids[0]);
	call->variable = add_variable(procedure, word_size(procedure));
	insert_before(lookups->statement, call);
	*place = new_use(procedure, call->variable);
}

static bool is_smaller(const Link *link, const Lookups *lookups)
{
	const Machine *machine = link->context->machine;
	int tests = 0;
	for (int classes = lookups->classes | (lookups->classes & PUNCTUATION ? LETTERS_AND_DIGITS : 0); classes;
	     classes /= 2)
		tests += classes % 2;
	int call = size_cost(machine, COST_CALL) + size_cost(machine, COST_ARGUMENT);
	return (ROUTINE_SIZE + tests * CLASS_SIZE) * instruction_bytes(link) + lookups->count * call < TABLE_BYTES;
}

void replace_class_table(Link *link)
{
	Program *program = link->program;
	const Need *table = find_need(link, "__ctype");
	if (!table || program->goal != GOAL_SIZE || what_keeps(link, PART_CLASSES, table->name))
		return;
	Lookups lookups = {.table = table->object};
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (goal_of_procedure(procedure) == GOAL_SIZE)
			visit_nodes(procedure, count_lookup, &lookups);
	if (lookups.masked != lookups.count)
		lookups.classes = ALL_CLASSES;
	if (lookups.count != link->object_mentions[table->object] || !is_smaller(link, &lookups) ||
	    !may_replace(link, "table of classes replaced", 0))
		return;

	give_setting(link->importer, "setting_classes", lookups.classes);
	lookups.routine = import_routine(link->importer, "character_classes")->index;
	FOR_EACH (Procedure *, procedure, program->procedures) {
		lookups.procedure = procedure;
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block) {
				lookups.statement = statement;
				visit_operands(statement, call_for_lookup, &lookups);
			}
	}
}
