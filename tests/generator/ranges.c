/* Values whose range a compiler can work out, brought to an edge and then used where that edge matters. */
#include "tests/generator/generator.h"

/* As if nothing wrapped round. It only guides the choice of constants. */
typedef struct Range {
	int64_t low;
	int64_t high;
} Range;

static Range push_source(Generator *generator)
{
	Variable counter;
	int kind = below(generator, 10);
	int bits = between(generator, 1, 8 * generator->word - 1);
	int divisor = between(generator, 2, 300);

	if (kind < 4 && pick_counter(generator, &counter)) {
		load(generator, &counter);
		return (Range){counter.low, counter.low + counter.span};
	}
	push_word(generator);
	switch (kind % 5) {
	case 0:
		emit(generator, "loc 1; loc W; cii");
		return (Range){INT8_MIN, INT8_MAX};
	case 1:
		emit(generator, "loc %d; rmi W", divisor);
		return (Range){1 - divisor, divisor - 1};
	case 2:
		emit(generator, "loc %d; sru W", 8 * generator->word - bits);
		return (Range){0, (INT64_C(1) << bits) - 1};
	default:
		bits = between(generator, 1, 4);
		emit(generator, "loc %d; and W", (1 << bits) - 1);
		return (Range){0, (1 << bits) - 1};
	}
}

static Range move_to_edge(Generator *generator, Range range)
{
	int power = 8 * between(generator, 1, generator->word) - below(generator, 2);
	int64_t edge = chance(generator, 50) ? 0 : INT64_C(1) << power;
	int64_t distance = edge + between(generator, -1, 1);

	distance -= edge == 0 && chance(generator, 70) ? range.low : range.high;
	push_constant(generator, distance, generator->word);
	emit_operator(generator, "ad", generator->word);
	return (Range){range.low + distance, range.high + distance};
}

static Range transform(Generator *generator, Range range)
{
	int number = between(generator, 1, 5);
	Range other;

	switch (below(generator, 8)) {
	case 0:
		emit(generator, "loc %d", number);
		emit_operator(generator, "ml", generator->word);
		return (Range){range.low * number, range.high * number};
	case 1:
		emit(generator, "loc %d; %s W", 1 << number, one_of(generator, "dvi dvi dvu"));
		return (Range){range.low / (1 << number), range.high / (1 << number)};
	case 2:
		other = push_source(generator);
		emit_operator(generator, "sb", generator->word);
		return (Range){range.low - other.high, range.high - other.low};
	case 3:
		emit(generator, "com W");
		return (Range){-range.high - 1, -range.low - 1};
	default:
		return move_to_edge(generator, range);
	}
}

static int64_t near_end(Generator *generator, Range range)
{
	int64_t end = chance(generator, 50) ? range.low : range.high;
	return wrapped(end + between(generator, -1, 1), generator->word);
}

static void compute_in_double_words(Generator *generator, Range range)
{
	emit(generator, "loc W; loc D; %s", one_of(generator, "cii cii cuu"));
	push_constant(generator, chance(generator, 50) ? between(generator, 2, 300) : 1000, 2 * generator->word);
	emit(generator, "%s D", one_of(generator, "adu sbu mlu dvi rmi dvu rmu"));
	if (chance(generator, 50)) {
		push_constant(generator, near_end(generator, range), 2 * generator->word);
		const char *comparison = one_of(generator, "cmi cmu");
		emit(generator, "%s D; t%s", comparison, one_of(generator, "lt le eq gt"));
	} else {
		emit(generator, "loc %d; %s D; loc D; loc W; cuu", 4 * generator->word,
		     chance(generator, 50) ? "sri" : "sru");
	}
}

static void check_near_ends(Generator *generator, Range range)
{
	long long low = wrapped(range.low + chance(generator, 30), generator->word);
	long long high = wrapped(range.high - chance(generator, 30), generator->word);
	emit(generator, "lae .%d", new_rom(generator, "%lld,%lld", low, high));
	emit(generator, generator->language == LANGUAGE_MODULA ? "cal $rcku; asp P" : "rck W");
}

static void divide(Generator *generator)
{
	static const char *const routines[] = {[LANGUAGE_PASCAL] = "_dvi _mdi", [LANGUAGE_MODULA] = "dvi rmi"};
	emit(generator, "loc %d", chance(generator, 60) ? 2 << below(generator, 8) : between(generator, 3, 100));
	if (generator->language == LANGUAGE_C || (generator->avoids_overflow && generator->language == LANGUAGE_MODULA))
		emit(generator, "%s W", one_of(generator, "dvi rmi dvi rmi dvu rmu"));
	else
		emit(generator, "cal $%s; asp D; lfr W", one_of(generator, routines[generator->language]));
}

static void use_range(Generator *generator, Range range)
{
	int kind = below(generator, 12);
	for (int count = below(generator, 3); count > 0; count--)
		range = transform(generator, range);

	if (kind < 3) {
		divide(generator);
	} else if (kind == 3) {
		emit(generator, "loc %d; loc W; cii", between(generator, 1, generator->word / 2));
	} else if (kind == 4) {
		emit(generator, "loc %s; and W", one_of(generator, "7 15 127 255 255 32767 -2"));
	} else if (kind < 7 && generator->long_size > generator->word) {
		compute_in_double_words(generator, range);
	} else if (kind < 9 && generator->survives_traps) {
		check_near_ends(generator, range);
	} else {
		push_constant(generator, near_end(generator, range), generator->word);
		const char *comparison = one_of(generator, "cmi cmi cmu");
		emit(generator, "%s W; t%s", comparison, one_of(generator, "lt le eq ne ge gt"));
	}
}

bool make_ranged_integer(Generator *generator)
{
	if (generator->size != generator->word)
		return false;
	use_range(generator, push_source(generator));
	return true;
}

/* Two tests fence a variable in. It is first set to lie at or near a fence. */
bool make_fenced_use(Generator *generator)
{
	Variable variable = pick_word(generator, true);
	Range range = {.low = chance(generator, 60) ? between(generator, -1, 1)
	                                            : edge_constant(generator, generator->word)};
	const char *branch = chance(generator, 70) ? "b" : "cmu W; z";
	int skip = new_label(generator);

	range.high = range.low + (chance(generator, 50) ? between(generator, 0, 4) : 255);
	emit(generator, "loe sum; loc 3; and W");
	push_constant(generator, near_end(generator, range) - 1, generator->word);
	emit(generator, "adu W");
	store(generator, &variable);
	for (int i = 0; i < 2; i++) {
		load(generator, &variable);
		push_constant(generator, i ? range.high : range.low, generator->word);
		emit(generator, "%s%s *%d", branch, i ? "gt" : "lt", skip);
	}
	if (chance(generator, 30))
		make_statement(generator);
	load(generator, &variable);
	use_range(generator, range);
	observe_word(generator);
	place_label(generator, skip);
	return true;
}
