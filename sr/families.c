/* Families of induction expressions. Each largest tree whose value is a progression becomes a member, and members that
 * differ by a constant are one family. The reads of variables are listed too, so that a choice of families can tell
 * which of the old induction variables it makes useless. */
#include "sr/families.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "sr/techniques.h"

/* Where a tree stands. */
typedef struct Place {
	Statement *statement;
	int member;
	bool is_address;
	bool takes_members;
} Place;

static int find_old_variable(const Families *families, int variable)
{
	for (int c = 0; c < families->old_variables.count; c++)
		if (families->old_variables.items[c].usage->variable == variable)
			return c;
	return NONE;
}

static void pin_results(Families *families)
{
	for (int o = 0; o < families->old_variables.count; o++) {
		OldVariable *old = &families->old_variables.items[o];
		old->is_used_after_loop = is_read_after_loop(families->summary, old->usage->variable);
		if (old->is_used_after_loop && !has_final_values(families->summary, old->usage->variable))
			families->pinned |= UINT64_C(1) << o;
	}
}

static void add_update(Families *families, const Statement *statement)
{
	LoopSummary *summary = families->summary;
	int c = find_old_variable(families, statement->variable);
	if (c == NONE) {
		if (families->old_variables.count == MAX_OLD_VARIABLES)
			return;
		c = families->old_variables.count;
		PUSH(summary->arena, families->old_variables,
		     ((OldVariable){.usage = usage_of(&summary->usages, statement->variable)}));
	}
	families->updated_variable[position_of(families->summary, statement)] = c;
	families->old_variables.items[c].update_cost +=
	        statement_cost(summary->procedure, statement) * weight_of(summary, statement);
	families->old_variables.items[c].update_weight += weight_of(summary, statement);
}

/* Returns the family, or NONE if there is no room for it. */
static int join_family(Families *families, const Evolution *evolution, int64_t *offset)
{
	for (int f = 0; f < families->families.count; f++)
		if (run_parallel(families->summary->procedure, evolution, &families->families.items[f].evolution,
		                 offset))
			return f;
	if (families->families.count == MAX_FAMILIES)
		return NONE;
	*offset = 0;
	PUSH(families->summary->arena, families->families, ((Family){*evolution, NONE, .last_member = NONE}));
	return families->families.count - 1;
}

static int add_member(Families *families, Node *node, Place place)
{
	LoopSummary *summary = families->summary;
	Evolution evolution = evolve(families->evolutions, node, place.statement);
	/* The latch's branch comes after the steps. */
	bool is_late = place.statement == summary->latch->last;
	if (!is_progression(evolution.kind) || (is_late && !constant_step(&evolution)) ||
	    families->members.count == MAX_MEMBERS)
		return place.member;
	Member member = {node, place.statement, .parent = place.member, .is_address = place.is_address};
	member.family = join_family(families, &evolution, &member.offset);
	if (member.family == NONE)
		return place.member;
	member.offset -= is_late ? constant_step(&evolution) : 0;
	families->families.items[member.family].last_member = families->members.count;
	PUSH(summary->arena, families->members, member);
	return families->members.count - 1;
}

static bool is_counted_test(const Families *families, const Statement *statement)
{
	return families->is_counted && statement == families->summary->latch->last;
}

static void add_read(Families *families, const Node *use, Place place)
{
	int old = find_old_variable(families, use->id);
	int64_t weight = weight_of(families->summary, place.statement);
	Read read = {usage_of(&families->summary->usages, use->id),
	             old,
	             place.member,
	             place.statement,
	             {weight, 0, place.is_address ? weight : 0, 0}};
	if (place.member != NONE ||
	    families->updated_variable[position_of(families->summary, place.statement)] != NONE ||
	    is_counted_test(families, place.statement))
		PUSH(families->summary->arena, families->reads, read);
	else if (old != NONE)
		families->pinned |= UINT64_C(1) << old;
}

/* Within a member, only a product or a derived variable is worth a family: an index that several arrays share. */
static bool may_be_member(const Families *families, const Node *node, Place place)
{
	if (!place.takes_members || is_fixed(node))
		return false;
	return place.member == NONE || node->op == OP_MULTIPLY ||
	       (node->op == OP_VARIABLE && families->summary->ssa->all.items[node->version].kind == VERSION_ASSIGNED);
}

static void gather(Families *families, Node *node, Place place)
{
	if (may_be_member(families, node, place) &&
	    is_progression(sequence_of(families->evolutions, node, place.statement)))
		place.member = add_member(families, node, place);
	if (node->op == OP_VARIABLE)
		add_read(families, node, place);
	for (int k = 0; k < node->kid_count; k++) {
		Place inner = place;
		inner.is_address = is_base_operand(node, k, place.is_address);
		gather(families, node->kids[k], inner);
	}
}

