/* What may trap or fault: the checks of Pascal and Modula-2, and operations that are safe only behind their guard. */
#include "tests/generator/generator.h"

enum { TRAP_CONVERSION = 10 };

/* A trap that ends the program is rare, or little else would run. */
bool takes_risk(Generator *generator)
{
	return generator->survives_traps ? chance(generator, 35) : below(generator, generator->odds_against_traps) == 0;
}

/* Pushes a word, and gives bounds that it keeps to unless the check is meant to fail at times. */
static void push_bounded(Generator *generator, int *low, int *high)
{
	int count = between(generator, 2, 40);
	*low = chance(generator, 60) ? 0 : between(generator, 1, 5);
	*high = *low + count - 1;
	push_index(generator, count);
	if (*low != 0)
		emit(generator, "loc %d; adi W", *low);
	if (!takes_risk(generator))
		return;
	if (chance(generator, 50))
		*low += 1;
	else
		*high -= chance(generator, 50) ? 1 : count / 2;
	if (generator->survives_traps && chance(generator, 30)) {
		push_word(generator);
		emit(generator, "xor W");
	}
}

static bool make_range_check(Generator *generator)
{
	int low = 0;
	int high = 0;
	push_bounded(generator, &low, &high);
	emit(generator, "lae .%d", new_rom(generator, "%d,%d", low, high));
	if (generator->language == LANGUAGE_MODULA && chance(generator, 70))
		emit(generator, "cal $%s; asp P", one_of(generator, "rcku rcki"));
	else
		emit(generator, "rck W");
	return true;
}

static bool make_explicit_trap(Generator *generator)
{
	int low = 0;
	int high = 0;
	int passed = new_label(generator);
	push_bounded(generator, &low, &high);
	if (chance(generator, 50))
		emit(generator, "dup W; loc %d; ble *%d", high, passed);
	else
		emit(generator, "loc %d; sbu W; dup W; zge *%d", low, passed);
	emit(generator, "loc %d; trp; %d:", TRAP_CONVERSION, passed);
	return true;
}

static void push_small_or_any(Generator *generator, bool is_any)
{
	if (is_any)
		push_word(generator);
	else if (chance(generator, 30))
		emit(generator, "loc %d", below(generator, 100));
	else
		push_index(generator, 128);
}

/* The traps of these routines are beyond the ignore mask. */
static bool takes_unmasked_risk(Generator *generator)
{
	return takes_risk(generator) && (generator->has_handler || !generator->survives_traps);
}

static bool make_cardinal_arithmetic(Generator *generator)
{
	static const char *const routines[][2] = {{"add", "adu"}, {"sub", "sbu"}, {"mul", "mlu"}};
	if (generator->language != LANGUAGE_MODULA)
		return false;
	int which = below(generator, LENGTH(routines));
	bool is_any = takes_unmasked_risk(generator);

	push_small_or_any(generator, is_any);
	if (which == 1 && !is_any)
		emit(generator, "loc 127; adu W");
	push_small_or_any(generator, is_any && chance(generator, 50));
	emit(generator, "cal $%suchk; %s W", routines[which][0], routines[which][1]);
	return true;
}

static bool make_library_division(Generator *generator)
{
	if (generator->language == LANGUAGE_C)
		return false;
	bool is_pascal = generator->language == LANGUAGE_PASCAL;
	bool is_quotient = chance(generator, 50);
	bool may_be_negative = !is_pascal || is_quotient || takes_unmasked_risk(generator);

	push_small_or_any(generator, chance(generator, 65));
	if (chance(generator, 60)) {
		emit(generator, "loc %s", one_of(generator, "1 2 2 3 4 7 8 10 16 100 256"));
	} else {
		push_masked(generator, 31);
		emit(generator, "loc 2; adi W");
	}
	if (may_be_negative && chance(generator, 25))
		emit(generator, "inc; ngi W");
	emit(generator, "cal $%s; asp D; lfr W",
	     is_pascal ? (is_quotient ? "_dvi" : "_mdi") : (is_quotient ? "dvi" : "rmi"));
	return true;
}

