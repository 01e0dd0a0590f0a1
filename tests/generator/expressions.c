/* Expressions and conditions. A call or an assignment may happen while other operands wait on the stack. */
#include "tests/generator/generator.h"

static const char RELATIONS[] = "lt le eq ne ge gt";

void emit_operator(Generator *generator, const char *stem, int size)
{
	emit(generator, "%s%c %d", stem, !generator->avoids_overflow && chance(generator, 65) ? 'i' : 'u', size);
}

void emit_any_operator(Generator *generator, int size)
{
	if (chance(generator, 70))
		emit_operator(generator, one_of(generator, "ad ad ad sb sb ml"), size);
	else
		emit(generator, "%s %d", one_of(generator, "and ior xor xor"), size);
}

static bool make_constant(Generator *generator)
{
	if (chance(generator, 2))
		emit(generator, "zer S");
	else
		push_constant(generator, edge_constant(generator, generator->size), generator->size);
	return true;
}

static void extend_sometimes(Generator *generator, int size)
{
	if (size < generator->word && chance(generator, 50))
		emit(generator, "loc %d; loc W; cii", size);
}

static bool make_variable(Generator *generator)
{
	bool is_narrow = generator->size == generator->word && chance(generator, 8);
	Variable variable = pick(generator, (Wish){.type = TYPE_INTEGER, .size = is_narrow ? 1 : generator->size});
	load(generator, &variable);
	extend_sometimes(generator, variable.size);
	return true;
}

static bool make_counter(Generator *generator)
{
	Variable counter;
	if (generator->size != generator->word || !pick_counter(generator, &counter))
		return false;
	load(generator, &counter);
	return true;
}

static bool make_counter_product(Generator *generator)
{
	if (!make_counter(generator))
		return false;
	if (chance(generator, 20))
		make_counter(generator);
	else if (chance(generator, 30))
		make_variable(generator);
	else
		emit(generator, "loc %d", between(generator, -3, 45));
	emit_operator(generator, "ml", generator->word);
	return true;
}

static bool make_load(Generator *generator)
{
	extend_sometimes(generator, access_memory(generator, "lo", generator->size));
	return true;
}

static bool make_repetition(Generator *generator)
{
	return repeat_phrase(generator, generator->size);
}

static bool make_binary(Generator *generator)
{
	push_integer(generator, generator->size);
	if (chance(generator, 5))
		emit(generator, "dup S");
	else if (chance(generator, 30))
		make_constant(generator);
	else
		push_integer(generator, generator->size);
	if (chance(generator, 6))
		emit(generator, "exg S");
	emit_any_operator(generator, generator->size);
	return true;
}

static bool make_unary(Generator *generator)
{
	push_integer(generator, generator->size);
	if (generator->avoids_overflow || chance(generator, 30))
		emit(generator, "com S");
	else if (generator->size > generator->word || chance(generator, 40))
		emit(generator, "ngi S");
	else
		emit(generator, "%s", one_of(generator, "inc dec"));
	return true;
}

static bool make_shift(Generator *generator)
{
	int bits = 8 * generator->size;
	push_integer(generator, generator->size);
	if (chance(generator, 25))
		push_masked(generator, bits - 1);
	else
		emit(generator, "loc %d", below(generator, chance(generator, 60) ? 5 : bits));
	if (chance(generator, 40))
		emit_operator(generator, "sl", generator->size);
	else
		emit(generator, "%s S", one_of(generator, "sri sri sri sru sru sru rol ror"));
	return true;
}

static void push_divisor(Generator *generator)
{
	int size = generator->size;
	if (chance(generator, 35)) {
		push_integer(generator, size);
		push_constant(generator, 63, size);
		emit(generator, "and S");
		push_constant(generator, 1, size);
		emit(generator, "%s S", one_of(generator, "adi ior"));
		return;
	}
	int64_t divisor = chance(generator, 40) ? 1 << below(generator, 8) : edge_constant(generator, size);
	push_constant(generator, divisor == 0 || divisor == -1 ? 10 : divisor, size);
}

static void push_division_operands(Generator *generator)
{
	push_integer(generator, generator->size);
	if (chance(generator, 30)) {
		push_constant(generator, (1 << between(generator, 4, 15)) - 1, generator->size);
		emit(generator, "and S");
	}
	push_divisor(generator);
}

