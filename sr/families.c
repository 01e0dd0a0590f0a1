/* Families of induction expressions. Each largest tree whose value is a progression becomes a member, and members that
 * differ by a constant are one family. The reads of variables are listed too, so that a choice of families can tell
 * which of the old induction variables it makes useless. */
#include "sr/families.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "sr/techniques.h"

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
			families->pinned |= set_of(o);
	}
}

static bool assigns_progression(const Families *families, const Statement *statement)
{
	return statement->variable != NONE &&
	       is_progression(evolution_of_version(loop_evolutions(families->summary), statement->version)->kind);
}

static void add_update(Families *families, const Statement *statement)
{
	LoopSummary *summary = families->summary;
	int old = find_old_variable(families, statement->variable);
	if (old == NONE) {
		if (families->old_variables.count == MAX_OLD_VARIABLES)
			return;
		old = families->old_variables.count;
		PUSH(summary->arena, families->old_variables,
		     ((OldVariable){.usage = usage_of(&summary->usages, statement->variable)}));
	}
	int64_t weight = weight_of(summary, statement);
	families->old_variables.items[old].update_cost += statement_cost(summary->procedure, statement) * weight;
	families->old_variables.items[old].update_weight += weight;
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

/* Returns its family, or NONE if the tree has not become a member. */
static int add_member(Families *families, Node *node, Place place)
{
	LoopSummary *summary = families->summary;
	Evolution evolution = evolve(loop_evolutions(summary), node, place.statement);
	/* The latch's branch comes after the steps. */
	bool is_late = place.statement == summary->latch->last;
	if (!is_progression(evolution.kind) || (is_late && !constant_step(&evolution)) ||
	    families->members.count == MAX_MEMBERS)
		return NONE;
	Member member = {.node = node, .place = place};
	member.family = join_family(families, &evolution, &member.offset);
	if (member.family == NONE)
		return NONE;
	member.offset -= is_late ? constant_step(&evolution) : 0;
	families->families.items[member.family].last_member = families->members.count;
	PUSH(summary->arena, families->members, member);
	return member.family;
}

/* A read that no choice can take away pins its variable. */
static void add_read(Families *families, const Node *use, Place place)
{
	LoopSummary *summary = families->summary;
	OldVariableSet old = set_of(find_old_variable(families, use->id));
	int64_t weight = weight_of(summary, place.statement);
	Traffic traffic = {.reads = weight, .bases = place.is_address ? weight : 0};
	if (place.within || place.update || place.is_in_test)
		PUSH(summary->arena, families->reads,
		     ((Read){usage_of(&summary->usages, use->id), old, place, traffic}));
	else
		families->pinned |= old;
}

/* Within a member, only a product or a derived variable is worth a family: an index that several arrays share. */
static bool may_be_member(const Families *families, const Node *node, Place place)
{
	return !place.within || node->op == OP_MULTIPLY ||
	       (node->op == OP_VARIABLE && families->summary->ssa->all.items[node->version].kind == VERSION_ASSIGNED);
}

static void gather(Families *families, Node *node, Place place, bool takes_members)
{
	if (is_fixed(node))
		return;
	if (takes_members && may_be_member(families, node, place) &&
	    is_progression(sequence_of(loop_evolutions(families->summary), node, place.statement)))
		place.within |= set_of(add_member(families, node, place));
	if (node->op == OP_VARIABLE)
		add_read(families, node, place);
	for (int k = 0; k < node->kid_count; k++) {
		Place inner = place;
		inner.is_address = is_base_operand(node, k, place.is_address);
		gather(families, node->kids[k], inner, takes_members);
	}
}

static void gather_statement(Families *families, Statement *statement)
{
	LoopSummary *summary = families->summary;
	Place place = {statement, .is_in_test = families->trips && statement == summary->latch->last};
	if (assigns_progression(families, statement))
		place.update = set_of(find_old_variable(families, statement->variable));
	bool is_step = place.update && is_progression(evolution_at_header(summary, statement->variable)->kind);
	/* A store's address comes last. */
	for (int i = statement->operand_count - 1; i >= 0; i--) {
		place.is_address = i == 0 && statement->kind == ST_STORE;
		gather(families, statement->operands[i], place,
		       !is_step && !place.is_in_test && statement->kind != ST_OPAQUE);
	}
}

Node *member_value(const Families *families, const Member *member, Node *use)
{
	return advance_by(families->summary->procedure, families->families.items[member->family].evolution.is_pointer,
	                  use, member->offset);
}

Node *final_value(const Families *families, const Family *family, Node *first)
{
	Procedure *procedure = families->summary->procedure;
	if (family->counts_down)
		return new_constant(procedure, 0, first->size);
	return advance(procedure, family->evolution.is_pointer, first,
	               total_movement(procedure, families->trips, constant_step(&family->evolution)));
}

/* The offset that the family's variable is to have. An offset is free in an address but not in a value, so the values
 * choose, by a weighted majority vote. If there are none, the last access gets no offset: it may then be able to take
 * the step with it. */
static int64_t choose_origin(const Families *families, int f)
{
	int64_t origin = families->members.items[families->families.items[f].last_member].offset, lead = 0;
	FOR_EACH (Member, member, families->members) {
		if (member.family != f || member.place.is_address || member.place.within)
			continue;
		int64_t weight = weight_of(families->summary, member.place.statement);
		lead += member.offset == origin ? weight : -weight;
		if (lead < 0) {
			origin = member.offset;
			lead = -lead;
		}
	}
	return origin;
}

/* The copies will want an offset, which not every machine can add to an index for nothing. */
static int64_t saving_when_unrolled(const Families *families, const Member *member)
{
	const LoopSummary *summary = families->summary;
	if (!member->place.is_address || !families->is_likely_unrolled)
		return 0;
	Node *displaced = address_plus(summary->procedure, member->node, 1);
	int extra = access_cost(summary->procedure, displaced) - access_cost(summary->procedure, member->node);
	return larger(extra, 0) * weight_of(summary, member->place.statement) / 2;
}

/* Whether the members are only the uses of one counter, as `i` in f(i). */
static bool is_redundant(const Families *families, int f)
{
	LoopSummary *summary = families->summary;
	const Node *last = families->members.items[families->families.items[f].last_member].node;
	FOR_EACH (Member, member, families->members)
		if (member.family == f && (!is_use_of(member.node, last->id) || member.node->version != last->version))
			return false;
	return last->version == carrying_phi(summary, last->id) &&
	       usage_of(&summary->usages, last->id)->assignments == 1 &&
	       constant_step(evolution_at_header(summary, last->id));
}

static void price_members(Families *families, int f)
{
	Family *family = &families->families.items[f];
	Procedure *procedure = families->summary->procedure;
	int64_t origin = choose_origin(families, f);
	family->evolution.first = first_plus(procedure, &family->evolution, origin);
	for (int m = 0; m < families->members.count; m++) {
		Member *member = &families->members.items[m];
		if (member->family != f)
			continue;
		member->offset -= origin;
		Node *value = member_value(families, member, new_stand_in(procedure, member->node->size));
		member->saving = saving_from(families->summary, member->place.statement, member->node, value) +
		                 saving_when_unrolled(families, member);
	}
}

/* Families with no members, which can still end the loop: a count down to zero, and the variables that there are. */
static void add_counters(Families *families)
{
	LoopSummary *summary = families->summary;
	Node *count = families->trips->count;
	Evolution count_down = {SEQUENCE_LINEAR, .first = count,
	                        .step = new_constant(summary->procedure, -1, count->size)};
	PUSH(summary->arena, families->families, ((Family){count_down, NONE, NONE, .counts_down = true}));
	for (int c = 0; c < families->old_variables.count && families->families.count < 2 * MAX_FAMILIES; c++) {
		const Evolution *basic = evolution_at_header(summary, families->old_variables.items[c].usage->variable);
		if (constant_step(basic))
			PUSH(summary->arena, families->families, ((Family){*basic, c, .last_member = NONE}));
	}
}

Families *find_families(LoopSummary *summary)
{
	Families *families = NEW(summary->arena, Families);
	families->summary = summary;
	FOR_EACH (const Statement *, statement, summary->statements)
		if (assigns_progression(families, statement))
			add_update(families, statement);
	if (families->old_variables.count == 0)
		return families;

	pin_results(families);
	const TripCount *trips = loop_trips(summary);
	families->trips = trips && !trips->may_be_endless ? trips : NULL;
	families->leaves_by_count = families->trips && summary->exits.count == 1;
	families->is_likely_unrolled = families->trips && is_likely_to_be_unrolled(summary);
	FOR_EACH (Statement *, statement, summary->statements)
		gather_statement(families, statement);
	for (int f = 0; f < families->families.count; f++) {
		families->families.items[f].is_redundant = is_redundant(families, f);
		if (!families->families.items[f].is_redundant)
			price_members(families, f);
	}
	if (families->trips)
		add_counters(families);
	return families;
}
