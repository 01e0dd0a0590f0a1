/* Calls. EM does not say what a call's arguments are: they are what the caller pops afterwards, and whatever else of
 * the stack the callee can reach. Those others stay on the stack. If the callee only reads them, the caller goes on
 * with its own copies; if it may write them, they come back through a region. */
#include "cf/lift/lifter.h"
#include "share/base/text.h"

/* The most lines between a call and its lfr. */
enum { SEQUEL_LIMIT = 64 };

/* What the lines after a call do about it. */
typedef struct Sequel {
	int64_t popped;
	int result_line; /* of the lfr, or NONE */
} Sequel;

static Sequel follow_call(const Lifter *lifter)
{
	const Procedure *procedure = lifter->procedure;
	Sequel sequel = {0, NONE};
	bool has_pushed = false;
	int index = lifter->index + 1;
	for (int steps = 0; steps < SEQUEL_LIMIT && index != NONE; steps++) {
		Opcode opcode = opcode_at(procedure, index);
		int64_t number = opcode == EM_INVALID ? 0 : number_of(&procedure->lines.items[index]);
		if (opcode == EM_LFR)
			sequel.result_line = index;
		if (opcode == EM_ASP) {
			has_pushed |= number < 0 || number % lifter->word || !is_extent(number);
			sequel.popped += has_pushed ? 0 : number;
		} else if (opcode != EM_BRA && opcode != EM_LABEL && opcode != EM_MES) {
			break;
		}
		index = opcode == EM_BRA ? map_get(&lifter->label_lines, (uint64_t)number) : index + 1;
	}
	return sequel;
}

/* Calls that share an lfr share its variable. */
static int result_variable(Lifter *lifter, int line)
{
	int variable = map_get(&lifter->results, (uint64_t)line);
	if (variable == NONE) {
		int size = checked_size(lifter, number_of(&lifter->procedure->lines.items[line]));
		variable = add_variable(lifter->procedure, size);
		map_put(lifter->scratch, &lifter->results, (uint64_t)line, variable);
	}
	return variable;
}

/* Arguments of unknown size are a word each, unless there is just one and the stack is too shallow for that. */
static void size_arguments(Lifter *lifter, int64_t total)
{
	Items *stack = &lifter->state.stack;
	Item *unsized = NULL;
	int count = 0;
	int64_t bytes = 0;
	for (int i = stack->count - 1; i >= 0 && bytes < total; i--) {
		bytes += stack->items[i].tree->size;
		if (stack->items[i].unsized) {
			unsized = &stack->items[i];
			count++;
		}
	}
	int size = count == 1 ? checked_size(lifter, lifter->word + larger(total - bytes, 0)) : lifter->word;
	for (Item *item = unsized; item && item <= &LAST(*stack); item++)
		give_size(lifter, item, size);
}

/* Pops up to so many bytes as arguments, and returns how many there were. */
static int64_t take_arguments(Lifter *lifter, Items *arguments, int64_t limit)
{
	int64_t bytes = 0;
	while (bytes < limit && peek(lifter) && !lifter->obstacle) {
		Item argument = pop_item(lifter, (int)smaller(limit - bytes, LARGEST_EXTENT));
		PUSH(lifter->scratch, *arguments, argument);
		bytes += argument.tree->size;
	}
	if (!is_extent(bytes))
		give_up(lifter, "a call has too many arguments");
	return bytes;
}

/* The arguments from `first` on go back on the stack, and the call gets copies. */
static void share_arguments(Lifter *lifter, Items *arguments, int first)
{
	for (int i = arguments->count - 1; i >= first; i--) {
		Item *argument = &arguments->items[i];
		push_item(lifter, *argument);
		if (argument->home == HOME_STACK && !is_leaf(peek(lifter)))
			spill(lifter, lifter->state.stack.count - 1);
		argument->tree = copy_tree(lifter->procedure, peek(lifter));
	}
}

static void push_kept_arguments(Lifter *lifter, const Items *arguments, int first, int region)
{
	int64_t offset = lifter->procedure->regions.items[region].high;
	for (int i = arguments->count - 1; i >= first; i--) {
		int size = arguments->items[i].tree->size;
		if (arguments->items[i].home == HOME_ADDRESSED)
			give_up(lifter, "a callee may reach the stack both as parameters and through a pointer");
		offset -= size;
		push_item(lifter, (Item){.tree = load_from_region(lifter, region, offset, size), .home = HOME_KEPT});
	}
}