static bool make_division(Generator *generator)
{
	char sign = chance(generator, 60) ? 'i' : 'u';
	push_division_operands(generator);
	if (chance(generator, 80)) {
		emit(generator, "%s%c S", one_of(generator, "dv rm"), sign);
		return true;
	}
	Variable divisor = new_local(generator, TYPE_INTEGER, generator->size, true);
	Variable dividend = new_local(generator, TYPE_INTEGER, generator->size, true);
	store(generator, &divisor);
	store(generator, &dividend);
	for (int i = 0; i < 2; i++) {
		load(generator, &dividend);
		load(generator, &divisor);
		emit(generator, "%s%c S", i ? "rm" : "dv", sign);
	}
	emit_any_operator(generator, generator->size);
	return true;
}

static bool make_conversion(Generator *generator)
{
	int word = generator->word;
	if (generator->size > word) {
		push_word(generator);
		emit(generator, "loc W; loc D; %s", one_of(generator, "cii cii cuu cui"));
	} else if (generator->long_size > word && chance(generator, 40)) {
		push_integer(generator, 2 * word);
		emit(generator, "loc D; loc W; %s",
		     one_of(generator, generator->avoids_overflow ? "cuu" : "cii cuu ciu"));
	} else if (chance(generator, 60)) {
		push_word(generator);
		emit(generator, "loc %d; loc W; cii", between(generator, 1, word / 2));
	} else {
		push_word(generator);
		emit(generator, "loc W; loc W; %s", one_of(generator, generator->avoids_overflow ? "ciu" : "ciu cui"));
	}
	return true;
}

static void push_compared_pair(Generator *generator, int size)
{
	push_integer(generator, size);
	if (chance(generator, 55))
		push_constant(generator, edge_constant(generator, size), size);
	else
		push_integer(generator, size);
}

/* Pushes a word whose sign tells something, and returns a relation to test it by. */
static const char *push_comparison(Generator *generator)
{
	int kind = below(generator, 20);
	int size = chance(generator, 85) ? generator->word : generator->long_size;

	if (kind < 5) {
		push_word(generator);
	} else if (kind < 17) {
		push_compared_pair(generator, size);
		emit(generator, "%s %d", kind < 10 ? "cmi" : kind < 16 ? "cmu" : "cms", size);
	} else if (kind < 19) {
		Variable array = pick_array(generator, generator->word, false);
		push_element_address(generator, &array, generator->word);
		push_element_address(generator, &array, generator->word);
		emit(generator, array.type == TYPE_BLOCK ? "cmp" : "asp P; zer P; cmp");
	} else {
		push_float(generator);
		push_float(generator);
		emit(generator, "cmf 8");
	}
	return one_of(generator, kind == 16 ? "eq ne" : RELATIONS);
}

static bool make_truth_value(Generator *generator)
{
	if (generator->size != generator->word)
		return false;
	const char *relation = push_comparison(generator);
	emit(generator, "t%s", relation);
	return true;
}

static bool make_selection(Generator *generator)
{
	int other = new_label(generator);
	int join = new_label(generator);
	bool is_constant = chance(generator, 40);

	branch_sometimes(generator, other);
	for (int i = 0; i < 2; i++) {
		if (is_constant)
			make_constant(generator);
		else
			push_integer(generator, generator->size);
		if (i == 0)
			emit(generator, "bra *%d; %d:", join, other);
	}
	place_label(generator, join);
	return true;
}

static bool make_assignment(Generator *generator)
{
	Variable variable = pick(generator, (Wish){.type = TYPE_INTEGER, .size = generator->size, .to_assign = true});
	if (chance(generator, 50)) {
		load(generator, &variable);
		increase(generator, &variable, chance(generator, 70) ? 1 : -1, true);
	} else {
		push_integer(generator, generator->size);
		emit(generator, "dup S");
		store(generator, &variable);
	}
	return true;
}

static bool make_call(Generator *generator)
{
	return make_call_for(generator, TYPE_INTEGER, generator->size);
}

static void push_member(Generator *generator, int set_size)
{
	push_masked(generator, takes_risk(generator) ? 16 * set_size - 1 : 8 * set_size - 1);
}

static bool make_set_test(Generator *generator)
{
	int size = generator->word << below(generator, 3);
	if (generator->size != generator->word)
		return false;
	if (size <= generator->long_size) {
		push_integer(generator, size);
	} else {
		Variable array = pick_array(generator, size, false);
		push_base(generator, &array, 0);
		emit(generator, "loi %d", size);
	}
	if (chance(generator, 30)) {
		push_member(generator, size);
		emit(generator, "set %d; %s %d", size, one_of(generator, "ior xor"), size);
	}
	push_member(generator, size);
	emit(generator, "inn %d", size);
	return true;
}

