/* Loops that wait for memory to change, found by the dependences among their statements. A statement makes *progress*
 * if it depends on itself, as a counter does, or if it *acts*: it is volatile, opaque, or a call with an effect. What
 * depends on no progress is *steady*: the loop itself cannot make it differ. Steady loads are presumed volatile
 *
 *	where an exit, or a term of one, is steady: `while (!status.ready && --tries)`;
 *	where a way round the loop makes no progress that any branch heeds: `LOOP IF ready THEN Serve END END`;
 *	in C, where they have the shape of a bit-field or of a whole structure, which are never marked.
 *
 * waiting_calls.c goes on into what the loop calls. */
#include "cf/unmarked.h"

#include "share/base/components.h"

/* The work grows with the square of this. */
enum { MOST_STATEMENTS = 400 };

typedef struct Step {
	const Statement *statement;
	bool is_progress;
	bool is_varying; /* it depends on progress */
	bool is_heeded;  /* some branch depends on it */
	bool is_searched;
} Step;

typedef struct Wait {
	Presumption *presumption;
	const Effects *effects;
	const Loop *loop;
	Arena *scratch;
	VECTOR(Step) steps;
	IntVector writers;  /* the steps that assign a variable or may write memory */
	Map counters;       /* the variables that one step computes from themselves */
	IntVector *sources; /* by step: those that feed it */
} Wait;

static const Statement *statement_of(const Wait *wait, int step)
{
	return wait->steps.items[step].statement;
}

/* It is as much a move as a call, so it does not count as acting. */
static bool calls_memcpy(const Effects *effects, const Statement *statement)
{
	const Procedure *callee = direct_callee(effects->program, statement);
	const Routine *routine = callee ? effects->routines[callee->index] : NULL;
	return routine && routine->copies && statement->operand_count > 2 && effects->has_interrupts;
}

static bool acts(const Effects *effects, const Statement *statement)
{
	if (statement->kind != ST_CALL)
		return statement->kind == ST_OPAQUE || statement->is_volatile;
	return call_summary(effects, statement)->side_effects != NO_SIDE_EFFECTS && !calls_memcpy(effects, statement);
}

/* Whether it is a call that does not act, and yet gives the loop a value. */
static bool is_query(const Effects *effects, const Statement *statement)
{
	return statement->kind == ST_CALL && !acts(effects, statement) &&
	       (statement->variable != NONE || calls_memcpy(effects, statement));
}

/* What only may write the location today can turn out not to, once more is known. So that is not enough. */
static bool likely_writes(const Wait *wait, const Statement *statement, const Location *location)
{
	const Aliases *aliases = get_aliases(wait->presumption->analyses);
	const Node *origin = origin_of(location->address);
	if (statement->kind != ST_CALL)
		return likely_stores(aliases, statement, location);
	if (!may_write(aliases, statement, location))
		return false;
	const Summary *summary = call_summary(wait->effects, statement);
	const Object *objects = wait->effects->program->objects.items;
	if (origin->op != OP_GLOBAL || summary->side_effects == SIDE_EFFECTS_UNKNOWN)
		return summary->side_effects >= SIDE_EFFECTS_THROUGH_POINTERS;
	if (calls_memcpy(wait->effects, statement))
		return origin_of(statement->operands[1])->op == OP_GLOBAL;
	return !summary->calls_unknown && bitset_has(summary->writes, objects[origin->id].leader);
}

static void add_writers_of(const Wait *wait, IntVector *sources, const Node *address, int64_t size)
{
	Location location = locate(get_aliases(wait->presumption->analyses), address, size);
	FOR_EACH (int, writer, wait->writers)
		if (likely_writes(wait, statement_of(wait, writer), &location))
			PUSH(wait->scratch, *sources, writer);
}

static void add_sources(const Wait *wait, IntVector *sources, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		FOR_EACH (int, writer, wait->writers)
			if (statement_of(wait, writer)->variable == tree->id)
				PUSH(wait->scratch, *sources, writer);
	if (tree->op == OP_LOAD)
		add_writers_of(wait, sources, tree->kids[0], tree->value);
	for (int i = 0; i < tree->kid_count; i++)
		add_sources(wait, sources, tree->kids[i]);
}

