/* Inlining as a knapsack problem, after Scheifler. Each call has a pay-off: the work that it would save in the whole
 * run, for each byte that it would add. The best is expanded first, and the calls that come with the body join the
 * queue, until bytes are too dear. A pay-off falls as the callee grows, so it is computed again on leaving the queue.
 */
#include "il/expand.h"
#include "il/il.h"
#include "il/inline_cost.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"

enum {
	PERCENT_RESERVED = 15,      /* of the allowance, for the phases that follow */
	DISCOUNT_FOR_EXTERNAL = 16, /* on the bytes of one that is called once */
	NEGLIGIBLE_SHARE = 48       /* the callee's own work over that of its call */
};

typedef struct Candidate {
	Call call;
	int64_t payoff;
	int sequence; /* settles ties */
} Candidate;

typedef struct Chooser {
	Inliner inliner;
	const Context *context;
	int64_t *recursive_calls; /* by procedure index: those that one call of it makes, in FREQUENCY_UNIT */
	int64_t *own_work;        /* by procedure index: in one call, less that of its callees */
	VECTOR(Candidate) queue;  /* a heap, the best first */
	int sequence;
	int64_t reserve; /* of the room, for later phases */
} Chooser;

typedef struct Plan {
	Blocks guard; /* empty if the whole body is to be copied */
	int64_t growth;
	int64_t payoff;
} Plan;

static int64_t runs_of(Call call)
{
	return block_runs(call.caller, call.statement->block);
}

static bool is_recursion(const Chooser *chooser, Call call)
{
	const Summary *summaries = chooser->context->effects->summaries;
	return summaries[call.caller->index].component == summaries[call.statement->operands[0]->id].component;
}

static bool enters_recursion(const Chooser *chooser, Call call)
{
	return chooser->context->effects->summaries[call.statement->operands[0]->id].is_recursive &&
	       !is_recursion(chooser, call);
}

static void weigh_calls_in(Chooser *chooser, Procedure *caller, Calls *all)
{
	Arena *scratch = chooser->context->scratch;
	if (caller->form != BODY_STATEMENTS)
		return;
	chooser->own_work[caller->index] = own_work(caller);

	Statements calls = calls_in(caller, scratch);
	for (int i = 0; i < calls.count; i++) {
		Call call = {caller, calls.items[i]};
		if (is_recursion(chooser, call))
			chooser->recursive_calls[caller->index] += call.statement->block->frequency;
		PUSH(scratch, *all, call);
	}
}

static bool is_better(const Candidate *a, const Candidate *b)
{
	return a->payoff != b->payoff ? a->payoff > b->payoff : a->sequence < b->sequence;
}

static void enqueue(Chooser *chooser, Call call, int64_t payoff)
{
	Candidate candidate = {call, payoff, chooser->sequence++};
	PUSH(chooser->context->scratch, chooser->queue, candidate);
	Candidate *heap = chooser->queue.items;
	int at = chooser->queue.count - 1;
	for (; at && is_better(&candidate, &heap[(at - 1) / 2]); at = (at - 1) / 2)
		heap[at] = heap[(at - 1) / 2];
	heap[at] = candidate;
}

static Candidate dequeue(Chooser *chooser)
{
	Candidate *heap = chooser->queue.items;
	Candidate best = heap[0], last = POP(chooser->queue);
	int at = 0;
	for (int child; (child = 2 * at + 1) < chooser->queue.count; at = child) {
		child += child + 1 < chooser->queue.count && is_better(&heap[child + 1], &heap[child]);
		if (!is_better(&heap[child], &last))
			break;
		heap[at] = heap[child];
	}
	heap[at] = last;
	return best;
}

/* A recursion that calls itself about once or more in each run branches, and then most of its calls end at the guard.
 */
static Blocks guard_for(Chooser *chooser, Call call, const Procedure *callee)
{
	const Profile *profile = profile_of(&chooser->inliner, callee);
	int result = call.statement->variable;
	if (!is_recursion(chooser, call) || !may_dissolve(callee) ||
	    chooser->recursive_calls[call.caller->index] < FREQUENCY_UNIT * 7 / 8 ||
	    call.caller->blocks.count > MOST_BLOCKS || call.statement->kept_region != NONE ||
	    profile->parameter_end > argument_bytes(call.statement) ||
	    (result != NONE && profile->result_size != call.caller->variables.items[result].size))
		return (Blocks){0};
	return find_guard(callee, chooser->context->scratch);
}

/* With -s the user has asked for growth, even under -S. */
static bool wants_speed(const Chooser *chooser, Call call)
{
	const Procedure *caller = call.caller;
	if (chooser->context->growth_percent <= 0 && goal_of_procedure(caller) == GOAL_SIZE)
		return false;
	return caller->repetition == REPEATS_THROUGHOUT || call.statement->block->frequency > FREQUENCY_UNIT;
}

/* In a complete program such a procedure stays only for the sake of its name: it never runs, and is made small. */
static bool is_last_call_of_external(Chooser *chooser, Call call)
{
	const Procedure *callee = direct_callee(chooser->context->program, call.statement);
	const Effects *effects = chooser->context->effects;
	return profile_of(&chooser->inliner, callee)->call_count == 1 &&
	       !effects->summaries[callee->index].is_address_taken &&
	       procedure_exposure(effects->world, callee) == EXPOSED_TO_STAND_IN;
}

