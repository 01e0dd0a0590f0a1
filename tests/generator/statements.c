/* Statements that do not branch, and the choice among all statements. */
#include "tests/generator/generator.h"

enum { DEEPEST_NESTING = 4, PRINTING_COST = 150, PRINTED_WEIGHT = 4, STATEMENT_COST = 30, LONGEST_BODY = 9000 };

ScopeMark open_scope(const Generator *generator)
{
	return (ScopeMark){generator->scope.count, generator->phrases.count, generator->exits.count, generator->weight,
	                   generator->is_tame};
}

/* Phrases outlive the scope unless they may name one of its variables. */
void close_scope(Generator *generator, ScopeMark mark)
{
	if (generator->scope.count > mark.variables)
		generator->phrases.count = mark.phrases;
	generator->scope.count = mark.variables;
	generator->exits.count = mark.exits;
	generator->weight = mark.weight;
	generator->is_tame = mark.is_tame;
}

void print_word(Generator *generator)
{
	emit(generator, "cal $%s; asp W", generator->has_unknown_code ? "show" : "print");
	generator->procedure->cost += generator->weight * PRINTING_COST;
}

void observe_word(Generator *generator)
{
	if (!generator->is_tame && generator->weight <= PRINTED_WEIGHT && chance(generator, 40) &&
	    can_afford(generator, PRINTING_COST)) {
		print_word(generator);
	} else {
		emit(generator, "loe sum; loc 31; mlu W; adu W; ste sum");
	}
}

void consume_word(Generator *generator)
{
	int kind = below(generator, 10);
	if (kind < 3) {
		observe_word(generator);
		return;
	}
	Variable variable = pick_word(generator, true);
	if (kind < 7) {
		load(generator, &variable);
		emit_operator(generator, "ad", generator->word);
	}
	store(generator, &variable);
}

void mark_line(Generator *generator)
{
	if (!generator->has_lines || chance(generator, 15))
		return;
	if (chance(generator, 12))
		emit(generator, "fil %s", one_of(generator, "file1 file1 file2"));
	if (chance(generator, 25))
		emit(generator, "lni");
	else
		emit(generator, "lin %d", generator->line += below(generator, 3));
}

static Variable pick_integer_to_assign(Generator *generator)
{
	int kind = below(generator, 12);
	int size = kind < 10 ? generator->word : kind == 10 ? 1 : generator->long_size;
	return pick(generator, (Wish){.type = TYPE_INTEGER, .size = size, .to_assign = true});
}

static int stack_size(const Generator *generator, const Variable *variable)
{
	return variable->size < generator->word ? generator->word : variable->size;
}

static bool make_assignment(Generator *generator)
{
	Variable variable = pick_integer_to_assign(generator);
	push_integer(generator, stack_size(generator, &variable));
	store(generator, &variable);
	return true;
}

static bool make_copy(Generator *generator)
{
	Variable to = pick_word(generator, true);
	Variable from = pick_word(generator, true);
	int kind = below(generator, 10);

	if (kind == 0 && is_own(generator, &to)) {
		emit(generator, "zrl %d", to.offset);
	} else if (kind == 1) {
		load(generator, &from);
		load(generator, &to);
		store(generator, &from);
		store(generator, &to);
	} else {
		if (kind < 6)
			push_constant(generator, edge_constant(generator, generator->word), generator->word);
		else
			load(generator, &from);
		store(generator, &to);
	}
	return true;
}

static bool make_update(Generator *generator)
{
	Variable variable = pick_integer_to_assign(generator);
	int size = stack_size(generator, &variable);

	if (chance(generator, 35)) {
		increase(generator, &variable, chance(generator, 50) ? 1 : between(generator, -4, 9), true);
		return true;
	}
	load(generator, &variable);
	if (chance(generator, 15)) {
		push_constant(generator, between(generator, 2, 5), size);
		emit_operator(generator, "ml", size);
	} else {
		push_integer(generator, size);
		emit_any_operator(generator, size);
	}
	store(generator, &variable);
	return true;
}

