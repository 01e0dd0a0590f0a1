/* The flow of pointers through calls. Arguments are stored in the memory of the callee's parameters, so a variable
 * number of them, and a callee that takes them in other pieces, need no rule of their own. */
#include "share/alias/pointer_model.h"

typedef struct Piece {
	Offsets offsets;
	Value value;
} Piece;

/* The first arguments are evaluated once, however many targets the call has. */
enum { MOST_PIECES = 8 };

typedef struct Call {
	const LocalFlow *local;
	const Statement *statement;
	Value result;
	int piece_count;
	Piece *pieces;
} Call;

static void add_to_result(Call *call, Value value)
{
	join_value(call->local->flow, &call->result, &value);
}

static void call_unknown_code(Call *call)
{
	for (int i = 1; i < call->statement->operand_count; i++)
		consume(call->local, call->statement->operands[i]);
	add_to_result(call, only_place(PLACE_OUTSIDE));
}

/* Returns the index of the next piece. */
static int pass_argument(Call *call, int parameters, int index, int64_t offset, const Node *argument)
{
	if (argument->op == OP_PAIR) {
		index = pass_argument(call, parameters, index, offset, argument->kids[0]);
		return pass_argument(call, parameters, index, offset + argument->kids[0]->size, argument->kids[1]);
	}
	PointerFlow *flow = call->local->flow;
	Piece *piece = &call->pieces[smaller(index, MOST_PIECES)];
	if (index >= call->piece_count) {
		piece->offsets = exact_offset(flow, offset);
		piece->value = evaluate_pointer(call->local, argument);
		call->piece_count += index < MOST_PIECES;
	}
	write_memory(flow, parameters, piece->offsets, argument->size, &piece->value);
	return index + 1;
}

static void call_body(Call *call, int callee)
{
	int parameters = call->local->flow->bodies[callee].first_region + REGION_PARAMETERS;
	int64_t offset = 0;
	for (int i = 1, index = 0; i < call->statement->operand_count; offset += call->statement->operands[i++]->size)
		index = pass_argument(call, parameters, index, offset, call->statement->operands[i]);
	if (call->statement->kept_region != NONE)
		expose_memory(call->local->flow, parameters);
	if (call->statement->variable != NONE)
		add_to_result(call, result_value(call->local, callee));
}

static Value allocation(const Call *call)
{
	PointerFlow *flow = call->local->flow;
	if (flow->world->has_own_heap)
		return only_place(PLACE_OUTSIDE);
	uint64_t key = (uint64_t)(uintptr_t)call->statement;
	if (map_get(&flow->sites, key) == NONE)
		map_put(flow->arena, &flow->sites, key, add_memory(flow));
	return value_of(call->local, start_of(map_get(&flow->sites, key)));
}

/* Whether the routine may take the argument that starts this many bytes up for an address. */
static bool takes_address(const Program *program, const Routine *routine, int64_t offset)
{
	return routine->pointer_words >> smaller(offset / program->word_size, LAST_POINTER_WORD) & 1;
}

/* The routine reads and writes numbers and text at the address, or copies from its second address to its first. */
static void lend_to_routine(Call *call, const Routine *routine, const Node *argument, bool is_first)
{
	const LocalFlow *local = call->local;
	Address address = evaluate_address(local, argument);
	Value stored = {0};
	load_from(local, &address, NONE);
	if (routine->copies && is_first && call->statement->operand_count > 2) {
		Address source = evaluate_address(local, call->statement->operands[2]);
		stored = load_from(local, &source, NONE);
	}
	if (routine->takes_block_by_reference) {
		Address block = {NONE, load_from(local, &address, pointer_size(local->procedure))};
		if (!routine->allocates)
			store_to(local, &block, NONE, &stored);
		Value fresh = routine->allocates ? allocation(call) : stored;
		store_to(local, &address, pointer_size(local->procedure), &fresh);
	} else if (routine->writes_memory && (is_first || !routine->writes_first_only)) {
		store_to(local, &address, NONE, &stored);
	}
	if (routine->returns_pointer && is_first && call->statement->variable != NONE) {
		if (!routine->allocates)
			address.value.offsets = ANY_OFFSET;
		add_to_result(call, value_of(local, address));
	}
}

/* The routine may move the pointers at the address anywhere, and put any there. Perhaps it keeps the address too. */
static void give_to_routine(const Call *call, const Routine *routine, const Node *argument)
{
	const LocalFlow *local = call->local;
	PointerFlow *flow = local->flow;
	Address address = evaluate_address(local, argument);
	Value content = load_from(local, &address, NONE), outside = only_place(PLACE_OUTSIDE);
	expose_value(flow, &content);
	if (routine->writes_memory)
		store_to(local, &address, NONE, &outside);
	if (routine->keeps_pointers || routine->returns_pointer || routine->parameter_bytes == NONE ||
	    argument->size != flow->program->pointer_size || flow->world->replaces_library)
		expose_address(flow, &address);
}

/* Such a routine is given the procedure last. It calls it with addresses in its other arguments, which it keeps. */
static void note_call_back(const Call *call, int callee, const Node *argument)
{
	PointerFlow *flow = call->local->flow;
	Value called = evaluate_pointer(call->local, argument);
	join_value(flow, &flow->bodies[callee].called, &called);
	FOR_EACH_PLACE (place, &called)
		if (flow->places[place].procedure != NONE)
			admit_unseen_callers(flow, flow->places[place].procedure);
}

