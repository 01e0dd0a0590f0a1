/* Loop-invariant code motion. An assignment whose value is the same in every iteration moves to the preheader, and so
 * does the invariant part of any other statement. A sum is regrouped first, so that the row in a[i][j] or a[i + j] is
 * one such part. Loops are visited from the inside out, so what leaves one loop is looked at again in the next. */
#include "share/algebra/simplify.h"
#include "share/alias/legality.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "sr/dependence.h"
#include "sr/speculation.h"
#include "sr/techniques.h"

enum { MAX_VALUES = 64 };

/* An invariant, with all its places taken together. */
typedef struct Value {
	Node *tree;
	const Statement *where;
	int64_t saving;
	Traffic traffic;
	int variable; /* NONE unless it is hoisted */
} Value;

typedef struct Site {
	Node *node;
	int value;
	Linear *rest;   /* of a regrouped sum: all but the invariant part */
	bool is_offset; /* the invariant part of that sum is not the pointer */
} Site;

typedef struct Motion {
	LoopSummary *summary;
	Pressure pressure;
	VECTOR(Value) values;
	VECTOR(Site) sites; /* each after those inside it */
} Motion;

/* Makes the changes to the pressure if they leave a gain. */
static bool pays(Motion *motion, const Value *value, Pressure changed, const char *what)
{
	LoopSummary *summary = motion->summary;
	remove_reads(&changed, value->tree, value->traffic.reads, value->traffic.bases > 0);
	int64_t setup = (tree_cost(summary->procedure, value->tree) + cost(summary->machine, COST_MOVE)) *
	                setup_weight(summary);
	if (!is_worthwhile(summary, value->saving + frame_cost(&motion->pressure) - frame_cost(&changed) - setup)) {
		if (value->saving > 0)
			decline(summary->context, summary->procedure, value->where, "invariant not hoisted",
			        "it saves less than its variable costs");
		return false;
	}
	if (!has_stack_for_variable(summary) ||
	    !rewrite(summary->context, summary->procedure, value->where, what, NULL))
		return false;
	motion->pressure = changed;
	return true;
}

/* The variable is dead at the header, so every use of it, after the loop too, sees just this assignment. */
static bool hoist_assignment(Motion *motion, Statement *statement)
{
	LoopSummary *summary = motion->summary;
	if (statement->kind != ST_ASSIGN || statement->is_volatile)
		return false;
	const Usage *usage = usage_of(&summary->usages, statement->variable);
	Node *tree = statement->operands[0];
	if (usage->assignments > 1 || !is_invariant(summary, tree) || !can_hoist(summary, tree, statement) ||
	    carrying_phi(summary, usage->variable) != NONE)
		return false;

	int64_t weight = weight_of(summary, statement);
	Value value = {tree, statement, statement_cost(summary->procedure, statement) * weight,
	               .traffic.reads = weight};
	Pressure changed = motion->pressure;
	remove_traffic(&changed, usage, (Traffic){usage->traffic.reads, weight, usage->traffic.bases, 0});
	add_demand(&changed, tree->size, (Traffic){usage->traffic.reads, 0, usage->traffic.bases, 0});
	if (!pays(motion, &value, changed, "assignment hoisted"))
		return false;
	summary->variable_limit--;
	remove_statement(statement);
	insert_before(summary->loop->preheader->last, statement);
	return true;
}

static Node *replacement_at(Procedure *procedure, const Site *site, Node *use)
{
	if (!site->rest)
		return use;
	Linear sum = *site->rest;
	if (site->is_offset)
		sum.terms[sum.term_count++] = (Term){use, 1};
	else
		sum.pointer = use;
	return build_linear(procedure, &sum);
}

static void add_site(Motion *motion, Site site, Node *tree, const Statement *statement, bool is_base)
{
	LoopSummary *summary = motion->summary;
	while (site.value < motion->values.count && !trees_alike(motion->values.items[site.value].tree, tree))
		site.value++;
	if (site.value == MAX_VALUES)
		return;
	if (site.value == motion->values.count)
		PUSH(summary->arena, motion->values,
		     ((Value){copy_tree(summary->procedure, tree), statement, .variable = NONE}));
	Value *value = &motion->values.items[site.value];
	Node *stand_in = new_stand_in(summary->procedure, tree->size);
	value->saving +=
	        saving_from(summary, statement, site.node, replacement_at(summary->procedure, &site, stand_in));
	value->traffic.reads += weight_of(summary, statement);
	value->traffic.bases += is_base ? weight_of(summary, statement) : 0;
	PUSH(summary->arena, motion->sites, site);
}

static void find_sites(Motion *motion, Node *node, const Statement *statement, bool is_base);

/* Sorts the parts of a sum by whether they can be computed before the loop. The constant of an address stays behind: it
 * is free there, and neighbouring elements then share the rest. */
