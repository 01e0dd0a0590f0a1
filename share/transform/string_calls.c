/* Built-in string functions. A call whose strings are constant gives a constant, and a copy or fill of a fixed size
 * becomes stores and a block move, which later phases see through. */
#include "share/transform/string_calls.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "share/ir/data.h"
#include "share/pass/analyses.h"
#include "share/runtime/string_routines.h"

enum { MOST_STORES = 16, LONGEST_BLOCK = 4096, LONGEST_STRING = 1024 };

typedef struct StringCall {
	Procedure *procedure;
	const Context *context;
	Statement *statement;
	StringRoutine routine;
} StringCall;

static Node *argument(const StringCall *call, int index)
{
	return call->statement->operands[1 + index];
}

static bool is_constant_data(const StringCall *call, const Node *address)
{
	const Effects *effects = call->context->effects;
	return address->op == OP_GLOBAL && address->id < effects->object_count &&
	       !bitset_has(effects->ever_written, address->id);
}

/* The byte that always lies so far beyond the address, or NONE. */
static int constant_byte(const StringCall *call, const Node *address, int64_t offset)
{
	return is_constant_data(call, address) && offset < LONGEST_STRING
	               ? initial_byte(call->context->program, address->id, address->value + offset)
	               : NONE;
}

static int64_t constant_length(const StringCall *call, const Node *string)
{
	return is_constant_data(call, string)
	               ? initial_length(call->context->program, string->id, string->value, LONGEST_STRING)
	               : NONE;
}

/* NONE unless the argument is a constant that is not absurd. */
static int64_t constant_count(const StringCall *call)
{
	const Node *count = argument(call, 2);
	return count->op == OP_CONSTANT && count->value >= 0 && count->value <= LONGEST_BLOCK ? count->value : NONE;
}

static Node *folded_comparison(const StringCall *call)
{
	int64_t count = call->routine == STRING_STRCMP ? LONGEST_STRING + 1 : constant_count(call);
	bool ends_at_nul = call->routine != STRING_MEMCMP;
	for (int64_t i = 0; i < count; i++) {
		int a = constant_byte(call, argument(call, 0), i), b = constant_byte(call, argument(call, 1), i);
		if (a == NONE || b == NONE)
			return NULL;
		if (a != b || (ends_at_nul && !a))
			return new_word(call->procedure, ends_at_nul ? order_of_characters(a, b) : a - b);
	}
	return count == NONE ? NULL : new_word(call->procedure, 0);
}

static Node *folded_search(const StringCall *call)
{
	const Node *string = argument(call, 0), *wanted = argument(call, 1);
	int64_t length = wanted->op == OP_CONSTANT ? constant_length(call, string) : NONE;
	for (int64_t i = 0; i <= length; i++) {
		int64_t at = call->routine == STRING_STRCHR ? i : length - i;
		if (constant_byte(call, string, at) == (uint8_t)wanted->value)
			return new_address(call->procedure, OP_GLOBAL, string->id, string->value + at);
	}
	return length == NONE ? NULL : new_constant(call->procedure, 0, string->size);
}

/* The result as a tree, or NULL. */
static Node *folded(const StringCall *call)
{
	Procedure *procedure = call->procedure;
	switch (call->routine) {
	case STRING_STRLEN: {
		int64_t length = constant_length(call, argument(call, 0));
		return length == NONE ? NULL : new_constant(procedure, length, pointer_size(procedure));
	}
	case STRING_STRCMP:
		if (constant_length(call, argument(call, 1)) == 0)
			return build_with_constant(procedure, OP_NOT_EQUAL,
			                           new_load(procedure, copy_tree(procedure, argument(call, 0)), 1), 0);
		return folded_comparison(call);
	case STRING_STRNCMP:
	case STRING_MEMCMP:
		return folded_comparison(call);
	case STRING_STRCHR:
	case STRING_STRRCHR:
		return folded_search(call);
	default:
		return NULL;
	}
}

