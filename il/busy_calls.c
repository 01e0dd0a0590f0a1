/* Inlining as a knapsack problem, after Scheifler. Each call has a pay-off: the work that it would save in the whole
 * run, for each byte that it would add. The best is expanded first, and the calls that come with the body join the
 * queue, until bytes are too dear. A pay-off falls as the callee grows, so it is found again on leaving the queue. */
#include "il/expand.h"
#include "il/inline_cost.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"

enum {
	PERCENT_RESERVED = 15,      /* of the allowance, for the phases that follow */
	DISCOUNT_FOR_EXTERNAL = 16, /* on the bytes of one that is called once */
	NEGLIGIBLE_SHARE = 48       /* the callee's own work over that of its call */
};

/* The `number` of a call that came out of an expanded recursion, which is not expanded again. */
enum { FROM_RECURSION = 1 };

typedef struct Candidate {
	Call call;
	int64_t payoff;
	int sequence; /* settles ties */
} Candidate;

typedef struct Chooser {
	Inliner inliner;
	const Context *context;
	int64_t *recursive_calls; /* by procedure index: those that one call of it makes, in FREQUENCY_UNIT */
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

static bool is_same_recursion(const Chooser *chooser, const Procedure *a, const Procedure *b)
{
	return summary_of(chooser->context, a)->component == summary_of(chooser->context, b)->component;
}

/* The queue. */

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

/* Pay-offs. */

/* A recursion that calls itself about once a run or more is a tree, and most of its calls end in the guard. */
static Blocks guard_for(const Chooser *chooser, Call call)
{
	const Procedure *callee = callee_of(call);
	if (!is_same_recursion(chooser, call.caller, callee) || !may_dissolve(callee) ||
	    chooser->recursive_calls[call.caller->index] < FREQUENCY_UNIT * 7 / 8 ||
	    call.caller->blocks.count > MOST_BLOCKS || call.statement->kept_region != NONE ||
	    find_mismatch(&chooser->inliner, call))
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

/* The bytes by which the whole program grows. */
static int64_t growth_by_body(const Chooser *chooser, Call call)
{
	const Procedure *callee = callee_of(call);
	bool goes = profile_of(&chooser->inliner, callee)->call_count == 1 && callee != call.caller &&
	            is_ours_alone(chooser->context, callee);
	return caller_growth(&chooser->inliner, call) - (goes ? callee->bytes : 0);
}

/* The bytes that the call is charged. If the callee can go with its last call, each call has a share of that gain. An
 * external of a complete program stays after its last call, but never runs, and so is made small. */
static int64_t charge_for_body(const Chooser *chooser, Call call)
{
	const Procedure *callee = callee_of(call);
	const Summary *summary = summary_of(chooser->context, callee);
	int call_count = profile_of(&chooser->inliner, callee)->call_count;
	int64_t bytes = caller_growth(&chooser->inliner, call);
	if (!summary->is_recursive && is_ours_alone(chooser->context, callee))
		return bytes - callee->bytes / larger(call_count, 1);
	bool will_not_run = call_count == 1 && !summary->is_address_taken &&
	                    procedure_exposure(chooser->context->effects->world, callee) == EXPOSED_TO_STAND_IN;
	return will_not_run ? bytes / DISCOUNT_FOR_EXTERNAL : bytes;
}

static Plan make_plan(const Chooser *chooser, Call call)
{
	const Procedure *callee = callee_of(call);
	Plan plan = {.guard = guard_for(chooser, call)};
	FOR_EACH (const Block *, block, plan.guard)
		plan.growth += block_bytes(callee, block);
	if (!plan.guard.count)
		plan.growth = growth_by_body(chooser, call);
	if (!wants_speed(chooser, call))
		return plan;
	int64_t work = smaller(work_saved(&chooser->inliner, call), INT16_MAX);
	/* Inlining a guard, or one level of a recursion, leaves about every other call to be made after all. */
	if (summary_of(chooser->context, callee)->is_recursive)
		work /= 2;
	plan.payoff = runs_of(call) * work / larger(plan.guard.count ? plan.growth : charge_for_body(chooser, call), 1);
	return plan;
}

/* Decisions. */

static void refuse(const Chooser *chooser, Call call, const char *why)
{
	decline(chooser->context, call.caller, call.statement, "call not inlined", "%s %s", callee_of(call)->name, why);
}

/* The first level of a recursion is worth inlining only into a loop. */
static void consider(Chooser *chooser, Call call)
{
	const Procedure *callee = callee_of(call);
	bool enters_recursion =
	        summary_of(chooser->context, callee)->is_recursive && !is_same_recursion(chooser, call.caller, callee);
	if (callee->form == BODY_LINES)
		refuse(chooser, call, "passes through unchanged");
	else if (call.statement->number == FROM_RECURSION ||
	         (enters_recursion && call.statement->block->frequency <= FREQUENCY_UNIT))
		refuse(chooser, call, "is recursive");
	else if (callee->form == BODY_STATEMENTS)
		enqueue(chooser, call, make_plan(chooser, call).payoff);
}

static void expand_body(Chooser *chooser, Call call)
{
	Procedure *callee = callee_of(call);
	if (!summary_of(chooser->context, callee)->is_recursive)
		callee->runs -= smaller(runs_of(call), callee->runs);
	Statements calls = inline_call(&chooser->inliner, call);
	FOR_EACH (Statement *, statement, calls) {
		Call inner = {call.caller, statement};
		if (is_same_recursion(chooser, callee_of(inner), callee))
			statement->number = FROM_RECURSION;
		consider(chooser, inner);
	}
}

static void carry_out(Chooser *chooser, Call call, const Plan *plan)
{
	const Context *context = chooser->context;
	const char *what = plan->guard.count ? "early return inlined" : "call inlined";
	if (!rewrite(context, call.caller, call.statement, what, "%s is called often", callee_of(call)->name))
		return;
	spend_bytes(context->program, plan->growth);
	if (!plan->guard.count) {
		expand_body(chooser, call);
		return;
	}
	expand_guard(call, plan->guard, context->scratch);
	call.statement->number = FROM_RECURSION;
	profile_of(&chooser->inliner, call.caller)->is_changed = true;
}

/* Why the plan is not worth its bytes, or NULL. */
static const char *find_objection(const Chooser *chooser, Call call, const Plan *plan)
{
	const Program *program = chooser->context->program;
	if (plan->growth <= 0)
		return NULL;
	/* A large body competes for its caller's registers, which easily loses more than the call took. */
	if (!plan->guard.count && callee_of(call)->own_work > NEGLIGIBLE_SHARE * work_saved(&chooser->inliner, call))
		return "does so much work that the call hardly counts";
	if (plan->growth > program->budget.room - chooser->reserve)
		return "is larger than the program may still grow";
	return plan->payoff < price_of_byte(program) ? "is too large for how often it is called here" : NULL;
}

static void decide(Chooser *chooser, Candidate candidate)
{
	Call call = candidate.call;
	if (is_abandoned(&chooser->inliner, call.caller))
		return;
	Plan plan = make_plan(chooser, call);
	/* If the pay-off has fallen by more than an eighth, others may now be better. */
	if (plan.payoff < candidate.payoff - candidate.payoff / 8 - 1) {
		enqueue(chooser, call, plan.payoff);
		return;
	}
	const char *why_not = find_objection(chooser, call, &plan);
	if (!why_not && !plan.guard.count)
		why_not = find_obstacle(&chooser->inliner, call);
	if (why_not)
		refuse(chooser, call, why_not);
	else
		carry_out(chooser, call, &plan);
}

static void consider_calls_in(Chooser *chooser, Procedure *caller)
{
	Statements calls = calls_in(caller, chooser->context->scratch);
	FOR_EACH (Statement *, statement, calls)
		if (is_same_recursion(chooser, caller, callee_of((Call){caller, statement})))
			chooser->recursive_calls[caller->index] += statement->block->frequency;
	FOR_EACH (Statement *, statement, calls)
		consider(chooser, (Call){caller, statement});
}

void expand_busy_calls(Context *context)
{
	Program *program = context->program;
	estimate_heat(program, context->effects, context->scratch);
	Chooser chooser = {start_inliner(context), context,
	                   .recursive_calls = NEW_ARRAY(context->scratch, int64_t, program->procedures.count)};
	if (context->growth_percent == NONE)
		chooser.reserve = program->budget.allowance * PERCENT_RESERVED / 100;
	FOR_EACH (Procedure *, procedure, program->procedures)
		consider_calls_in(&chooser, procedure);
	while (chooser.queue.count)
		decide(&chooser, dequeue(&chooser));
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (profile_of(&chooser.inliner, procedure)->is_changed && !is_abandoned(&chooser.inliner, procedure))
			clean_up(procedure, context);
}