/* Inlining a guard, or one level of a recursion, saves only about every other call, so half of the work counts. */
static Plan make_plan(Chooser *chooser, Call call)
{
	const Procedure *callee = direct_callee(chooser->context->program, call.statement);
	Plan plan = {.guard = guard_for(chooser, call, callee)};
	for (int i = 0; i < plan.guard.count; i++)
		plan.growth += block_bytes(callee, plan.guard.items[i]);
	if (!plan.guard.count)
		plan.growth = program_growth(&chooser->inliner, call);
	int64_t work = smaller(work_saved(&chooser->inliner, call), INT16_MAX) /
	               (chooser->context->effects->summaries[callee->index].is_recursive ? 2 : 1);
	int64_t price = plan.guard.count ? plan.growth : shared_growth(&chooser->inliner, call);
	if (!plan.guard.count && is_last_call_of_external(chooser, call))
		price /= DISCOUNT_FOR_EXTERNAL;
	plan.payoff = wants_speed(chooser, call) ? runs_of(call) * work / larger(price, 1) : 0;
	return plan;
}

static void refuse(const Chooser *chooser, Call call, const char *why)
{
	const Procedure *callee = direct_callee(chooser->context->program, call.statement);
	decline(chooser->context, call.caller, call.statement, "call not inlined", "%s %s", callee->name, why);
}

static void consider(Chooser *chooser, Call call)
{
	const Procedure *callee = direct_callee(chooser->context->program, call.statement);
	if (callee->form == BODY_LINES)
		refuse(chooser, call, find_obstacle(&chooser->inliner, call));
	else if (call.statement->number == FROM_RECURSION ||
	         (enters_recursion(chooser, call) && call.statement->block->frequency <= FREQUENCY_UNIT))
		refuse(chooser, call, "is recursive");
	else if (callee->form == BODY_STATEMENTS)
		enqueue(chooser, call, make_plan(chooser, call).payoff);
}

static void expand_whole(Chooser *chooser, Call call)
{
	Procedure *callee = direct_callee(chooser->context->program, call.statement);
	const Summary *summaries = chooser->context->effects->summaries;
	if (!summaries[callee->index].is_recursive)
		callee->runs -= smaller(runs_of(call), callee->runs);
	Statements calls = inline_call(&chooser->inliner, call);
	for (int i = 0; i < calls.count; i++) {
		Call inner = {call.caller, calls.items[i]};
		if (summaries[inner.statement->operands[0]->id].component == summaries[callee->index].component)
			inner.statement->number = FROM_RECURSION;
		consider(chooser, inner);
	}
}

static void carry_out(Chooser *chooser, Call call, const Plan *plan)
{
	const Context *context = chooser->context;
	const Procedure *callee = direct_callee(context->program, call.statement);
	const char *what = plan->guard.count ? "early return inlined" : "call inlined";
	if (!rewrite(context, call.caller, call.statement, what, "%s is called often", callee->name))
		return;
	spend_bytes(context->program, plan->growth);
	if (!plan->guard.count) {
		expand_whole(chooser, call);
		return;
	}
	expand_guard(call.caller, call.statement, callee, &plan->guard, context->scratch);
	call.statement->number = FROM_RECURSION;
	chooser->inliner.profiles[call.caller->index].is_changed = true;
}

/* A large body competes for its caller's registers, which easily loses more than the call took. */
static bool is_negligible(Chooser *chooser, Call call)
{
	return chooser->own_work[call.statement->operands[0]->id] >
	       NEGLIGIBLE_SHARE * work_saved(&chooser->inliner, call);
}

static void decide(Chooser *chooser, Candidate candidate)
{
	Call call = candidate.call;
	if (is_abandoned(&chooser->inliner, call.caller))
		return;
	Plan plan = make_plan(chooser, call);
	if (plan.payoff < candidate.payoff - candidate.payoff / 8 - 1) {
		enqueue(chooser, call, plan.payoff);
		return;
	}
	const char *obstacle = plan.guard.count ? NULL : find_obstacle(&chooser->inliner, call);
	if (obstacle)
		refuse(chooser, call, obstacle);
	else if (plan.growth > 0 && !plan.guard.count && is_negligible(chooser, call))
		refuse(chooser, call, "does so much work that the call hardly counts");
	else if (plan.growth > larger(chooser->context->program->budget.room - chooser->reserve, 0))
		refuse(chooser, call, "is larger than the program may still grow");
	else if (plan.growth > 0 && plan.payoff < price_of_byte(chooser->context->program))
		refuse(chooser, call, "is too large for how often it is called here");
	else
		carry_out(chooser, call, &plan);
}

bool expand_busy_calls(Context *context)
{
	Program *program = context->program;
	int64_t rewrites = program->rewrites;
	Chooser chooser = {.context = context};
	estimate_heat(program, context->effects, context->scratch);
	take_stock(program);
	chooser.reserve = context->growth_percent == NONE ? program->budget.allowance * PERCENT_RESERVED / 100 : 0;
	chooser.recursive_calls = NEW_ARRAY(context->scratch, int64_t, program->procedures.count);
	chooser.own_work = NEW_ARRAY(context->scratch, int64_t, program->procedures.count);
	Calls calls = {0};
	FOR_EACH (Procedure *, procedure, program->procedures)
		weigh_calls_in(&chooser, procedure, &calls);
	chooser.inliner = start_inliner(context);
	for (int i = 0; i < calls.count; i++)
		consider(&chooser, calls.items[i]);
	while (chooser.queue.count)
		decide(&chooser, dequeue(&chooser));
	for (int i = 0; i < program->procedures.count; i++)
		if (!is_abandoned(&chooser.inliner, program->procedures.items[i]))
			settle_changes(&chooser.inliner, program->procedures.items[i]);
	return program->rewrites != rewrites;
}