/* A name is no proof, so a routine that is handed a procedure may call it. One that may be the program's own may also
 * find it in the memory that it is handed. */
static void note_procedures_given(const Call *call, int callee, const Node *argument)
{
	const LocalFlow *local = call->local;
	PointerFlow *flow = local->flow;
	const Routine *routine = flow->world->routines[callee];
	if (flow->world->degree == WORLD_KNOWN || routine->installs_handler ||
	    (argument->op != OP_PROCEDURE && !(routine->is_doubtful && routine->keeps_pointers)))
		return;
	Address address = evaluate_address(local, argument);
	Value given = load_from(local, &address, NONE);
	join_value(flow, &given, &address.value);
	FOR_EACH_PLACE (place, &given)
		if (flow->places[place].procedure != NONE) {
			Value procedure = only_place(place);
			join_value(flow, routine->is_doubtful ? &flow->handed : &flow->bodies[callee].called,
			           &procedure);
			expose_value(flow, &procedure);
		}
}

/* A routine that has no fixed arguments may find the handler anywhere behind them. */
static void note_handler(const Call *call, const Routine *routine, const Node *argument, int64_t offset)
{
	PointerFlow *flow = call->local->flow;
	bool is_plain = routine->parameter_bytes != NONE && argument->size <= flow->program->pointer_size;
	Value handler = is_plain ? evaluate_pointer(call->local, argument) : only_place(PLACE_OUTSIDE);
	if (!is_plain || takes_address(flow->program, routine, offset))
		install(flow, &handler);
}

/* The peephole optimizer joins two arguments into one where it can push them together. */
static bool has_joined_addresses(const Program *program, const Routine *routine, const Statement *call)
{
	int64_t offset = 0;
	for (int i = 1; i < call->operand_count; offset += call->operands[i++]->size)
		for (int at = 0; at < call->operands[i]->size && call->operands[i]->size > program->pointer_size; at++)
			if (takes_address(program, routine, offset + at))
				return true;
	return false;
}

/* Whether what the routine does with the addresses in this call is known, so that they are not exposed. */
static bool is_call_followed(const PointerFlow *flow, const Routine *routine, const Statement *call)
{
	/* The program's own write or sbrk would be handed what the routine is given. */
	return routine->is_followed && !(routine->uses_library && flow->world->replaces_library) &&
	       !has_joined_addresses(flow->program, routine, call);
}

static void call_routine(Call *call, int callee)
{
	const LocalFlow *local = call->local;
	const Statement *statement = call->statement;
	const Program *program = local->flow->program;
	const Routine *routine = local->flow->world->routines[callee];
	bool is_followed = is_call_followed(local->flow, routine, statement), is_first = true;
	int64_t offset = 0;
	for (int i = 1; i < statement->operand_count; offset += statement->operands[i++]->size) {
		const Node *argument = statement->operands[i];
		if (routine->calls_back && offset + argument->size == routine->parameter_bytes)
			note_call_back(call, callee, argument);
		if (routine->calls_back && offset + program->pointer_size == routine->parameter_bytes)
			continue;
		note_procedures_given(call, callee, argument);
		if (routine->installs_handler)
			note_handler(call, routine, argument, offset);
		bool is_address = takes_address(program, routine, offset);
		if (is_followed && is_address)
			lend_to_routine(call, routine, argument, is_first);
		else if (is_followed && routine->uses_library)
			inspect(local, argument);
		else if (is_address || (routine->pointer_words && argument->size > program->pointer_size))
			give_to_routine(call, routine, argument);
		else
			consume(local, argument);
		is_first &= !is_address;
	}
	if (is_followed && routine->allocates && !routine->takes_block_by_reference)
		add_to_result(call, allocation(call));
	else if (!is_followed || !routine->returns_pointer)
		add_to_result(call, only_place(PLACE_OUTSIDE));
}

static void call_procedure(Call *call, int callee)
{
	const PointerFlow *flow = call->local->flow;
	if (flow->bodies[callee].region_count)
		call_body(call, callee);
	else if (flow->world->routines[callee])
		call_routine(call, callee);
	else
		call_unknown_code(call);
}

static void call_through_pointer(Call *call)
{
	const LocalFlow *local = call->local;
	PointerFlow *flow = local->flow;
	Address callee = {NONE, evaluate_pointer(local, call->statement->operands[0])};
	bool has_target = false;
	FOR_EACH_PLACE (place, &callee.value)
		if (flow->places[place].procedure != NONE) {
			call_procedure(call, flow->places[place].procedure);
			has_target = true;
		}
	/* A call of address 0, or of machine code in an array. */
	local->body->has_null |= !has_target;
	if (!has_target && flow->follows_null)
		callee.value.places[0] |= 1 << PLACE_NUMBER;
	join_value(flow, &local->body->called, &callee.value);
	flow->follows_common |= has_place(&callee.value, PLACE_COMMON);
	if (is_vague(&callee.value))
		call_unknown_code(call);
}

Value follow_call_pointers(const LocalFlow *local, const Statement *statement)
{
	Piece pieces[MOST_PIECES + 1];
	Call call = {.local = local, .statement = statement, .pieces = pieces};
	if (statement->kept_region != NONE) {
		call_unknown_code(&call);
		expose_memory(local->flow, local->body->first_region + statement->kept_region);
	}
	if (statement->operands[0]->op == OP_PROCEDURE)
		call_procedure(&call, statement->operands[0]->id);
	else
		call_through_pointer(&call);
	return call.result;
}