static void add_sources_of_call(const Wait *wait, IntVector *sources, const Statement *call)
{
	const Aliases *aliases = get_aliases(wait->presumption->analyses);
	FOR_EACH (int, step, wait->writers) {
		const Statement *writer = statement_of(wait, step);
		bool feeds = writer->kind == ST_CALL && writer != call &&
		             call_summary(wait->effects, writer)->side_effects != NO_SIDE_EFFECTS;
		if (stores_known_size(writer)) {
			Location written = locate(aliases, writer->operands[0], writer->number);
			feeds = may_read(aliases, call, &written);
		}
		if (feeds)
			PUSH(wait->scratch, *sources, step);
	}
}

static void find_sources(Wait *wait)
{
	wait->sources = NEW_ARRAY(wait->scratch, IntVector, wait->steps.count);
	for (int s = 0; s < wait->steps.count; s++) {
		const Statement *statement = statement_of(wait, s);
		wait->steps.items[s].is_progress = acts(wait->effects, statement);
		if (wait->steps.items[s].is_progress)
			continue;
		for (int i = 0; i < statement->operand_count; i++)
			add_sources(wait, &wait->sources[s], statement->operands[i]);
		if (statement->kind == ST_BLOCK_MOVE)
			add_writers_of(wait, &wait->sources[s], statement->operands[1], statement->number);
		if (is_query(wait->effects, statement))
			add_sources_of_call(wait, &wait->sources[s], statement);
	}
}

/* A call that runs only now and then does not keep the loop from waiting on what it may write. */
static bool has_varying(const Wait *wait, const IntVector *sources)
{
	FOR_EACH (int, source, *sources) {
		const Statement *statement = statement_of(wait, source);
		if (wait->steps.items[source].is_varying &&
		    (statement->kind != ST_CALL || statement->variable != NONE ||
		     is_firm(wait->loop, statement->block)))
			return true;
	}
	return false;
}

static void heed(const Wait *wait, int step)
{
	if (wait->steps.items[step].is_heeded)
		return;
	wait->steps.items[step].is_heeded = true;
	FOR_EACH (int, source, wait->sources[step])
		heed(wait, source);
}

static void classify_steps(Wait *wait)
{
	Components components = find_components(wait->sources, wait->steps.count, wait->scratch);
	FOR_EACH (int, s, components.order) {
		Step *step = &wait->steps.items[s];
		step->is_progress |= components.is_cyclic[s];
		step->is_varying = step->is_progress || has_varying(wait, &wait->sources[s]);
		if (is_terminator(step->statement))
			heed(wait, s);
	}
}

static IntVector sources_of(const Wait *wait, const Node *tree)
{
	IntVector sources = {0};
	add_sources(wait, &sources, tree);
	return sources;
}

static bool is_steady(const Wait *wait, const Node *tree)
{
	IntVector sources = sources_of(wait, tree);
	return !has_varying(wait, &sources);
}

static void suspect_steady(const Wait *wait, const Statement *statement, const Node *load)
{
	const Node *address = load ? load->kids[0] : statement->operands[1];
	if (is_steady(wait, address) &&
	    may_change_unseen(wait->presumption, address, load ? load->value : statement->number))
		suspect(wait->presumption, statement, load);
}

static void suspect_loads_in(const Wait *wait, const Statement *statement, const Node *tree)
{
	if (tree->op == OP_LOAD)
		suspect_steady(wait, statement, tree);
	for (int i = 0; i < tree->kid_count; i++)
		suspect_loads_in(wait, statement, tree->kids[i]);
}