static bool fold_call(const StringCall *call)
{
	Statement *statement = call->statement;
	Node *result = folded(call);
	if (!result || !rewrite(call->context, call->procedure, statement, "string call folded", "%s",
	                        string_facts[call->routine].name))
		return false;
	if (statement->variable != NONE)
		insert_before(statement, new_assignment(call->procedure, statement->variable, result));
	remove_statement(statement);
	return true;
}

bool holds_words(const Procedure *procedure, const Node *address)
{
	return machine_of(procedure)->has_unaligned_words ||
	       (is_bare_address(address) && address->value % word_size(procedure) == 0);
}

/* A variable stands for an address that takes work to compute, both when the stores are priced and when they are
 * made. */
static bool is_repeatable(const Node *tree)
{
	return !tree->kid_count;
}

static Statements plan_copy(const StringCall *call, int64_t size)
{
	Procedure *procedure = call->procedure;
	Statements stores = {0};
	int64_t done = 0;
	if (size >= word_size(procedure) && holds_words(procedure, argument(call, 0)) &&
	    holds_words(procedure, argument(call, 1))) {
		Statement *move = new_statement(procedure, ST_BLOCK_MOVE, 2);
		move->operands[0] = address_plus(procedure, argument(call, 0), 0);
		move->operands[1] = address_plus(procedure, argument(call, 1), 0);
		move->number = done = size - size % word_size(procedure);
		PUSH(call->context->scratch, stores, move);
	}
	for (; done < size && stores.count <= MOST_STORES; done++) {
		int byte = constant_byte(call, argument(call, 1), done);
		Node *value = byte == NONE ? new_load(procedure, address_plus(procedure, argument(call, 1), done), 1)
		                           : new_word(procedure, byte);
		PUSH(call->context->scratch, stores,
		     new_store(procedure, address_plus(procedure, argument(call, 0), done), value, 1));
	}
	return stores;
}

static Statements plan_fill(const StringCall *call, int64_t size)
{
	Procedure *procedure = call->procedure;
	const Node *byte = argument(call, 1);
	int word = word_size(procedure);
	bool fills_words = byte->op == OP_CONSTANT && holds_words(procedure, argument(call, 0));
	Statements stores = {0};
	for (int64_t done = 0; done < size && stores.count <= MOST_STORES;) {
		int bytes = fills_words && size - done >= word ? word : 1;
		Node *value = copy_tree(procedure, byte);
		if (bytes == word)
			value->value = as_signed(unsigned_max(word) / UINT8_MAX * (uint8_t)byte->value, word);
		PUSH(call->context->scratch, stores,
		     new_store(procedure, address_plus(procedure, argument(call, 0), done), value, bytes));
		done += bytes;
	}
	return stores;
}

/* The statements that would take the place of the call. The plan breaks off once they are too many. */
static Statements plan_stores(const StringCall *call, int64_t size)
{
	return call->routine == STRING_MEMSET ? plan_fill(call, size) : plan_copy(call, size);
}

static bool may_overlap(const StringCall *call, int64_t size, const Aliases *aliases)
{
	Location to = locate(aliases, argument(call, 0), size), from = locate(aliases, argument(call, 1), size);
	if (overlap_if_alike(aliases, &to, &from) == APART)
		return false;
	/* C forbids memcpy an overlap. Where the two addresses have one origin, the program may count on it anyway. */
	const Node *origin = linear_form(call->procedure, argument(call, 0)).pointer;
	const Node *other = linear_form(call->procedure, argument(call, 1)).pointer;
	return call->routine == STRING_MEMMOVE || !origin || !other ||
	       (origin->op == other->op && origin->id == other->id);
}

