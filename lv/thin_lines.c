/* Thins out lin and fil, so that every trap still finds the line and the file that it would have.
 *
 * A setting goes if it puts there what is there already, or if nothing can look before the next. For time, a check
 * first takes the value along to set it only when it traps, so that it no longer counts as looking; and a setting that
 * only some paths need then sinks to those. For size neither pays, as one setting serves many checks. */
#include "lv/line_flow.h"
#include "lv/lv.h"

typedef bool Step(const Cells *cells, Body *body);

static const char *const repeated[] = {"repeated line removed", "repeated file removed"};
static const char *const unseen[] = {"unseen line removed", "unseen file removed"};
static const char *const folded[] = {"line folded into check", "file folded into check"};
static const char *const unfolded[] = {"check's line removed", "check's file removed"};

static bool in_every_body(const Cells *cells, Step *step)
{
	bool has_changed = false;
	for (int i = 0; i < cells->context->program->procedures.count; i++)
		if (cells->bodies[i].flow)
			has_changed |= step(cells, &cells->bodies[i]);
	return has_changed;
}

/* `known` is what the cell holds before the statement. Returns whether it changed anything. */
typedef bool Rule(const Cells *cells, Procedure *procedure, Statement *statement, Value known);

static bool apply_where_known(const Cells *cells, const Body *body, Rule *rule)
{
	bool has_changed = false;
	FOR_EACH (const Block *, block, body->procedure->blocks) {
		Content content = body->contents[block->index];
		FOR_EACH_STATEMENT (statement, block) {
			Value known = known_value(body, content);
			content = content_after(content, action_of(cells, body->procedure, statement));
			has_changed |= known >= 0 && rule(cells, body->procedure, statement, known);
		}
	}
	return has_changed;
}

static bool remove_repeat(const Cells *cells, Procedure *procedure, Statement *statement, Value known)
{
	if (known == value_set_by(cells, statement) &&
	    rewrite(cells->context, procedure, statement, repeated[cells->cell], NULL))
		remove_statement(statement);
	else if (known == value_set_on_trap(cells, statement) && !operands_may_trap(procedure, statement) &&
	         rewrite(cells->context, procedure, statement, unfolded[cells->cell], NULL))
		set_on_trap(cells, procedure, statement, NO_VALUE);
	else
		return false;
	return true;
}

static bool remove_repeats(const Cells *cells, Body *body)
{
	return apply_where_known(cells, body, remove_repeat);
}

/* A file changes often only where code from several has been put together. */
static bool mixes_files(const Cells *cells, const Procedure *procedure)
{
	Value first = NO_VALUE;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			Value value = value_set_by(cells, statement);
			if (value != NO_VALUE && first != NO_VALUE && value != first)
				return true;
			first = first == NO_VALUE ? value : first;
		}
	return false;
}

static bool fold_into_check(const Cells *cells, Procedure *procedure, Statement *check, Value known)
{
	if (check->kind != ST_CHECK || value_set_on_trap(cells, check) != NO_VALUE ||
	    operands_may_trap(procedure, check) ||
	    !rewrite(cells->context, procedure, check, folded[cells->cell], NULL))
		return false;
	set_on_trap(cells, procedure, check, known);
	return true;
}

static bool fold_into_checks(const Cells *cells, Body *body)
{
	return (cells->cell == CELL_LINE || mixes_files(cells, body->procedure)) &&
	       apply_where_known(cells, body, fold_into_check);
}

static bool remove_unseen(const Cells *cells, Body *body)
{
	Procedure *procedure = body->procedure;
	bool has_changed = false;
	for (int b = 0; b < procedure->blocks.count; b++) {
		unsigned readers = body->readers[b];
		FOR_EACH_STATEMENT_BACKWARDS (statement, procedure->blocks.items[b]) {
			bool is_idle = value_set_by(cells, statement) != NO_VALUE && !is_seen(body, readers);
			readers = readers_before(readers, action_of(cells, procedure, statement));
			if (is_idle && rewrite(cells->context, procedure, statement, unseen[cells->cell], NULL)) {
				remove_statement(statement);
				has_changed = true;
			}
		}
	}
	return has_changed;
}

/* Repeats go first: the earliest setting of a file then stays, and serves all the procedures that are called after it.
 * They go last too, since what stood between two may have gone. */
static bool thin(Cells *cells, Cell cell)
{
	bool is_for_time = cells->context->machine->goal == GOAL_TIME;
	find_contents(cells, cell);
	bool has_changed = in_every_body(cells, remove_repeats);
	if (is_for_time)
		has_changed |= in_every_body(cells, fold_into_checks);
	if (has_changed)
		find_contents(cells, cell);

	find_readers(cells);
	if (in_every_body(cells, remove_unseen)) {
		has_changed = true;
		find_contents(cells, cell);
		if (is_for_time)
			find_readers(cells);
	}
	if (is_for_time && in_every_body(cells, sink_settings)) {
		has_changed = true;
		find_contents(cells, cell);
	}
	if (has_changed)
		in_every_body(cells, remove_repeats);
	return has_changed;
}

static bool has_statement(const Program *program, StatementKind kind)
{
	FOR_EACH (Procedure *, procedure, program->procedures)
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				if (statement->kind == kind)
					return true;
	return false;
}

bool thin_lines_and_files(const Context *context)
{
	bool has_lines = has_statement(context->program, ST_SET_LINE);
	bool has_files = has_statement(context->program, ST_SET_FILE);
	if (!has_lines && !has_files)
		return false;
	Cells cells = new_cells(context);
	bool has_changed = has_lines && thin(&cells, CELL_LINE);
	return (has_files && thin(&cells, CELL_FILE)) || has_changed;
}
