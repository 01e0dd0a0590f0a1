/* `a[n++] = x` arrives as a copy of the old value, an update, and a use of the copy. The copy is not needed if the
 * update can wait until the uses are over. Where it cannot, as in `while (*p++)`, the uses may take the new value
 * less the step, which costs nothing when the constant folds into an address or a comparison.
 *
 * A counter in memory is treated alike where one instruction can update it there: loading it again is then cheaper
 * than keeping its value. */
#include "share/algebra/simplify.h"
#include "share/alias/legality.h"
#include "share/cost/cost.h"
#include "share/cost/variable_uses.h"
#include "share/transform/cleanup.h"

enum { WINDOW = 24, MAX_USERS = 8 };

/* old = counter; ...; counter = f(old or counter) */
typedef struct Increment {
	Statement *copy;
	Statement *update;
	int old;
	int counter;
} Increment;

/* old = [counter]; [counter] = old + step, or else new = [counter] + step; [counter] = new */
typedef struct MemoryIncrement {
	Statement *assignment;
	Statement *store;
	Node *load;
	bool is_old_value;
} MemoryIncrement;

typedef struct Sinker {
	Procedure *procedure;
	const Context *context;
	VariableUse *uses; /* counted when first needed; only the reads are kept up to date */
	Analyses *analyses;
} Sinker;

static void substitute(Procedure *procedure, Statement *statement, int variable, const Node *tree)
{
	for (int i = 0; i < statement->operand_count; i++)
		statement->operands[i] = replace_uses(procedure, statement->operands[i], variable, tree);
}

static bool depends_only_on_counter(const Increment *increment, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return tree->id == increment->old || tree->id == increment->counter;
	for (int i = 0; i < tree->kid_count; i++)
		if (!depends_only_on_counter(increment, tree->kids[i]))
			return false;
	return true;
}

static bool find_increment(const Procedure *procedure, Statement *copy, Increment *increment)
{
	if (!is_copy(copy) || copy->variable == copy->operands[0]->id)
		return false;
	*increment = (Increment){.copy = copy, .old = copy->variable, .counter = copy->operands[0]->id};
	Statement *update = copy->next;
	for (int distance = 0; update->variable != increment->counter; distance++, update = update->next)
		if (distance == WINDOW || is_terminator(update) || update->variable == increment->old)
			return false;
	increment->update = update;
	return update->kind == ST_ASSIGN && depends_only_on_counter(increment, update->operands[0]) &&
	       !tree_reads_memory(update->operands[0]) && !tree_may_trap(procedure, update->operands[0]);
}

/* The last statement to read the old value, if the update can wait for it. */
static Statement *last_reader(const Increment *increment, int uses)
{
	bool is_updated = false;
	Statement *statement = increment->copy->next;
	for (int distance = 0; distance < 2 * WINDOW && !is_terminator(statement); distance++) {
		int counter = increment->counter;
		if (is_updated && (statement->variable == counter || statement_uses(statement, counter)))
			return NULL;
		is_updated |= statement == increment->update;
		uses -= statement_uses(statement, increment->old);
		if (uses <= 0)
			return is_updated ? statement : increment->update;
		if (statement->variable == increment->old)
			return NULL;
		statement = statement->next;
	}
	return NULL;
}

static int *uses_of(Sinker *sinker, int variable)
{
	if (!sinker->uses)
		sinker->uses = find_variable_uses(sinker->procedure, sinker->context->scratch);
	return &sinker->uses[variable].reads;
}

static bool delay_update(Sinker *sinker, const Increment *increment)
{
	Statement *last = last_reader(increment, *uses_of(sinker, increment->old));
	if (!last || !rewrite(sinker->context, sinker->procedure, increment->update, "increment sunk", NULL))
		return false;
	for (Statement *statement = increment->copy->next; statement != last->next; statement = statement->next)
		substitute(sinker->procedure, statement, increment->old, increment->copy->operands[0]);
	*uses_of(sinker, increment->counter) += *uses_of(sinker, increment->old) - 1;
	*uses_of(sinker, increment->old) = 0;
	remove_statement(increment->copy);
	if (last != increment->update) {
		remove_statement(increment->update);
		insert_after(last, increment->update);
	}
	return true;
}