/* The bytes that the call copies or fills, or NONE. */
static int64_t fixed_size(const StringCall *call)
{
	switch (call->routine) {
	case STRING_STRCPY: {
		int64_t length = constant_length(call, argument(call, 1));
		return length == NONE ? NONE : length + 1;
	}
	case STRING_MEMCPY:
	case STRING_MEMMOVE:
	case STRING_MEMSET:
		return constant_count(call);
	default:
		return NONE;
	}
}

/* Beside the call itself, the routine's tests and steps go: those of about one byte in two. */
static int64_t saved_work(const StringCall *call, int64_t size)
{
	const Machine *machine = call->context->machine;
	return statement_work(call->procedure, call->statement) + time_cost(machine, COST_ENTRY) +
	       (2 + size / 2) * (time_cost(machine, COST_BRANCH) + time_cost(machine, COST_ADD));
}

/* Prices the stores on a copy of the call, in which leaves stand for the arguments that will be temporaries. */
static bool pays(const StringCall *call, int64_t size, int64_t *bytes)
{
	Procedure *procedure = call->procedure;
	StringCall trial = *call;
	trial.statement = copy_statement(procedure, call->statement);
	int64_t setup = 0;
	for (int i = 1; i <= 2; i++)
		if (!is_repeatable(trial.statement->operands[i])) {
			trial.statement->operands[i] = new_stand_in(procedure, trial.statement->operands[i]->size);
			setup += size_cost(call->context->machine, COST_FRAME_WRITE);
		}
	Statements stores = plan_stores(&trial, size);
	if (stores.count > MOST_STORES)
		return false;
	*bytes = (stores.count > 1 ? setup : 0) - statement_bytes(procedure, trial.statement);
	FOR_EACH (const Statement *, store, stores)
		*bytes += statement_bytes(procedure, store);
	return is_worth_bytes(procedure, call->statement->block, *bytes, saved_work(call, size));
}

void return_first_argument_by_copy(Procedure *procedure, Statement *call)
{
	if (call->variable == NONE)
		return;
	if (!is_fixed(call->operands[1]))
		move_to_temporary(procedure, &call->operands[1], call);
	insert_after(call, new_assignment(procedure, call->variable, copy_tree(procedure, call->operands[1])));
	call->variable = NONE;
}

static bool write_out(const StringCall *call, Analyses *analyses)
{
	Procedure *procedure = call->procedure;
	Statement *statement = call->statement;
	int64_t size = fixed_size(call), bytes = 0;
	/* A number for an address is a device, which may take only bytes. */
	if (size == NONE || argument(call, 0)->op == OP_CONSTANT ||
	    (call->routine != STRING_MEMSET &&
	     (argument(call, 1)->op == OP_CONSTANT || may_overlap(call, size, get_aliases(analyses)))))
		return false;
	get_flow(analyses);
	if (!pays(call, size, &bytes) || !rewrite(call->context, procedure, statement, "string call written out",
	                                          "%s of %d bytes", string_facts[call->routine].name, (int)size))
		return false;
	spend_bytes(procedure->program, bytes);
	for (int i = 2; i >= 1; i--)
		if (!is_repeatable(statement->operands[i]))
			move_to_temporary(procedure, &statement->operands[i], statement);
	return_first_argument_by_copy(procedure, statement);
	Statements stores = plan_stores(call, size);
	FOR_EACH (Statement *, store, stores)
		insert_before(statement, store);
	remove_statement(statement);
	return true;
}

bool simplify_string_calls(Procedure *procedure, const Context *context)
{
	Analyses *analyses = NULL;
	bool has_changed = false;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			StringCall call = {procedure, context, statement,
			                   called_string_routine(context->effects->world, procedure, statement)};
			if (call.routine == NO_STRING_ROUTINE ||
			    operands_reaction(procedure, statement, REACTION_NONE) != REACTION_NONE)
				continue;
			if (!analyses)
				analyses = open_analyses(procedure, context);
			has_changed |= fold_call(&call) || write_out(&call, analyses);
		}
	return analyses && report_change(analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}
