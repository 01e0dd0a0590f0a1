/* Calls and returns. A procedure calls only those that were finished before it, and itself to a bounded depth. */
#include "tests/generator/generator.h"

enum { ATTEMPTS = 6, MAX_SELF_CALLS = 2, UNKNOWN_CALL_COST = 60 };

static bool is_visible(const Procedure *caller, const Procedure *callee)
{
	while (caller && caller != callee->parent)
		caller = caller->parent;
	return caller == callee->parent;
}

static bool can_call(const Generator *generator, const Procedure *callee)
{
	if (callee == generator->procedure)
		return callee->is_recursive && callee->self_calls < MAX_SELF_CALLS && generator->weight == 1;
	return is_visible(generator->procedure, callee) && can_afford(generator, callee->cost);
}

static Procedure *pick_callee(Generator *generator)
{
	if (generator->finished.count == 0 || (generator->procedure->is_recursive && chance(generator, 40)))
		return generator->procedure;
	return generator->finished.items[below(generator, generator->finished.count)];
}

static void push_depth(Generator *generator, const Procedure *callee)
{
	if (callee == generator->procedure) {
		load(generator, &callee->parameters[0]);
		emit(generator, "dec");
	} else {
		push_index(generator, 4);
	}
}

static void push_argument(Generator *generator, const Procedure *callee, int index)
{
	const Variable *parameter = &callee->parameters[index];
	if (callee->is_recursive && index == 0) {
		push_depth(generator, callee);
	} else if (parameter->type == TYPE_POINTER) {
		push_pointer(generator, parameter->reach);
	} else if (parameter->type == TYPE_BLOCK) {
		Variable array = pick_array(generator, parameter->size, false);
		push_base(generator, &array, 0);
		emit(generator, "loi %d", parameter->size);
	} else if (parameter->low != 0 && chance(generator, 92)) {
		push_constant(generator, parameter->low, parameter->size);
	} else {
		push_integer(generator, parameter->size);
	}
}

static bool have_one_signature(const Procedure *one, const Procedure *other)
{
	if (one->parent != other->parent || one->parameter_count != other->parameter_count || one->is_recursive ||
	    other->is_recursive || one->result_type != other->result_type || one->result_size != other->result_size)
		return false;
	for (int i = 0; i < one->parameter_count; i++) {
		const Variable *a = &one->parameters[i];
		const Variable *b = &other->parameters[i];
		if (a->type != b->type || a->size != b->size || a->reach != b->reach)
			return false;
	}
	return true;
}

static void call_through_pointer(Generator *generator, const Procedure *callee)
{
	Variable pointer = new_local(generator, TYPE_POINTER, generator->pointer, true);
	const Procedure *other = pick_callee(generator);

	emit(generator, "lpi $p%d", callee->number);
	store(generator, &pointer);
	if (other != generator->procedure && have_one_signature(callee, other) && can_call(generator, other)) {
		int chosen = new_label(generator);
		emit(generator, "loe sum; zlt *%d; lpi $p%d", chosen, other->number);
		store(generator, &pointer);
		place_label(generator, chosen);
		generator->procedure->cost += generator->weight * other->cost;
	}
	load(generator, &pointer);
	emit(generator, "cai");
}

/* Leaves the arguments on the stack. Returns whether the call was direct. */
static bool enter_procedure(Generator *generator, Procedure *callee)
{
	Procedure *caller = generator->procedure;
	if (callee == caller) {
		callee->self_calls++;
		generator->unrepeatable++;
	} else {
		caller->cost += generator->weight * callee->cost;
	}
	generator->depth--;
	for (int i = callee->parameter_count - 1; i >= 0; i--)
		push_argument(generator, callee, i);
	generator->depth++;
	if (callee->parent)
		emit(generator, "lxl %d", caller->level - callee->parent->level);
	if (chance(generator, 7)) {
		call_through_pointer(generator, callee);
		return false;
	}
	emit(generator, "cal $p%d", callee->number);
	return true;
}

static void pop_arguments(Generator *generator, const Procedure *callee)
{
	if (callee->parameter_bytes > 0)
		emit(generator, "asp %d", callee->parameter_bytes);
}

bool make_call_for(Generator *generator, Type type, int size)
{
	for (int attempt = 0; attempt < ATTEMPTS && generator->depth >= 0; attempt++) {
		Procedure *callee = pick_callee(generator);
		if (callee->result_type != type || callee->result_size != size || !can_call(generator, callee))
			continue;
		enter_procedure(generator, callee);
		pop_arguments(generator, callee);
		emit(generator, "lfr %d", size);
		return true;
	}
	return false;
}

/* The caller may read what the callee left in a parameter that no message put in a register. */
static bool read_last_argument(Generator *generator, const Procedure *callee)
{
	if (callee->parameter_count == 0 || !chance(generator, 10))
		return false;
	const Variable *last = &callee->parameters[callee->parameter_count - 1];
	if (last->type != TYPE_INTEGER || last->size != generator->word || (last->is_private && callee->has_messages))
		return false;
	if (last->offset > 0)
		emit(generator, "asp %d", last->offset);
	consume_word(generator);
	return true;
}

void call_procedure(Generator *generator, Procedure *callee)
{
	if (enter_procedure(generator, callee) && read_last_argument(generator, callee))
		return;
	pop_arguments(generator, callee);
	if (callee->result_type == TYPE_INTEGER && callee->result_size == generator->word && chance(generator, 80)) {
		emit(generator, "lfr W");
		consume_word(generator);
	}
}

static bool call_unknown_code(Generator *generator)
{
	if (!generator->has_unknown_code || !chance(generator, 30))
		return false;
	push_pointer(generator, generator->word);
	emit(generator, "cal $outside; asp P");
	generator->procedure->cost += generator->weight * UNKNOWN_CALL_COST;
	return true;
}

bool make_call_statement(Generator *generator)
{
	if (call_unknown_code(generator))
		return true;
	Procedure *callee = pick_callee(generator);
	if (!can_call(generator, callee))
		return false;
	call_procedure(generator, callee);
	return true;
}

/* A pointer that is returned must not lead into the frame that goes. */
static void push_lasting_pointer(Generator *generator)
{
	const Procedure *procedure = generator->procedure;
	for (int i = 0; i < procedure->parameter_count; i++) {
		const Variable *parameter = &procedure->parameters[i];
		if (parameter->type == TYPE_POINTER && parameter->reach >= generator->global_pointer.reach) {
			load(generator, parameter);
			return;
		}
	}
	push_address_of(generator, &generator->scope.items[below(generator, 2)], 0);
}

void make_return(Generator *generator)
{
	Procedure *procedure = generator->procedure;
	generator->depth = 2;
	if (can_call(generator, procedure) && procedure->result_type == TYPE_INTEGER && chance(generator, 70)) {
		enter_procedure(generator, procedure);
		pop_arguments(generator, procedure);
		if (procedure->result_size > 0)
			emit(generator, "lfr %d", procedure->result_size);
	} else if (procedure->result_type == TYPE_POINTER) {
		push_lasting_pointer(generator);
	} else if (procedure->result_size > 0) {
		push_integer(generator, procedure->result_size);
	}
	generator->unrepeatable++;
	emit(generator, "ret %d", procedure->result_size);
}