static bool find_memory_increment(const Procedure *procedure, Statement *assignment, MemoryIncrement *increment)
{
	Statement *store = assignment->next;
	if (assignment->kind != ST_ASSIGN || store->kind != ST_STORE || store->number != word_size(procedure) ||
	    assignment->is_volatile || store->is_volatile || !is_fixed(store->operands[0]))
		return false;
	Node *value = assignment->operands[0];
	const Node *sum = value->op == OP_LOAD ? store->operands[1] : value;
	if (!is_constant_step(sum) || node_may_trap(procedure, sum))
		return false;
	*increment = (MemoryIncrement){assignment, store, value == sum ? sum->kids[0] : value, value != sum};
	const Node *load = increment->load;
	if (load->op != OP_LOAD || load->value != store->number || !trees_alike(load->kids[0], store->operands[0]))
		return false;
	if (increment->is_old_value)
		return is_use_of(sum->kids[0], assignment->variable) || trees_alike(sum->kids[0], load);
	return is_use_of(store->operands[1], assignment->variable);
}

static bool can_pass(Sinker *sinker, const MemoryIncrement *increment, const Statement *statement, bool is_reader)
{
	const Effects *effects = sinker->context->effects;
	if (statement->is_volatile || may_resume_within(effects, sinker->procedure, statement))
		return false;
	if (is_reader && !increment->is_old_value)
		return true;
	const Aliases *aliases = get_aliases(sinker->analyses);
	Location counter = locate_read(aliases, increment->load);
	if (may_write(aliases, statement, &counter))
		return false;
	return !increment->is_old_value || !(is_terminator(statement) || may_read(aliases, statement, &counter) ||
	                                     is_barrier(effects, sinker->procedure, statement));
}

/* The one statement after the store that reads the variable, if it can load the counter instead. */
static Statement *only_reader(Sinker *sinker, const MemoryIncrement *increment)
{
	int variable = increment->assignment->variable;
	if (*uses_of(sinker, variable) != statement_uses(increment->store, variable) + 1)
		return NULL;
	Statement *statement = increment->store->next;
	for (int distance = 0; statement && distance < WINDOW; distance++, statement = statement->next) {
		bool is_reader = statement_uses(statement, variable);
		if (statement->variable == variable || !can_pass(sinker, increment, statement, is_reader))
			return NULL;
		if (is_reader)
			return statement;
	}
	return NULL;
}

static bool update_in_memory(Sinker *sinker, Statement *assignment)
{
	const Machine *machine = sinker->context->machine;
	MemoryIncrement increment;
	if (!machine->has_memory_operands || !find_memory_increment(sinker->procedure, assignment, &increment) ||
	    (!increment.is_old_value && !has_few_registers(machine)))
		return false;
	Statement *reader = only_reader(sinker, &increment);
	if (!reader || !rewrite(sinker->context, sinker->procedure, increment.store, "counter updated in memory", NULL))
		return false;
	substitute(sinker->procedure, increment.store, assignment->variable, assignment->operands[0]);
	substitute(sinker->procedure, reader, assignment->variable, increment.load);
	*uses_of(sinker, assignment->variable) = 0;
	remove_statement(assignment);
	if (increment.is_old_value) {
		remove_statement(increment.store);
		insert_after(reader, increment.store);
	}
	return true;
}