static bool make_absolute_value(Generator *generator)
{
	if (generator->language == LANGUAGE_C)
		return false;
	push_word(generator);
	emit(generator, "loc 1; ior W; cal $%s; asp W; lfr W",
	     generator->language == LANGUAGE_PASCAL ? "_abi" : "absi");
	return true;
}

bool make_checked_integer(Generator *generator)
{
	static const Choice choices[] = {{4, make_range_check},
	                                 {2, make_explicit_trap},
	                                 {8, make_cardinal_arithmetic},
	                                 {8, make_library_division},
	                                 {1, make_absolute_value}};
	if (generator->size != generator->word || (generator->language == LANGUAGE_C && chance(generator, 70)))
		return false;
	return make_one(generator, choices, LENGTH(choices));
}

static bool make_guarded_division(Generator *generator)
{
	Variable divisor = pick_word(generator, false);
	Variable dividend = pick_word(generator, false);
	bool is_signed = chance(generator, 50);
	int skip = new_label(generator);

	load(generator, &divisor);
	emit(generator, "%s *%d", is_signed ? "zle" : "zeq", skip);
	load(generator, &dividend);
	load(generator, &divisor);
	emit(generator, "%s%c W", one_of(generator, "dv rm"), is_signed ? 'i' : 'u');
	consume_word(generator);
	place_label(generator, skip);
	return true;
}

static bool make_guarded_element(Generator *generator)
{
	Variable index = pick_word(generator, false);
	Variable array = pick_array(generator, generator->word, false);
	int skip = new_label(generator);

	load(generator, &index);
	emit(generator, "loc %d; cmu W; zge *%d", array.reach / generator->word, skip);
	push_base(generator, &array, 0);
	load(generator, &index);
	add_index(generator, generator->word);
	emit(generator, "loi W");
	consume_word(generator);
	place_label(generator, skip);
	return true;
}

/* A pointer that may be null, used in a loop that then runs no times or that tests it. */
static bool make_guarded_pointer(Generator *generator)
{
	Variable pointer = new_local(generator, TYPE_POINTER, generator->pointer, true);
	Variable count = new_local(generator, TYPE_INTEGER, generator->word, true);
	int top = new_label(generator);
	int next = new_label(generator);
	bool is_tested = chance(generator, 50);

	emit(generator, "zer P");
	store(generator, &pointer);
	emit(generator, "loc %d; stl %d", is_tested ? 3 : 0, count.offset);
	branch_sometimes(generator, next);
	push_pointer(generator, generator->word);
	store(generator, &pointer);
	emit(generator, "loc 3; stl %d; bra *%d; %d:", count.offset, next, top);
	if (is_tested) {
		load(generator, &pointer);
		emit(generator, "zer P; cmp; zeq *%d", next);
	}
	emit(generator, "lil %d; lol %d; adu W", pointer.offset, count.offset);
	if (chance(generator, 50))
		emit(generator, "sil %d", pointer.offset);
	else
		observe_word(generator);
	emit(generator, "%d:; del %d; lol %d; zge *%d", next, count.offset, count.offset, top);
	return true;
}

/* Its result is undefined if it goes on, so only the trap is left to see. */
static bool make_unused_division(Generator *generator)
{
	bool ends_program = !generator->survives_traps || generator->machine.on_divide_by_zero == REACTION_SIGNAL;
	if (ends_program && !chance(generator, 10))
		return false;
	Variable unused = new_local(generator, TYPE_INTEGER, generator->word, true);
	push_word(generator);
	push_masked(generator, ends_program ? 15 : 3);
	emit(generator, "%s W; stl %d", one_of(generator, "dvi rmi dvu rmu"), unused.offset);
	return true;
}

static bool make_unused_check(Generator *generator)
{
	generator->size = generator->word;
	if (!make_checked_integer(generator))
		return false;
	emit(generator, "asp W");
	return true;
}

bool make_check_statement(Generator *generator)
{
	static const Choice choices[] = {{3, make_guarded_division},
	                                 {3, make_guarded_element},
	                                 {2, make_guarded_pointer},
	                                 {2, make_unused_division},
	                                 {4, make_unused_check}};
	return make_one(generator, choices, LENGTH(choices));
}