static void suspect_sources(const Wait *wait, const IntVector *sources)
{
	FOR_EACH (int, source, *sources) {
		Step *step = &wait->steps.items[source];
		const Statement *statement = step->statement;
		if (step->is_searched || step->is_varying)
			continue;
		step->is_searched = true;
		for (int k = 0; k < statement->operand_count; k++)
			suspect_loads_in(wait, statement, statement->operands[k]);
		if (statement->kind == ST_BLOCK_MOVE)
			suspect_steady(wait, statement, NULL);
		poll_callee(wait->presumption, statement);
		suspect_sources(wait, &wait->sources[source]);
	}
}

static void suspect_condition(const Wait *wait, const Statement *statement, const Node *condition)
{
	IntVector sources = sources_of(wait, condition);
	suspect_loads_in(wait, statement, condition);
	suspect_sources(wait, &sources);
}

/* Pascal evaluates both sides of `and` and `or`, so one branch may hold several tests. */
static void suspect_steady_terms(const Wait *wait, const Statement *statement, const Node *condition, int depth)
{
	enum { DEEPEST = 6 };
	bool is_negation =
	        (is_equality(condition->op) || condition->op == OP_XOR) && condition->kids[1]->op == OP_CONSTANT;
	bool is_junction = (condition->op == OP_AND || condition->op == OP_OR) && condition->kids[1]->op != OP_CONSTANT;
	if (is_steady(wait, condition)) {
		suspect_condition(wait, statement, condition);
	} else if (is_junction || is_negation) {
		for (int i = 0; i < (is_junction ? 2 : 1); i++)
			suspect_steady_terms(wait, statement, condition->kids[i], depth);
	} else if (condition->op == OP_VARIABLE && depth < DEEPEST) {
		IntVector sources = sources_of(wait, condition);
		const Statement *source = sources.count == 1 ? statement_of(wait, sources.items[0]) : NULL;
		if (source && source->kind == ST_ASSIGN)
			suspect_steady_terms(wait, source, source->operands[0], depth + 1);
	}
}

static int place_in(const Loop *loop, const Block *block)
{
	return block->order - loop->header->order;
}

/* By place in the loop: whether a block lies on a way round that makes no progress. Inner loops count as progress. */
static bool *find_idle_blocks(const Wait *wait)
{
	const Loop *loop = wait->loop;
	bool *is_busy = NEW_ARRAY(wait->scratch, bool, loop->blocks.count);
	IntVector *edges = NEW_ARRAY(wait->scratch, IntVector, loop->blocks.count);
	FOR_EACH (Step, step, wait->steps)
		is_busy[place_in(loop, step.statement->block)] |=
		        (step.is_progress && step.is_heeded) || step.statement->block->loop != loop;
	for (int b = 0; b < loop->blocks.count; b++)
		FOR_EACH (const Block *, successor, loop->blocks.items[b]->successors)
			if (!is_busy[b] && loop_contains(loop, successor))
				PUSH(wait->scratch, edges[b], place_in(loop, successor));
	return find_components(edges, loop->blocks.count, wait->scratch).is_cyclic;
}

static bool may_leave(const Loop *loop, const Block *block)
{
	FOR_EACH (Block *, successor, block->successors)
		if (!loop_contains(loop, successor))
			return true;
	return false;
}

/* An exit that seems steady may depend on what a call writes through a pointer. */
static void await_callees(const Wait *wait)
{
	bool has_steady_exit = false;
	FOR_EACH (const Block *, block, wait->loop->blocks)
		has_steady_exit |= block->successors.count > 1 && may_leave(wait->loop, block) &&
		                   is_steady(wait, block->last->operands[0]);
	FOR_EACH (Step, step, wait->steps)
		if (step.is_progress && (has_steady_exit || step.is_heeded))
			await_callee(wait->presumption, step.statement);
}

static void suspect_branches(const Wait *wait)
{
	const Loop *loop = wait->loop;
	const bool *is_idle = find_idle_blocks(wait);
	for (int b = 0; b < loop->blocks.count; b++) {
		const Block *block = loop->blocks.items[b];
		if (block->successors.count > 1 && is_idle[b])
			suspect_condition(wait, block->last, block->last->operands[0]);
		else if (block->successors.count > 1 && may_leave(loop, block))
			suspect_steady_terms(wait, block->last, block->last->operands[0], 0);
	}
}

