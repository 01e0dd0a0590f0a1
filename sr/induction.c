/* Strength reduction and linear function test replacement. Each chosen family gets a variable that starts in the
 * preheader and takes a step in every iteration, and its members become that variable plus a constant. The loop may
 * then end when one of these variables reaches its final value. The old variables are left as they are: those that
 * nothing needs are dead code. */
#include "share/algebra/simplify.h"
#include "sr/choice.h"
#include "sr/techniques.h"

/* Straight after the last member if that can be, where the step may become part of an access. */
static Statement *place_of_step(const Families *families, const Family *family)
{
	const LoopSummary *summary = families->summary;
	const Statement *last =
	        family->last_member == NONE ? NULL : families->members.items[family->last_member].place.statement;
	return last && !is_terminator(last) && runs_each_iteration(summary, last) ? last->next : summary->latch->last;
}

static void insert_step(Procedure *procedure, Statement *place, int variable, Op op, Node *step)
{
	/* As a sum, a doubling is not merged with the next one when the loop is unrolled. */
	bool doubles = op == OP_MULTIPLY && is_constant(step, 2);
	Node *value = build(procedure, doubles ? OP_ADD : op, new_use(procedure, variable),
	                    doubles ? new_use(procedure, variable) : step);
	insert_before(place, new_assignment(procedure, variable, value));
}

static int start_variable(const Families *families, const Family *family, Statement *place)
{
	const LoopSummary *summary = families->summary;
	Procedure *procedure = summary->procedure;
	const Evolution *evolution = &family->evolution;
	Op op = evolution->kind == SEQUENCE_GEOMETRIC ? OP_MULTIPLY : evolution->is_pointer ? OP_OFFSET : OP_ADD;
	int variable = compute_on_entry(summary, copy_tree(procedure, evolution->first));
	Node *step = copy_tree(procedure, evolution->step);
	if (evolution->kind != SEQUENCE_QUADRATIC) {
		insert_step(procedure, place, variable, op, held_on_entry(summary, step));
		return variable;
	}
	int step_variable = compute_on_entry(summary, step);
	insert_step(procedure, place, variable, op, new_use(procedure, step_variable));
	insert_step(procedure, place, step_variable, OP_ADD,
	            held_on_entry(summary, copy_tree(procedure, evolution->second_step)));
	return variable;
}

static bool replace_test(const Families *families, const Family *family, int variable)
{
	const LoopSummary *summary = families->summary;
	Procedure *procedure = summary->procedure;
	if (!rewrite(summary->context, procedure, summary->latch->last,
	             family->counts_down ? "counts down" : "test replaced", NULL))
		return false;
	if (family->old != NONE)
		variable = families->old_variables.items[family->old].usage->variable;
	else if (variable == NONE)
		variable = start_variable(families, family, place_of_step(families, family));
	const Evolution *evolution = &family->evolution;
	Node *first =
	        is_fixed(evolution->first) ? copy_tree(procedure, evolution->first) : new_use(procedure, variable);
	Node *limit = held_on_entry(summary, final_value(families, family, first));
	Domain domain = evolution->is_pointer ? DOMAIN_POINTER : DOMAIN_UNSIGNED;
	set_loop_condition(summary, build_in(procedure, OP_NOT_EQUAL, domain, new_use(procedure, variable), limit));
	return true;
}

static const char *name_of(Sequence kind)
{
	return kind == SEQUENCE_LINEAR ? "linear" : kind == SEQUENCE_QUADRATIC ? "second-order" : "geometric";
}

/* Returns the family's variable, or NONE. */
static int reduce_family(const Families *families, const Family *family, bool counts_steps)
{
	const LoopSummary *summary = families->summary;
	const Statement *where = families->members.items[family->last_member].place.statement;
	if (!has_stack_for_variable(summary) || !rewrite(summary->context, summary->procedure, where,
	                                                 "strength reduced", "%s", name_of(family->evolution.kind)))
		return NONE;
	return start_variable(families, family, counts_steps ? summary->latch->last : place_of_step(families, family));
}

/* Backwards, so that the parts of a member go before it, and a statement is simplified after its last change. */
static void replace_members(const Families *families, const int *variables)
{
	Procedure *procedure = families->summary->procedure;
	for (int m = families->members.count - 1; m >= 0; m--) {
		const Member *member = &families->members.items[m];
		if (variables[member->family] != NONE)
			*member->node = *member_value(families, member, new_use(procedure, variables[member->family]));
		if (m == 0 || families->members.items[m - 1].place.statement != member->place.statement)
			simplify_operands(procedure, member->place.statement);
	}
}

static bool finish_old_variables(const Families *families, Choice choice, const int *variables)
{
	LoopSummary *summary = families->summary;
	if (!rewrite(summary->context, summary->procedure, summary->latch->last, "final value computed", NULL))
		return false;
	StepCounter counter = {.trips = families->trips};
	if (choice.step_counter != NONE) {
		const Evolution *evolution = &families->families.items[choice.step_counter].evolution;
		counter = (StepCounter){NULL, evolution, new_use(summary->procedure, variables[choice.step_counter]),
		                        held_on_entry(summary, copy_tree(summary->procedure, evolution->first))};
	}
	for (int o = 0; o < families->old_variables.count; o++)
		if (choice.finished & set_of(o))
			assign_final_values(summary, families->old_variables.items[o].usage->variable, counter);
	return true;
}

bool reduce_induction_variables(LoopSummary *summary)
{
	const Families *families = find_families(summary);
	if (families->families.count == 0)
		return false;
	Prices prices = price_families(families);
	Choice choice = choose_families(&prices);
	int *variables = new_indexes(summary->arena, families->families.count);
	bool has_changed = false;
	for (int f = 0; f < families->families.count; f++)
		if (choice.reduced & set_of(f) && families->families.items[f].last_member != NONE) {
			variables[f] = reduce_family(families, &families->families.items[f],
			                             choice.finished && f == choice.step_counter);
			has_changed |= variables[f] != NONE;
		}
	if (has_changed)
		replace_members(families, variables);
	if (choice.finished && (choice.step_counter == NONE || variables[choice.step_counter] != NONE))
		has_changed |= finish_old_variables(families, choice, variables);
	if (choice.tested != NONE)
		has_changed |=
		        replace_test(families, &families->families.items[choice.tested], variables[choice.tested]);
	return has_changed;
}