/* NULL unless it is a basic induction variable. */
static const Evolution *basic_evolution(const Families *families, int variable)
{
	const Evolution *evolution =
	        evolution_of_version(families->evolutions, carrying_phi(families->summary, variable));
	return is_progression(evolution->kind) ? evolution : NULL;
}

static void gather_statement(Families *families, Statement *statement)
{
	bool is_step = families->updated_variable[position_of(families->summary, statement)] != NONE &&
	               basic_evolution(families, statement->variable);
	bool takes_members = !is_step && !is_counted_test(families, statement) && statement->kind != ST_OPAQUE;
	/* A store's address comes last. */
	for (int i = statement->operand_count - 1; i >= 0; i--)
		gather(families, statement->operands[i],
		       (Place){statement, NONE, i == 0 && statement->kind == ST_STORE, takes_members});
}

Node *member_value(const Families *families, const Member *member, Node *use)
{
	return advance_by(families->summary->procedure, families->families.items[member->family].evolution.is_pointer,
	                  use, member->offset);
}

/* An offset is free in an address but not in a value, so the values have their way. Otherwise the last access gets
 * none, for it may then be able to take the step with it. */
static int64_t choose_origin(const Families *families, int f)
{
	int64_t origin = families->members.items[families->families.items[f].last_member].offset, lead = 0;
	for (int m = 0; m < families->members.count; m++) {
		const Member *member = &families->members.items[m];
		if (member->family != f || member->is_address || member->parent != NONE)
			continue;
		int64_t weight = weight_of(families->summary, member->statement);
		lead += member->offset == origin ? weight : -weight;
		if (lead < 0) {
			origin = member->offset;
			lead = -lead;
		}
	}
	return origin;
}

/* The copies will want an offset, which not every machine can add to an index for nothing. */
static int64_t saving_when_unrolled(const Families *families, const Member *member)
{
	const LoopSummary *summary = families->summary;
	if (!member->is_address || !families->is_likely_unrolled)
		return 0;
	Node *displaced = advance_by(summary->procedure, true, copy_tree(summary->procedure, member->node), 1);
	int extra = access_cost(summary->procedure, displaced) - access_cost(summary->procedure, member->node);
	return larger(extra, 0) * weight_of(summary, member->statement) / 2;
}

static void anchor(Families *families, int f)
{
	Family *family = &families->families.items[f];
	Procedure *procedure = families->summary->procedure;
	int64_t origin = choose_origin(families, f);
	Evolution *evolution = &family->evolution;
	evolution->first = advance_by(procedure, evolution->is_pointer, copy_tree(procedure, evolution->first), origin);
	for (int m = 0; m < families->members.count; m++) {
		Member *member = &families->members.items[m];
		if (member->family != f)
			continue;
		member->offset -= origin;
		Node *value = member_value(families, member, new_stand_in(procedure, member->node->size));
		member->saving = saving_from(families->summary, member->statement, member->node, value) +
		                 saving_when_unrolled(families, member);
	}
}

/* Families with no members, which can still end the loop: a count down to zero, and the variables that there are. */
static void add_counters(Families *families)
{
	LoopSummary *summary = families->summary;
	Node *count = families->trips.count;
	Evolution count_down = {SEQUENCE_LINEAR, .first = count,
	                        .step = new_constant(summary->procedure, -1, count->size)};
	PUSH(summary->arena, families->families, ((Family){count_down, NONE, NONE, .counts_down = true}));
	for (int c = 0; c < families->old_variables.count && families->families.count < 2 * MAX_FAMILIES; c++) {
		const Evolution *basic = basic_evolution(families, families->old_variables.items[c].usage->variable);
		if (basic && constant_step(basic))
			PUSH(summary->arena, families->families, ((Family){*basic, c, .last_member = NONE}));
	}
}

Families *find_families(LoopSummary *summary)
{
	Families *families = NEW(summary->arena, Families);
	families->summary = summary;
	families->evolutions = loop_evolutions(summary);
	families->updated_variable = new_indexes(summary->arena, summary->statements.count);
	for (int s = 0; s < summary->statements.count; s++)
		if (is_progression(
		            evolution_of_version(families->evolutions, summary->statements.items[s]->version)->kind))
			add_update(families, summary->statements.items[s]);
	if (families->old_variables.count == 0)
		return families;

	pin_results(families);
	const TripCount *trips = loop_trips(summary);
	families->is_counted = trips && !trips->may_be_endless;
	if (trips)
		families->trips = *trips;
	families->leaves_by_count = families->is_counted && summary->exits.count == 1;
	families->is_likely_unrolled = families->is_counted && is_likely_to_be_unrolled(summary);
	for (int s = 0; s < summary->statements.count; s++)
		gather_statement(families, summary->statements.items[s]);
	for (int f = 0; f < families->families.count; f++)
		anchor(families, f);
	if (families->is_counted)
		add_counters(families);
	return families;
}