static bool make_store(Generator *generator)
{
	int size = chance(generator, 88) ? generator->word : generator->long_size;
	push_integer(generator, size);
	access_memory(generator, "st", size);
	return true;
}

static bool make_element_update(Generator *generator)
{
	Variable array = pick_array(generator, generator->word, true);
	Variable address = new_local(generator, TYPE_POINTER, generator->pointer, true);
	int size = array.element < generator->word ? array.element : generator->word;

	push_element_address(generator, &array, size);
	emit(generator, "dup P");
	store(generator, &address);
	emit(generator, "loi %d", size);
	push_word(generator);
	emit_any_operator(generator, generator->word);
	load(generator, &address);
	emit(generator, "sti %d", size);
	return true;
}

static void push_neighbour(Generator *generator, const Variable *array, const Variable *counter, int distance, int size)
{
	int64_t addend = wrapped(distance - counter->low, generator->word);
	push_base(generator, array, 0);
	load(generator, counter);
	if (addend != 0) {
		push_constant(generator, addend, generator->word);
		emit_operator(generator, "ad", generator->word);
	}
	add_index(generator, size);
}

/* a[i + 2] = a[i + 1] + a[i], and its kin. */
static bool make_recurrence(Generator *generator)
{
	enum { NEIGHBOURS = 3 };
	Variable counter;
	if (!pick_counter(generator, &counter) || counter.span + NEIGHBOURS > ARRAY_WORDS)
		return false;
	Variable array = pick_array(generator, (counter.span + NEIGHBOURS) * generator->word, true);
	int size = array.element < generator->word ? array.element : generator->word;

	for (int i = 0; i < 2; i++) {
		push_neighbour(generator, &array, &counter, below(generator, NEIGHBOURS), size);
		emit(generator, "loi %d", size);
	}
	emit_any_operator(generator, generator->word);
	push_neighbour(generator, &array, &counter, chance(generator, 60) ? 2 : below(generator, 2), size);
	emit(generator, "sti %d", size);
	return true;
}

/* The order in which blm moves is the machine's, so its blocks never overlap. */
static bool make_block_move(Generator *generator)
{
	int size = between(generator, 1, 6) * generator->word;
	Variable from = pick_array(generator, size, false);
	Variable to = pick_array(generator, size, true);
	bool are_apart = from.type == TYPE_BLOCK && to.type == TYPE_BLOCK &&
	                 (from.level != to.level || from.offset != to.offset);

	push_element_address(generator, &from, size);
	if (!are_apart || chance(generator, 30)) {
		emit(generator, "loi %d", size);
		push_base(generator, &to, to.reach > size ? below(generator, 2) * generator->word : 0);
		emit(generator, "sti %d", size);
	} else {
		push_element_address(generator, &to, size);
		emit(generator, chance(generator, 90) ? "blm %d" : "loc %d; bls W", size);
	}
	return true;
}

void point_globally(Generator *generator)
{
	const Variable *array = &generator->scope.items[below(generator, 2)];
	push_address_of(generator, array, below(generator, 3) * generator->word);
	store(generator, &generator->global_pointer);
}

static bool make_pointer_assignment(Generator *generator)
{
	Variable pointer = pick(generator, (Wish){.type = TYPE_POINTER, .to_assign = true});
	if (pointer.level == GLOBAL) {
		point_globally(generator);
	} else {
		push_pointer(generator, pointer.reach);
		store(generator, &pointer);
	}
	return true;
}

/* The global pointer leads into this frame for a while. */
static bool make_escape(Generator *generator)
{
	bool must_finish = generator->must_finish;
	if (generator->nesting > DEEPEST_NESTING)
		return false;
	push_pointer(generator, generator->global_pointer.reach);
	store(generator, &generator->global_pointer);
	generator->must_finish = true;
	make_statements(generator, 3);
	generator->must_finish = must_finish;
	point_globally(generator);
	return true;
}

static bool make_float_assignment(Generator *generator)
{
	Variable variable = pick(generator, (Wish){.type = TYPE_FLOAT, .to_assign = true});
	push_float(generator);
	store(generator, &variable);
	return true;
}