/* Backwards, so that in `a[n++] = b[n++]` the second update is out of the way of the first. */
static bool delay_updates(Procedure *procedure, const Context *context, Statements *remaining)
{
	Sinker sinker = {.procedure = procedure, .context = context, .analyses = open_analyses(procedure, context)};
	bool has_changed = false;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT_BACKWARDS (statement, block) {
			Increment increment;
			if (!find_increment(procedure, statement, &increment))
				has_changed |= update_in_memory(&sinker, statement);
			else if (delay_update(&sinker, &increment))
				has_changed = true;
			else
				PUSH(context->scratch, *remaining, statement);
		}
	return report_change(sinker.analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}

/* The old value in terms of the new, or NULL. */
static Node *step_back(Procedure *procedure, const Increment *increment)
{
	const Node *sum = increment->update->operands[0];
	if (!is_constant_step(sum) || sum->kids[0]->op != OP_VARIABLE)
		return NULL;
	Node *step = build_with_constant(procedure, OP_MULTIPLY, copy_tree(procedure, sum->kids[1]), -1);
	if (sum->kids[1]->value < 0 && step->value < 0)
		return NULL;
	return build(procedure, sum->op, new_use(procedure, increment->counter), step);
}

/* What gives the old value just before the user: the counter, the step back from it, or NULL. */
static const Node *old_value_at(const Ssa *ssa, const Increment *increment, const Node *back, const Statement *user)
{
	const Node *counter = increment->copy->operands[0];
	int version = version_before(ssa, increment->counter, user);
	return version == counter->version ? counter : version == increment->update->version ? back : NULL;
}

static bool stepping_back_pays(Procedure *procedure, const Ssa *ssa, const Increment *increment, const Node *back)
{
	const Version *old = &ssa->all.items[increment->copy->version];
	if (old->phis.count || old->users.count > MAX_USERS)
		return false;
	/* One addition that does not fold is no worse than the copy, and leaves a register free. */
	int64_t allowance = tree_cost(procedure, back) + cost(machine_of(procedure), COST_MOVE);
	allowance *= block_weight(procedure, increment->copy->block);
	FOR_EACH (const Statement *, user, old->users) {
		const Node *value = old_value_at(ssa, increment, back, user);
		if (!value)
			return false;
		Statement *trial = copy_statement(procedure, user);
		substitute(procedure, trial, increment->old, value);
		simplify_operands(procedure, trial);
		int added = statement_cost(procedure, trial) - statement_cost(procedure, user);
		allowance -= added * block_weight(procedure, user->block);
	}
	return allowance >= 0;
}

static bool use_new_value(Procedure *procedure, const Context *context, const Ssa *ssa, const Increment *increment)
{
	const Node *back = step_back(procedure, increment);
	if (!back || !stepping_back_pays(procedure, ssa, increment, back) ||
	    !rewrite(context, procedure, increment->update, "old value derived from the new", NULL))
		return false;
	const Statements *users = &ssa->all.items[increment->copy->version].users;
	FOR_EACH (Statement *, user, *users) {
		substitute(procedure, user, increment->old, old_value_at(ssa, increment, back, user));
		simplify_operands(procedure, user);
	}
	remove_statement(increment->copy);
	return true;
}

static bool use_new_values(Procedure *procedure, const Context *context, const Statements *copies)
{
	Analyses *analyses = open_analyses(procedure, context);
	const Ssa *ssa = get_ssa(analyses);
	/* The versions do not know of the uses that a counter gains here. */
	bool *has_new_uses = NEW_ARRAY(context->scratch, bool, procedure->variables.count);
	bool has_changed = false;
	FOR_EACH (Statement *, copy, *copies) {
		Increment increment;
		if (!find_increment(procedure, copy, &increment) || has_new_uses[increment.old] ||
		    !use_new_value(procedure, context, ssa, &increment))
			continue;
		has_new_uses[increment.counter] = true;
		has_changed = true;
	}
	return report_change(analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}

bool sink_increments(Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	Statements remaining = {0};
	bool has_changed = delay_updates(procedure, context, &remaining);
	if (remaining.count)
		has_changed |= use_new_values(procedure, context, &remaining);
	arena_release(context->scratch, mark);
	return has_changed;
}
