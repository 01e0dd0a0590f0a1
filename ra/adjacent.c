/* A word that has just been stored is still in the accumulator, so a read that comes next needs no load. A step such as
 * `i = i + 1` is moved down to just before the statement that first reads its result. */
#include "ra/ra.h"

enum { MOST_STATEMENTS_PASSED = 8 };

static bool reads_result_of(const Statement *reader, const Statement *writer)
{
	return reader && writer && writer->variable != NONE && statement_uses(reader, writer->variable);
}

static bool is_free_to_move(const Procedure *procedure, const Statement *statement)
{
	return statement->kind == ST_ASSIGN && !is_undefining(statement) &&
	       !tree_reads_memory(statement->operands[0]) && !tree_may_trap(procedure, statement->operands[0]);
}

/* Whether the statement before has left an operand at hand: as its result, or as the pointer that it went through. */
static bool is_well_placed(const Statement *statement)
{
	const Statement *before = statement->previous;
	if (reads_result_of(statement, before))
		return true;
	if (before && before->kind == ST_STORE)
		return before->number == 1 && is_use_of(before->operands[0], statement->variable);
	const Node *load = before && before->kind == ST_ASSIGN ? before->operands[0] : NULL;
	if (load && load->op == OP_EXTEND)
		load = load->kids[0];
	return load && load->op == OP_LOAD && load->value == 1 && is_use_of(load->kids[0], statement->variable);
}

static bool may_pass(const Statement *mover, const Statement *other)
{
	return (other->kind == ST_ASSIGN || other->kind == ST_STORE) && other->variable != mover->variable &&
	       !reads_result_of(mover, other);
}

/* NULL if there is none within reach, or it is as well served already. */
static Statement *find_reader(const Statement *statement)
{
	Statement *reader = statement->next;
	for (int passed = 0; !reads_result_of(reader, statement); reader = reader->next)
		if (++passed > MOST_STATEMENTS_PASSED || !may_pass(statement, reader))
			return NULL;
	return reader == statement->next || reads_result_of(reader, reader->previous) ? NULL : reader;
}

void move_next_to_readers(Procedure *procedure, const Context *context)
{
	if (!context->machine->idioms[IDIOM_REGISTER_PAIRS])
		return;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT_BACKWARDS (statement, block) {
			if (!is_free_to_move(procedure, statement) || is_well_placed(statement))
				continue;
			Statement *reader = find_reader(statement);
			if (reader && rewrite(context, procedure, statement, "assignment moved to its reader", NULL)) {
				remove_statement(statement);
				insert_before(reader, statement);
			}
		}
}