static bool is_watched_read(const Wait *wait, const Node *address, int64_t size)
{
	const Aliases *aliases = get_aliases(wait->presumption->analyses);
	Location location = locate(aliases, address, size);
	IntVector writers = {0};
	add_writers_of(wait, &writers, address, size);
	return is_watched(aliases, &location) && !has_varying(wait, &writers);
}

static void suspect_shapes(const Wait *wait, const Statement *statement, const Node *tree)
{
	const Node *load = unmarked_shape(wait->presumption->procedure, statement, tree);
	if (load && is_watched_read(wait, load->kids[0], load->value))
		suspect_steady(wait, statement, load);
	for (int i = 0; i < tree->kid_count; i++)
		suspect_shapes(wait, statement, tree->kids[i]);
}

static void suspect_unmarked_shapes(const Wait *wait)
{
	FOR_EACH (Step, step, wait->steps) {
		const Statement *statement = step.statement;
		for (int i = 0; i < statement->operand_count; i++)
			suspect_shapes(wait, statement, statement->operands[i]);
		if (statement->kind == ST_BLOCK_MOVE &&
		    is_watched_read(wait, statement->operands[1], statement->number))
			suspect_steady(wait, statement, NULL);
	}
}

static bool uses_counter(const Wait *wait, const Node *tree)
{
	for (int i = 0; i < tree->kid_count; i++)
		if (uses_counter(wait, tree->kids[i]))
			return true;
	return tree->op == OP_VARIABLE && map_get(&wait->counters, (uint64_t)tree->id) != NONE;
}

static bool may_poll(const Wait *wait, const Node *tree)
{
	for (int i = 0; i < tree->kid_count; i++)
		if (may_poll(wait, tree->kids[i]))
			return true;
	return tree->op == OP_LOAD && !uses_counter(wait, tree->kids[0]) &&
	       may_change_unseen(wait->presumption, tree->kids[0], tree->value);
}

/* Most loops read only at addresses that move, or what cannot change unseen. They need no further look. */
static bool may_wait(const Wait *wait)
{
	FOR_EACH (Step, step, wait->steps) {
		const Statement *statement = step.statement;
		const Procedure *callee = direct_callee(wait->effects->program, statement);
		if (statement->kind == ST_BLOCK_MOVE || is_query(wait->effects, statement) ||
		    (callee && callee->form == BODY_STATEMENTS && wait->effects->has_interrupts))
			return true;
		for (int i = 0; i < statement->operand_count; i++)
			if (may_poll(wait, statement->operands[i]))
				return true;
	}
	return false;
}

static void add_step(Wait *wait, const Statement *statement)
{
	if (statement->variable != NONE || stores_known_size(statement) || statement->kind == ST_CALL)
		PUSH(wait->scratch, wait->writers, wait->steps.count);
	if (statement->kind == ST_ASSIGN && count_uses(statement->operands[0], statement->variable))
		map_put(wait->scratch, &wait->counters, (uint64_t)statement->variable, 0);
	if ((statement->operand_count || statement->variable != NONE) && statement->kind != ST_SET_FILE)
		PUSH(wait->scratch, wait->steps, ((Step){.statement = statement}));
}

void suspect_polls(Presumption *presumption, const Loop *loop)
{
	const Effects *effects = presumption->effects;
	Wait wait = {presumption, effects, loop, .scratch = presumption->context->scratch};
	FOR_EACH (Block *, block, loop->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (wait.steps.count == MOST_STATEMENTS)
				return;
			add_step(&wait, statement);
		}
	if (!may_wait(&wait))
		return;
	find_sources(&wait);
	classify_steps(&wait);
	suspect_branches(&wait);
	await_callees(&wait);
	if (effects->has_interrupts && effects->language == LANGUAGE_C)
		suspect_unmarked_shapes(&wait);
}