static bool make_observation(Generator *generator)
{
	push_word(generator);
	observe_word(generator);
	return true;
}

static bool make_volatile_access(Generator *generator)
{
	emit(generator, chance(generator, 50) ? "loe device; nop; asp W" : "loe sum; ste device; nop");
	return true;
}

static bool make_repetition(Generator *generator)
{
	return repeat_phrase(generator, 0);
}

/* A value waits on the stack while other statements run. */
static bool make_pending_value(Generator *generator)
{
	if (generator->nesting > DEEPEST_NESTING)
		return false;
	push_word(generator);
	generator->pending += generator->word;
	make_statements(generator, 2);
	generator->pending -= generator->word;
	consume_word(generator);
	return true;
}

static bool has_room_to_nest(const Generator *generator)
{
	return generator->nesting <= DEEPEST_NESTING && generator->procedure->body.length < LONGEST_BODY &&
	       can_afford(generator, 4 * STATEMENT_COST);
}

static bool make_nested_branching(Generator *generator)
{
	return has_room_to_nest(generator) && make_branching(generator);
}

static bool make_nested_loop(Generator *generator)
{
	return has_room_to_nest(generator) && make_loop(generator);
}

/* An index that no loop counts. It may change between the accesses, and equal another. */
static bool make_indexed_statements(Generator *generator)
{
	if (!has_room_to_nest(generator))
		return false;
	ScopeMark mark = open_scope(generator);
	Variable index = new_local(generator, TYPE_INTEGER, generator->word, true);

	index.is_locked = index.is_counter = true;
	index.span = chance(generator, 50) ? 1 : 3;
	generator->is_tame = chance(generator, 70);
	for (int round = 0, rounds = between(generator, 1, 2); round < rounds; round++) {
		push_masked(generator, index.span);
		store(generator, &index);
		if (round == 0)
			declare(generator, index);
		make_statements(generator, 4);
	}
	close_scope(generator, mark);
	return true;
}

static bool make_nested_frame_statement(Generator *generator)
{
	return has_room_to_nest(generator) && make_frame_statement(generator);
}

static bool make_nested_fenced_use(Generator *generator)
{
	return has_room_to_nest(generator) && make_fenced_use(generator);
}

static void choose_tame_statement(Generator *generator)
{
	static const Choice choices[] = {{10, make_update},         {16, make_recurrence},      {10, make_store},
	                                 {4, make_element_update},  {4, make_assignment},       {2, make_copy},
	                                 {3, make_observation},     {2, make_nested_branching}, {3, make_nested_loop},
	                                 {6, make_aliased_accesses}};
	if (!make_one(generator, choices, LENGTH(choices)))
		make_update(generator);
}

static void choose_statement(Generator *generator)
{
	static const Choice choices[] = {{30, make_assignment},
	                                 {14, make_copy},
	                                 {22, make_update},
	                                 {26, make_store},
	                                 {6, make_element_update},
	                                 {12, make_recurrence},
	                                 {4, make_block_move},
	                                 {5, make_pointer_assignment},
	                                 {1, make_escape},
	                                 {2, make_float_assignment},
	                                 {12, make_observation},
	                                 {1, make_volatile_access},
	                                 {6, make_repetition},
	                                 {2, make_pending_value},
	                                 {8, make_check_statement},
	                                 {14, make_call_statement},
	                                 {26, make_nested_branching},
	                                 {26, make_nested_loop},
	                                 {6, make_indexed_statements},
	                                 {5, make_nested_frame_statement},
	                                 {5, make_nested_fenced_use},
	                                 {5, make_aliased_accesses}};
	if (!make_one(generator, choices, LENGTH(choices)))
		make_assignment(generator);
}

void make_statement(Generator *generator)
{
	mark_line(generator);
	generator->depth = between(generator, 1, 2) + chance(generator, 10);
	generator->nesting++;
	record_phrase(generator, generator->is_tame ? choose_tame_statement : choose_statement, 0);
	generator->nesting--;
	generator->depth = 1;
}

void make_statements(Generator *generator, int most)
{
	for (int count = between(generator, 1, most); count > 0; count--)
		make_statement(generator);
}