static bool make_distance(Generator *generator)
{
	Variable array = pick(generator, (Wish){.type = TYPE_BLOCK});
	if (generator->size != generator->pointer)
		return false;
	push_element_address(generator, &array, generator->word);
	push_element_address(generator, &array, generator->word);
	emit(generator, "sbs P");
	return true;
}

static bool make_truncated_float(Generator *generator)
{
	push_masked(generator, 1023);
	emit(generator, "loc W; loc 8; cif; lae .%d; loi 8", new_rom(generator, "%d.5F8", between(generator, -3, 3)));
	emit(generator, "%s 8; loc 8; loc S; cfi", one_of(generator, "mlf dvf sbf"));
	return true;
}

static void make_integer(Generator *generator)
{
	static const Choice leaves[] = {{40, make_variable}, {8, make_constant}, {10, make_counter}};
	static const Choice trees[] = {{60, make_binary},        {30, make_variable},       {35, make_load},
	                               {30, make_repetition},    {6, make_constant},        {15, make_counter_product},
	                               {5, make_unary},          {10, make_shift},          {10, make_division},
	                               {7, make_conversion},     {5, make_truth_value},     {4, make_selection},
	                               {3, make_assignment},     {14, make_call},           {2, make_set_test},
	                               {1, make_distance},       {1, make_truncated_float}, {10, make_checked_integer},
	                               {12, make_ranged_integer}};
	static const Choice tame[] = {{30, make_binary},          {15, make_variable},  {30, make_load},
	                              {12, make_counter_product}, {8, make_repetition}, {4, make_shift},
	                              {3, make_ranged_integer}};
	bool is_made = generator->depth < 0 ? make_one(generator, leaves, LENGTH(leaves))
	               : generator->is_tame ? make_one(generator, tame, LENGTH(tame))
	                                    : make_one(generator, trees, LENGTH(trees));

	if (!is_made)
		make_variable(generator);
}

void push_integer(Generator *generator, int size)
{
	int outer_size = generator->size;
	generator->size = size;
	generator->depth--;
	record_phrase(generator, make_integer, size);
	generator->depth++;
	generator->size = outer_size;
}

void push_word(Generator *generator)
{
	push_integer(generator, generator->word);
}

void push_masked(Generator *generator, int mask)
{
	push_word(generator);
	emit(generator, "loc %d; and W", mask);
}

/* Sums are halved, so that no loop drives a value to infinity. */
void push_float(Generator *generator)
{
	int kind = below(generator, generator->depth > 0 ? 6 : 3);
	generator->depth--;
	if (kind < 2) {
		Variable variable = pick(generator, (Wish){.type = TYPE_FLOAT});
		load(generator, &variable);
	} else if (kind == 2) {
		emit(generator, "zrf 8");
	} else if (kind == 3) {
		push_word(generator);
		emit(generator, "loc W; loc 8; %s", one_of(generator, "cif cuf"));
	} else {
		push_float(generator);
		push_float(generator);
		emit(generator, "%s 8", one_of(generator, "adf sbf"));
		emit(generator, "lae .%d; loi 8; mlf 8",
		     new_rom(generator, "%sF8", one_of(generator, "0.5 -0.5 0.3 0.0")));
	}
	generator->depth++;
}

static void branch_on_both(Generator *generator, int label)
{
	int skip = new_label(generator);
	branch_sometimes(generator, chance(generator, 50) ? skip : label);
	branch_sometimes(generator, label);
	place_label(generator, skip);
}

void branch_sometimes(Generator *generator, int label)
{
	int kind = below(generator, 20);
	generator->unrepeatable++;
	generator->depth--;
	if (kind < 2 && generator->depth >= 0) {
		branch_on_both(generator, label);
	} else if (kind < 6) {
		push_masked(generator, 1 << below(generator, 3));
		emit(generator, "%s *%d", one_of(generator, "zeq zne"), label);
	} else if (kind < 13) {
		push_compared_pair(generator, generator->word);
		emit(generator, "b%s *%d", one_of(generator, RELATIONS), label);
	} else {
		const char *relation = push_comparison(generator);
		emit(generator, "z%s *%d", relation, label);
	}
	generator->depth++;
}
