/* Sinking. A statement that every way into a join holds moves into the join, past later statements that have nothing to
 * do with it. Where the ways read different variables in the same place, a new variable stands for them: a temporary is
 * simply renamed, and any other is copied, in the hope that RA will coalesce the copy. */
#include "cj/cj.h"
#include "cj/temporaries.h"
#include "share/alias/legality.h"
#include "share/cost/cost.h"

enum { WINDOW = 8, MAX_DIFFERENCES = 4 };

typedef struct Sinker {
	Procedure *procedure;
	const Context *context;
	Temporaries temporaries;
	Analyses *analyses;
} Sinker;

/* The same statement in each of the join's predecessors. */
typedef struct Matches {
	Block *join;
	Statement **statements;
	int count;
} Matches;

typedef VECTOR(Node *) Reads;

static bool can_reach_end(Sinker *sinker, const Statement *statement)
{
	const Context *context = sinker->context;
	if (is_terminator(statement->next))
		return true;
	if ((statement->kind != ST_ASSIGN && statement->kind != ST_STORE) || statement->is_volatile ||
	    statement_may_trap(context->effects, sinker->procedure, statement))
		return false;
	for (const Statement *later = statement->next; !is_terminator(later); later = later->next)
		if (!can_sink_past(get_aliases(sinker->analyses), context->effects, sinker->procedure, statement,
		                   later))
			return false;
	return true;
}

static Statement *find_match(Sinker *sinker, const Block *block, const Statement *model)
{
	Statement *statement = block->last->previous;
	for (int i = 0; i < WINDOW && statement; i++, statement = statement->previous)
		if (alike_but_for_reads(model, statement) && can_reach_end(sinker, statement))
			return statement;
	return NULL;
}

static void list_reads(Node *tree, Reads *reads, Arena *scratch)
{
	if (tree->op == OP_VARIABLE)
		PUSH(scratch, *reads, tree);
	for (int i = 0; i < tree->kid_count; i++)
		list_reads(tree->kids[i], reads, scratch);
}

/* By match: the nodes that read variables, in one order. */
static Reads *list_all_reads(Matches matches, Arena *scratch)
{
	Reads *reads = NEW_ARRAY(scratch, Reads, matches.count);
	for (int i = 0; i < matches.count; i++)
		for (int j = 0; j < matches.statements[i]->operand_count; j++)
			list_reads(matches.statements[i]->operands[j], &reads[i], scratch);
	return reads;
}

static bool is_same_everywhere(Matches matches, const Reads *reads, int place)
{
	for (int i = 1; i < matches.count; i++)
		if (reads[i].items[place]->id != reads[0].items[place]->id)
			return false;
	return true;
}

/* Whether each match reads one variable in both places, so that one new variable serves for both. */
static bool differ_alike(Matches matches, const Reads *reads, int place, int other)
{
	for (int i = 0; i < matches.count; i++)
		if (reads[i].items[place]->id != reads[i].items[other]->id)
			return false;
	return true;
}

/* The places where the matches read different variables. */
typedef struct Differences {
	int count;
	int first_place[MAX_DIFFERENCES];
	int *at_place; /* which of them, or NONE */
} Differences;

static bool find_differences(Matches matches, const Reads *reads, Differences *differences, Arena *scratch)
{
	*differences = (Differences){.at_place = new_indexes(scratch, reads[0].count)};
	for (int place = 0; place < reads[0].count; place++) {
		if (is_same_everywhere(matches, reads, place))
			continue;
		int which = 0;
		while (which < differences->count &&
		       !differ_alike(matches, reads, place, differences->first_place[which]))
			which++;
		if (which == MAX_DIFFERENCES)
			return false;
		if (which == differences->count)
			differences->first_place[differences->count++] = place;
		differences->at_place[place] = which;
	}
	return true;
}

static int copy_bytes(const Sinker *sinker, Node *read)
{
	Statement copy = {.kind = ST_ASSIGN, .variable = read->id, .operand_count = 1, .operands = &read};
	return statement_bytes(sinker->procedure, &copy);
}

/* A value that was handed over on the stack now needs a variable, which costs about as much as a copy. */
static bool pays(const Sinker *sinker, Matches matches, const Reads *reads, const Differences *differences)
{
	int64_t gain = (int64_t)(matches.count - 1) * statement_bytes(sinker->procedure, matches.statements[0]);
	for (int i = 0; i < matches.count; i++)
		for (int j = 0; j < differences->count; j++) {
			const Statement *match = matches.statements[i];
			Node *read = reads[i].items[differences->first_place[j]];
			if (!is_temporary(&sinker->temporaries, read->id) || match->previous->variable == read->id)
				gain -= copy_bytes(sinker, read);
		}
	return gain > 0;
}

static int unite_variables(Sinker *sinker, Matches matches, const Reads *reads, int place)
{
	Procedure *procedure = sinker->procedure;
	int united = add_variable(procedure, reads[0].items[place]->size);
	for (int i = 0; i < matches.count; i++) {
		int variable = reads[i].items[place]->id;
		if (is_temporary(&sinker->temporaries, variable))
			rename_temporary(&sinker->temporaries, variable, united);
		else
			insert_before(matches.statements[i]->block->last,
			              new_assignment(procedure, united, new_use(procedure, variable)));
	}
	return united;
}

static bool sink_matches(Sinker *sinker, Matches matches)
{
	Arena *scratch = sinker->context->scratch;
	const Reads *reads = list_all_reads(matches, scratch);
	Differences differences;
	if (!find_differences(matches, reads, &differences, scratch) || !pays(sinker, matches, reads, &differences) ||
	    !rewrite(sinker->context, sinker->procedure, matches.statements[0], "statement sunk", NULL))
		return false;

	int united[MAX_DIFFERENCES];
	for (int i = 0; i < differences.count; i++)
		united[i] = unite_variables(sinker, matches, reads, differences.first_place[i]);
	for (int place = 0; place < reads[0].count; place++)
		if (differences.at_place[place] != NONE)
			reads[0].items[place]->id = united[differences.at_place[place]];
	for (int i = 0; i < matches.count; i++)
		remove_statement(matches.statements[i]);
	insert_before(matches.join->first, matches.statements[0]);
	return true;
}

static bool sink_one(Sinker *sinker, Matches matches)
{
	Block *const *ways = matches.join->predecessors.items;
	Statement *model = ways[0]->last->previous;
	for (int step = 0; step < WINDOW && model; step++, model = model->previous) {
		matches.statements[0] = model;
		int found = 1;
		while (found < matches.count && (matches.statements[found] = find_match(sinker, ways[found], model)))
			found++;
		if (found == matches.count && can_reach_end(sinker, model) && sink_matches(sinker, matches))
			return true;
	}
	return false;
}

static bool is_join_of_jumps(const Block *block)
{
	FOR_EACH (Block *, predecessor, block->predecessors)
		if (predecessor->last->kind != ST_JUMP || predecessor == block)
			return false;
	return block->predecessors.count > 1;
}

bool sink_into_joins(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	Sinker sinker = {procedure, context, .analyses = open_analyses(procedure, context)};
	need_predecessors(sinker.analyses);
	sinker.temporaries = find_temporaries(procedure, scratch);
	bool changed = false;
	FOR_EACH (Block *, join, procedure->blocks) {
		if (!is_join_of_jumps(join))
			continue;
		Matches matches = {join, NEW_ARRAY(scratch, Statement *, join->predecessors.count),
		                   join->predecessors.count};
		while (sink_one(&sinker, matches))
			changed = true;
	}
	return report_change(sinker.analyses, changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}
