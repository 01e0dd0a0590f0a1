/* Statements that choose a way: ifs, case jumps, early exits and long jumps. */
#include "tests/generator/generator.h"

enum { MAX_ARMS = 5, MAX_CASES = 12 };

/* Writes the last statement or expression again if it can: what the ways have in common. */
static void repeat_last(Generator *generator, int phrase_count)
{
	Phrase *phrases = generator->phrases.items;
	int count = generator->phrases.count;

	if (phrase_count == 0 || phrase_count > count)
		return;
	generator->phrases.items = phrases + phrase_count - 1;
	generator->phrases.count = 1;
	int size = generator->phrases.items[0].size;
	bool is_repeated = size <= generator->word && repeat_phrase(generator, size);
	generator->phrases.items = phrases;
	generator->phrases.count = count;
	if (is_repeated && size > 0)
		consume_word(generator);
}

static bool make_if(Generator *generator)
{
	int skip = new_label(generator);
	branch_sometimes(generator, skip);
	make_statements(generator, 3);
	place_label(generator, skip);
	return true;
}

static bool make_if_else(Generator *generator)
{
	int other = new_label(generator);
	int join = new_label(generator);

	branch_sometimes(generator, other);
	make_statement(generator);
	int head = generator->phrases.count;
	make_statements(generator, 2);
	int tail = generator->phrases.count;
	emit(generator, "bra *%d; %d:", join, other);
	if (chance(generator, 30))
		repeat_last(generator, head);
	make_statements(generator, 2);
	if (chance(generator, 50))
		repeat_last(generator, tail);
	place_label(generator, join);
	if (chance(generator, 25))
		repeat_last(generator, chance(generator, 50) ? head : tail);
	return true;
}

/* A flag is set on each way and tested after the join. */
static bool make_flag(Generator *generator)
{
	Variable flag = pick_word(generator, true);
	int join = new_label(generator);
	int skip = new_label(generator);

	for (int i = 0; i < 2; i++) {
		emit(generator, "loc %d", below(generator, 3));
		store(generator, &flag);
		if (i == 0)
			branch_sometimes(generator, join);
		if (chance(generator, 50))
			make_statement(generator);
	}
	place_label(generator, join);
	load(generator, &flag);
	emit(generator, "loc 1; %s *%d", one_of(generator, "beq bne blt bgt"), skip);
	make_statements(generator, 2);
	place_label(generator, skip);
	return true;
}

/* What a first test says of a variable decides a second, or nearly does. */
static bool make_related_tests(Generator *generator)
{
	Variable variable = pick_word(generator, false);
	int64_t bound = edge_constant(generator, generator->word);
	int skip = new_label(generator);

	for (int count = between(generator, 2, 3); count > 0; count--) {
		load(generator, &variable);
		if (chance(generator, 20)) {
			emit(generator, "loc %d", between(generator, -2, 2));
			emit_operator(generator, "ad", generator->word);
		}
		push_constant(generator, bound + between(generator, -1, 1), generator->word);
		const char *branch = chance(generator, 65) ? "b" : "cmu W; z";
		emit(generator, "%s%s *%d", branch, one_of(generator, "lt le eq ge gt ne"), skip);
		if (count == 1 || chance(generator, 40))
			make_statement(generator);
	}
	place_label(generator, skip);
	return true;
}

/* A label of 0 traps, and EM does not say how the program goes on after that. */
static void put_case_label(Generator *generator, const int *arms, int arm_count)
{
	Buffer *out = &generator->procedure->head;
	if (!generator->survives_traps && takes_risk(generator))
		emit_to(generator, out, "rom 0IP");
	else
		emit_to(generator, out, "rom *%d", arms[below(generator, arm_count)]);
}

static void jump_by_case(Generator *generator, const int *arms, int arm_count)
{
	Buffer *out = &generator->procedure->head;
	int size = generator->word == 2 && chance(generator, 15) ? generator->long_size : generator->word;
	int count = between(generator, 1, MAX_CASES);
	int64_t lowest = chance(generator, 75) ? between(generator, -2, 3) : edge_constant(generator, size) / 2;
	bool is_dense = chance(generator, 55);

	if (chance(generator, 75)) {
		push_index(generator, count + 2);
		if (size > generator->word)
			emit(generator, "loc W; loc D; cii");
		push_constant(generator, lowest - 1, size);
		emit(generator, "adu %d", size);
	} else {
		push_integer(generator, size);
	}
	int table = ++generator->data_count;
	emit(generator, "lae .%d; %s %d", table, is_dense ? "csa" : "csb", size);
	emit_to(generator, out, ".%d:", table);
	put_case_label(generator, arms, arm_count);
	if (is_dense)
		emit_to(generator, out, "rom %lldI%d", (long long)lowest, size);
	emit_to(generator, out, "rom %dI%d", count - is_dense, size);
	for (int i = 0; i < count; i++) {
		if (!is_dense)
			emit_to(generator, out, "rom %lldI%d", (long long)lowest, size);
		lowest += chance(generator, 75) ? 1 : between(generator, 2, 200);
		put_case_label(generator, arms, arm_count);
	}
}

static bool make_switch(Generator *generator)
{
	int arms[MAX_ARMS + 1];
	int count = between(generator, 1, MAX_ARMS);
	int tail = 0;

	for (int i = 0; i <= count; i++)
		arms[i] = new_label(generator);
	jump_by_case(generator, arms, count + 1);
	for (int i = 0; i < count; i++) {
		place_label(generator, arms[i]);
		make_statement(generator);
		if (i == 0)
			tail = generator->phrases.count;
		else if (chance(generator, 40))
			repeat_last(generator, tail);
		if (chance(generator, 80))
			emit(generator, "bra *%d", arms[count]);
	}
	place_label(generator, arms[count]);
	return true;
}

static int skip_mostly(Generator *generator)
{
	int skip = new_label(generator);
	branch_sometimes(generator, skip);
	if (chance(generator, 50))
		branch_sometimes(generator, skip);
	return skip;
}

static void pop_down_to(Generator *generator, int pending)
{
	if (generator->pending > pending)
		emit(generator, "asp %d", generator->pending - pending);
}

static bool make_break(Generator *generator)
{
	if (generator->exits.count == 0 || generator->must_finish)
		return false;
	Exit exit = generator->exits.items[below(generator, generator->exits.count)];
	int skip = skip_mostly(generator);
	pop_down_to(generator, exit.pending);
	emit(generator, "bra *%d; %d:", exit.label, skip);
	return true;
}

static bool make_early_return(Generator *generator)
{
	if (generator->procedure->number == 0 || generator->must_finish)
		return false;
	int skip = skip_mostly(generator);
	pop_down_to(generator, 0);
	make_return(generator);
	place_label(generator, skip);
	return true;
}

static bool make_long_jump(Generator *generator)
{
	if (!generator->has_long_jumps)
		return false;
	int skip = skip_mostly(generator);
	emit(generator, "loe armed; zeq *%d; loc 1; lae context; cal $longjmp; asp W+P; %d:", skip, skip);
	return true;
}

bool make_branching(Generator *generator)
{
	static const Choice choices[] = {{10, make_if},           {10, make_if_else},  {3, make_flag},
	                                 {4, make_related_tests}, {5, make_switch},    {6, make_break},
	                                 {2, make_early_return},  {5, make_long_jump}, {10, make_goto_outwards}};
	return make_one(generator, choices, LENGTH(choices));
}