static Statement *new_call(Lifter *lifter, Node *callee, const Items *arguments)
{
	Statement *call = new_statement(lifter->procedure, ST_CALL, 1 + arguments->count);
	call->operands[0] = callee;
	for (int i = 0; i < arguments->count; i++)
		call->operands[1 + i] = arguments->items[i].tree;
	return call;
}

const Routine *routine_of(const Lifter *lifter, const Node *callee)
{
	return callee->op == OP_PROCEDURE ? lifter->survey->world->routines[callee->id] : NULL;
}

static void note_callee(Lifter *lifter, const Statement *call)
{
	const Node *callee = call->operands[0];
	Program *program = lifter->procedure->program;
	const Routine *routine = routine_of(lifter, callee);
	if (!routine || routine->sets_line || routine->calls_back)
		lifter->state.line = NONE;
	if (routine || callee->op != OP_PROCEDURE || program->procedures.items[callee->id]->form != BODY_NONE)
		return;
	for (int i = 1; i < call->operand_count; i++)
		program->walks_frames |= call->operands[i]->op == OP_FRAME;
}

/* Code written by hand names no source. Nor does the compiler of B, which puts i_ before each function's name. */
static bool is_compiled(const Lifter *lifter)
{
	const Procedure *procedure = lifter->procedure;
	return *procedure->source_file || (lifter->survey->has_b_modules && has_prefix(procedure->name, "i_"));
}

/* Where the callee does not bound its reach, the caller may: a compiler that pops and then fetches a result has popped
 * all the arguments. Code written by hand may do anything. */
static Reach reach_of_call(const Lifter *lifter, const Node *callee, Sequel sequel)
{
	const Survey *survey = lifter->survey;
	Reach reach = callee->op == OP_PROCEDURE ? survey->reaches[callee->id] : survey->indirect_reach;
	if (reach.reads == UNBOUNDED && is_compiled(lifter) && sequel.popped > 0 && sequel.result_line != NONE)
		return (Reach){sequel.popped, sequel.popped};
	return reach;
}

static void emit_call(Lifter *lifter, Node *callee)
{
	Sequel sequel = follow_call(lifter);
	Reach reach = reach_of_call(lifter, callee, sequel);
	const Routine *routine = routine_of(lifter, callee);
	size_arguments(lifter, larger(sequel.popped, routine && routine->intrinsic ? routine->parameter_bytes : 0));

	Items arguments = {0};
	int64_t popped = take_arguments(lifter, &arguments, sequel.popped);
	int first_staying = arguments.count;
	int64_t reached = round_up(smaller(reach.reads, LARGEST_EXTENT), lifter->word);
	int64_t staying = take_arguments(lifter, &arguments, reached - popped);
	if (arguments.count - first_staying > CARRIED_LIMIT)
		give_up(lifter, "a callee may reach too many pending values");
	bool is_kept = staying && reach.writes > popped;
	if (!is_kept)
		share_arguments(lifter, &arguments, first_staying);

	Statement *call = new_call(lifter, callee, &arguments);
	if (sequel.result_line != NONE)
		call->variable = result_variable(lifter, sequel.result_line);
	if (is_kept)
		call->kept_region = add_region(lifter->procedure, 0, staying);
	emit_statement_in_order(lifter, call);
	note_callee(lifter, call);
	note_setjmp(lifter, call, popped);

	if (is_kept)
		push_kept_arguments(lifter, &arguments, first_staying, call->kept_region);
	if (popped)
		push(lifter, new_node(lifter->procedure, OP_UNDEFINED, (int)popped));
	lifter->state.result_line = sequel.result_line;
}

static void fetch_result(Lifter *lifter)
{
	if (lifter->state.result_line != lifter->index)
		give_up(lifter, "an lfr has no call before it");
	push(lifter, new_use(lifter->procedure, result_variable(lifter, lifter->index)));
	lifter->state.result_line = NONE;
}

void end_procedure(Lifter *lifter, StatementKind kind, Node *result)
{
	lifter->has_junk |= lifter->state.stack.count > 0;
	emit_new(lifter, kind, result, NULL);
	lifter->block = NULL;
}

bool lift_call(Lifter *lifter, const Line *line, int64_t size)
{
	switch (line->opcode) {
	case EM_CAL:
		emit_call(lifter, new_address(lifter->procedure, OP_PROCEDURE, line->arguments[0].symbol, 0));
		return true;
	case EM_CAI:
		emit_call(lifter, pop(lifter, lifter->pointer));
		return true;
	case EM_LFR:
		fetch_result(lifter);
		return true;
	case EM_RET:
		end_procedure(lifter, ST_RETURN, size ? pop(lifter, checked_size(lifter, size)) : NULL);
		return true;
	default:
		return false;
	}
}
