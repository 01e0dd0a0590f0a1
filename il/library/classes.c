/* The macros of <ctype.h> look a character up in a table of 257 bytes. For size, a routine works out the few classes
 * that the program asks for. */
#include "il/library/plans.h"
#include "share/algebra/simplify.h"
#include "share/cost/heat.h"

enum { TABLE_BYTES = 257, ALL_CLASSES = 0x7f, PUNCTUATION = 0x10, PUNCTUATION_NEEDS = 0x07 };
/* In instructions. */
enum { CLASS_SIZE = 7, ROUTINE_SIZE = 6 };

typedef struct Lookups {
	int table;
	int count;
	int masked;
	int classes;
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
	if (node->op == OP_AND && node->kids[1]->op == OP_CONSTANT &&
	    is_lookup(lookups, node->kids[0]->op == OP_EXTEND ? node->kids[0]->kids[0] : node->kids[0])) {
		lookups->masked++;
		lookups->classes |= (int)(node->kids[1]->value & ALL_CLASSES);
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

static bool is_smaller(const Machine *machine, const Lookups *lookups)
{
	int tests = 0;
	for (int classes = lookups->classes | (lookups->classes & PUNCTUATION ? PUNCTUATION_NEEDS : 0); classes;
	     classes /= 2)
		tests += classes % 2;
	int call = size_cost(machine, COST_CALL) + size_cost(machine, COST_ARGUMENT);
	return (ROUTINE_SIZE + tests * CLASS_SIZE) * instruction_bytes(machine) + lookups->count * call < TABLE_BYTES;
}

void replace_class_table(Link *link)
{
	Program *program = link->program;
	const Need *table = need_of(link, "__ctype");
	if (!table || program->goal != GOAL_SIZE || find_keeper(link, FACILITY_CLASSES, table->name))
		return;
	Lookups lookups = {.table = table->object};
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (goal_of_procedure(procedure) == GOAL_SIZE)
			visit_nodes(procedure, count_lookup, &lookups);
	if (lookups.masked != lookups.count)
		lookups.classes = ALL_CLASSES;
	if (lookups.count != link->object_mentions[table->object] || !is_smaller(&program->machine, &lookups) ||
	    !may_replace(link, "table of classes replaced", 0))
		return;

	give_setting(link->importer, "setting_classes", lookups.classes);
	lookups.routine = import_routine(link->importer, "character_classes")->index;
	for (int i = 0; i < program->procedures.count; i++) {
		Procedure *procedure = lookups.procedure = program->procedures.items[i];
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block) {
				lookups.statement = statement;
				visit_operands(statement, call_for_lookup, &lookups);
			}
	}
}