static void split_sum(LoopSummary *summary, const Linear *sum, const Statement *statement, bool is_base,
                      Linear *invariant, Linear *rest)
{
	*invariant = *rest = (Linear){.size = sum->size};
	if (sum->pointer)
		(can_precompute(summary, sum->pointer, statement) ? invariant : rest)->pointer = sum->pointer;
	for (int t = 0; t < sum->term_count; t++) {
		Linear *part = can_precompute(summary, sum->terms[t].tree, statement) ? invariant : rest;
		part->terms[part->term_count++] = sum->terms[t];
	}
	(sum->pointer || is_base ? rest : invariant)->constant = sum->constant;
}

/* A lone term is an invariant as it stands, and a pointer plus a constant folds into its access. */
static bool is_worth_regrouping(const Linear *invariant)
{
	return invariant->term_count > 1 || (invariant->term_count == 1 && (invariant->pointer || invariant->constant));
}

/* Reassociation: in a + i * 4 + j * 40, with i changing, a + j * 40 is one invariant. */
static bool regroup_sum(Motion *motion, Node *node, const Statement *statement, bool is_base)
{
	Procedure *procedure = motion->summary->procedure;
	if (node->op != OP_ADD && node->op != OP_SUBTRACT && node->op != OP_OFFSET && node->op != OP_MULTIPLY)
		return false;
	Linear sum = linear_form(procedure, node), invariant, rest;
	split_sum(motion->summary, &sum, statement, is_base, &invariant, &rest);
	if (!is_worth_regrouping(&invariant))
		return false;

	if (rest.pointer)
		find_sites(motion, (Node *)rest.pointer, statement, is_base);
	for (int t = 0; t < rest.term_count; t++)
		find_sites(motion, (Node *)rest.terms[t].tree, statement, false);
	Site site = {node, .rest = arena_copy(motion->summary->arena, &rest, sizeof rest),
	             .is_offset = !invariant.pointer};
	add_site(motion, site, build_linear(procedure, &invariant), statement, is_base && invariant.pointer);
	return true;
}

/* A displacement belongs to its access, and a comparison to its branch. */
static bool is_part_of_instruction(const Procedure *procedure, const Node *node, const Statement *statement,
                                   bool is_base)
{
	if ((statement->kind == ST_BRANCH || statement->kind == ST_CHECK) && node == statement->operands[0])
		return !stays_with_its_test(procedure, node->kids[0]);
	if (stays_with_its_test(procedure, node))
		return true;
	return is_base && has_constant(node, OP_OFFSET);
}

static void find_sites(Motion *motion, Node *node, const Statement *statement, bool is_base)
{
	LoopSummary *summary = motion->summary;
	if (node->kid_count == 0)
		return;
	if (!is_invariant(summary, node)) {
		if (regroup_sum(motion, node, statement, is_base))
			return;
	} else if (!can_hoist(summary, node, statement)) {
		decline(summary->context, summary->procedure, statement, "invariant not hoisted",
		        "it may trap or fault, and is not sure to come first");
	} else if (node->size <= 2 * word_size(summary->procedure) &&
	           !is_part_of_instruction(summary->procedure, node, statement, is_base)) {
		add_site(motion, (Site){.node = node}, node, statement, is_base);
		return;
	}
	for (int k = 0; k < node->kid_count; k++)
		find_sites(motion, node->kids[k], statement, is_base_operand(node, k, is_base));
}

static bool hoist_values(Motion *motion)
{
	Procedure *procedure = motion->summary->procedure;
	Ranking ranking = {0};
	for (int v = 0; v < motion->values.count; v++)
		add_ranked(motion->summary->arena, &ranking, v, motion->values.items[v].saving);
	sort_ranking(&ranking);
	FOR_EACH (Ranked, ranked, ranking) {
		Value *value = &motion->values.items[ranked.index];
		Pressure changed = motion->pressure;
		add_demand(&changed, value->tree->size, value->traffic);
		if (pays(motion, value, changed,
		         tree_reads_memory(value->tree) ? "load hoisted" : "expression hoisted"))
			value->variable = compute_on_entry(motion->summary, value->tree);
	}
	bool has_changed = false;
	FOR_EACH (Site, site, motion->sites) {
		int variable = motion->values.items[site.value].variable;
		if (variable == NONE)
			continue;
		*site.node = *replacement_at(procedure, &site, new_use(procedure, variable));
		has_changed = true;
	}
	return has_changed;
}

bool hoist_invariants(LoopSummary *summary)
{
	Motion motion = {summary, .pressure = loop_pressure(summary)};
	bool has_changed = false;
	FOR_EACH (Statement *, statement, summary->statements)
		if (hoist_assignment(&motion, statement))
			has_changed = true;
		else if (statement->kind != ST_OPAQUE)
			for (int i = 0; i < statement->operand_count; i++)
				find_sites(&motion, statement->operands[i], statement,
				           i == 0 && statement->kind == ST_STORE);
	return hoist_values(&motion) || has_changed;
}
