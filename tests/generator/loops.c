/* Loops. Each is sure to end: by a counter that its body cannot touch, or by fuel that it burns. */
#include "tests/generator/generator.h"

enum { BODY_COST = 40, MAX_STATES = 4 };

typedef struct Count {
	Variable counter;
	int64_t first;
	int step;
	int trips; /* at most */
	bool is_unsigned;
	bool may_wrap;
	bool has_limit_variable;
	Variable limit; /* one step past the last value */
} Count;

static int choose_trips(Generator *generator)
{
	int trips = chance(generator, 10) ? between(generator, 13, 40) : between(generator, 2, 12);
	if (chance(generator, 8))
		trips = below(generator, 2);
	while (trips > 2 && !can_afford(generator, trips * BODY_COST))
		trips /= 2;
	return trips;
}

static ScopeMark enter_loop(Generator *generator, int trips)
{
	ScopeMark mark = open_scope(generator);
	generator->weight *= trips > 1 ? trips : 1;
	generator->is_tame = chance(generator, generator->is_tame ? 85 : 40);
	if (chance(generator, 60))
		generator->focus = pick(generator, (Wish){.type = TYPE_BLOCK});
	return mark;
}

static void make_body(Generator *generator, int next, int end)
{
	PUSH(generator->arena, generator->exits, ((Exit){next, generator->pending}));
	PUSH(generator->arena, generator->exits, ((Exit){end, generator->pending}));
	make_statements(generator, chance(generator, 50) ? 2 : 4);
}

static Variable new_counter(Generator *generator, int size)
{
	bool is_global = !generator->procedure->is_recursive && chance(generator, 10);
	Variable counter = is_global ? new_global(generator, TYPE_INTEGER, size, false)
	                             : new_local(generator, TYPE_INTEGER, size, chance(generator, 90));
	counter.is_locked = true;
	return counter;
}

static void declare_counter(Generator *generator, const Count *count)
{
	Variable counter = count->counter;
	int steps = count->trips > 0 ? count->trips - 1 : 0;
	counter.span = steps * (count->step < 0 ? -count->step : count->step);
	counter.low = count->step < 0 ? count->first - counter.span : count->first;
	counter.is_counter = counter.size == generator->word || (counter.size == 1 && !count->may_wrap);
	declare(generator, counter);
}

static int operand_size(const Generator *generator, const Count *count)
{
	return count->counter.size > generator->word ? count->counter.size : generator->word;
}

/* Most loops count near 0. The others end at an edge of the signed or unsigned range, or run across it. */
static void choose_first(Generator *generator, Count *count)
{
	int size = count->counter.size > 4 ? 4 : count->counter.size;
	int64_t distance = (int64_t)count->trips * count->step;

	if (chance(generator, 82)) {
		int lowest = chance(generator, 60) ? 0 : between(generator, count->is_unsigned ? 1 : -3, 5);
		count->first =
		        count->step > 0 ? lowest : lowest - distance - (!count->is_unsigned && chance(generator, 50));
		count->may_wrap = size == 1 && count->trips * 4 + 5 > UINT8_MAX;
		return;
	}
	int64_t edge = count->is_unsigned ? 0 : INT64_C(1) << (8 * size - 1);
	count->may_wrap = size == 1 || size < count->counter.size || chance(generator, 40);
	int64_t end = count->may_wrap ? edge + distance / 2 : edge - (count->step > 0);
	count->first = wrapped(end - distance, size);
}

static Count plan_count(Generator *generator)
{
	static const int steps[] = {1, 1, 1, 1, 1, 1, -1, -1, -1, 2, 2, -2, 3, 4, -3};
	int kind = below(generator, 20);
	Count count = {.counter = new_counter(generator, kind < 18    ? generator->word
	                                                 : kind == 18 ? 1
	                                                              : generator->long_size)};

	count.step = steps[below(generator, LENGTH(steps))];
	count.trips = choose_trips(generator);
	count.is_unsigned = count.counter.size == 1 || chance(generator, 25);
	choose_first(generator, &count);
	count.has_limit_variable = count.counter.size >= generator->word && count.trips > 1 && chance(generator, 45);
	return count;
}

static void start_count(Generator *generator, Count *count, int least_trips)
{
	int size = operand_size(generator, count);
	if (count->has_limit_variable) {
		count->limit = new_local(generator, TYPE_INTEGER, size, true);
		push_index(generator, count->trips + 1 - least_trips);
		if (size > generator->word)
			emit(generator, "loc W; loc D; cii");
		if (count->step != 1) {
			push_constant(generator, count->step, size);
			emit(generator, "mli %d", size);
		}
		if (count->first + least_trips * count->step != 0) {
			push_constant(generator, count->first + least_trips * count->step, size);
			emit(generator, "adu %d", size);
		}
		store(generator, &count->limit);
	}
	push_constant(generator, count->first, size);
	store(generator, &count->counter);
}

/* Returns whether the bound pushed is the last value, not the one past it. */
static bool push_bound(Generator *generator, const Count *count, bool is_exact)
{
	int64_t bound = count->first + (int64_t)count->trips * count->step;
	bool is_inclusive = !is_exact && !count->has_limit_variable && count->trips > 0 && chance(generator, 40);

	if (count->has_limit_variable) {
		load(generator, &count->limit);
		return false;
	}
	if (is_inclusive)
		bound -= count->step;
	else if (!is_exact && count->trips > 0 && chance(generator, 40))
		bound -= count->step > 0 ? count->step - 1 : count->step + 1;
	if (count->counter.size > 4 && bound != wrapped(bound, 4))
		emit(generator, "lde .%d", new_rom(generator, "%lldI8", (long long)bound));
	else
		push_constant(generator, count->counter.size == 1 ? bound & UINT8_MAX : bound,
		              operand_size(generator, count));
	return is_inclusive;
}

static void test_count(Generator *generator, const Count *count, bool if_going_on, int label)
{
	/* By direction, whether the bound is the last value, and whether the branch goes on. */
	static const char *const relations[2][2][2] = {{{"le", "gt"}, {"lt", "ge"}}, {{"ge", "lt"}, {"gt", "le"}}};
	int size = operand_size(generator, count);
	bool is_exact = count->may_wrap || chance(generator, 20);

	load(generator, &count->counter);
	bool is_inclusive = push_bound(generator, count, is_exact);
	const char *relation = relations[count->step > 0][is_inclusive][if_going_on];
	if (is_exact)
		relation = if_going_on ? "ne" : "eq";
	if (count->is_unsigned || size > generator->word)
		emit(generator, "cm%c %d; z%s *%d", count->is_unsigned ? 'u' : 'i', size, relation, label);
	else
		emit(generator, "b%s *%d", relation, label);
}

static void use_last_count(Generator *generator, const Count *count)
{
	if (count->counter.size <= generator->word && chance(generator, 25)) {
		load(generator, &count->counter);
		consume_word(generator);
	}
}

typedef enum Shape { TEST_AT_TOP, JUMP_TO_TEST, TEST_AT_BOTTOM, ENTERED_SIDEWAYS } Shape;

static bool make_counted_loop(Generator *generator)
{
	Count count = plan_count(generator);
	Shape shape =
	        (Shape)(count.trips > 0 ? below(generator, 15) / 7 * 2 + below(generator, 2) : below(generator, 2));
	int top = new_label(generator);
	int side = new_label(generator);
	int next = new_label(generator);
	int test = new_label(generator);
	int end = new_label(generator);

	if (shape > ENTERED_SIDEWAYS || (shape == ENTERED_SIDEWAYS && chance(generator, 70)))
		shape = TEST_AT_TOP;
	start_count(generator, &count, shape >= TEST_AT_BOTTOM);
	if (shape == JUMP_TO_TEST)
		emit(generator, "bra *%d", test);
	else if (shape == ENTERED_SIDEWAYS)
		branch_sometimes(generator, side);

	ScopeMark mark = enter_loop(generator, count.trips);
	place_label(generator, top);
	if (shape == TEST_AT_TOP)
		test_count(generator, &count, false, end);
	declare_counter(generator, &count);
	make_body(generator, next, end);
	if (shape == ENTERED_SIDEWAYS) {
		place_label(generator, side);
		make_statement(generator);
	}
	place_label(generator, next);
	increase(generator, &count.counter, count.step, count.may_wrap || count.is_unsigned);
	place_label(generator, test);
	if (shape == TEST_AT_TOP)
		emit(generator, "bra *%d", top);
	else
		test_count(generator, &count, true, top);
	close_scope(generator, mark);
	place_label(generator, end);
	use_last_count(generator, &count);
	return true;
}

/* The counters of Pascal and Modula-2 step by one, and stop on their last value, which may be the largest. */
static Count plan_for_statement(Generator *generator)
{
	Count count = {.counter = new_counter(generator, generator->word), .step = chance(generator, 75) ? 1 : -1};
	count.trips = choose_trips(generator) + 1;
	count.first = count.step > 0 ? between(generator, 0, 2) : count.trips;
	if (chance(generator, 8))
		count.first = count.step * ((INT64_C(1) << (8 * generator->word - 1)) - count.trips);

	count.limit = new_local(generator, TYPE_INTEGER, generator->word, true);
	if (chance(generator, 50)) {
		push_constant(generator, count.first + (count.trips - 1) * count.step, generator->word);
	} else {
		push_constant(generator, count.first - count.step, generator->word);
		push_index(generator, count.trips + 1);
		emit(generator, "%s W", count.step > 0 ? "adi" : "sbi");
	}
	store(generator, &count.limit);
	return count;
}

static bool make_pascal_for(Generator *generator)
{
	Count count = plan_for_statement(generator);
	int limit = count.limit.offset;
	int top = new_label(generator);
	int next = new_label(generator);
	int done = new_label(generator);
	int end = new_label(generator);

	emit(generator, "loc %lld; dup W; lol %d; %s *%d", (long long)count.first, limit,
	     count.step > 0 ? "bgt" : "blt", done);
	ScopeMark mark = enter_loop(generator, count.trips);
	place_label(generator, top);
	store(generator, &count.counter);
	declare_counter(generator, &count);
	make_body(generator, next, end);
	place_label(generator, next);
	load(generator, &count.counter);
	emit(generator, "dup W; lol %d; beq *%d; %s; bra *%d", limit, done, count.step > 0 ? "inc" : "dec", top);
	close_scope(generator, mark);
	emit(generator, "%d:; asp W; %d:", done, end);
	return true;
}

/* It counts the trips that are left, and checks that the body left the counter alone. */
static bool make_modula_for(Generator *generator)
{
	enum { TRAP_COUNTER_CHANGED = 68 };
	Count count = plan_for_statement(generator);
	int left = count.limit.offset;
	int copy = new_local(generator, TYPE_INTEGER, generator->word, true).offset;
	int top = new_label(generator);
	int next = new_label(generator);
	int same = new_label(generator);
	int end = new_label(generator);

	emit(generator, "loc %lld; dup W; stl %d", (long long)count.first, copy);
	emit(generator, "lol %d; %s *%d; lol %d", left, count.step > 0 ? "bgt" : "blt", end, copy);
	store(generator, &count.counter);
	emit(generator, "lol %d; lol %d; sbu W; stl %d", count.step > 0 ? left : copy, count.step > 0 ? copy : left,
	     left);
	ScopeMark mark = enter_loop(generator, count.trips);
	place_label(generator, top);
	load(generator, &count.counter);
	emit(generator, "stl %d", copy);
	declare_counter(generator, &count);
	make_body(generator, next, end);
	emit(generator, "%d:; lol %d", next, copy);
	mark_line(generator);
	load(generator, &count.counter);
	emit(generator, "beq *%d; loc %d; trp; %d:", same, TRAP_COUNTER_CHANGED, same);
	emit(generator, "lol %d; zeq *%d; lol %d; loc 1; sbu W; stl %d", left, end, left, left);
	increase(generator, &count.counter, count.step, false);
	emit(generator, "bra *%d", top);
	close_scope(generator, mark);
	place_label(generator, end);
	return true;
}

static bool make_pointer_walk(Generator *generator)
{
	int stride = between(generator, 1, 2) * generator->word;
	Variable array = pick_array(generator, 4 * stride, true);
	Variable walker = new_local(generator, TYPE_POINTER, generator->pointer, true);
	Variable last = new_local(generator, TYPE_POINTER, generator->pointer, true);
	int trips = array.reach / stride > 8 ? 8 : array.reach / stride;
	int top = new_label(generator);
	int next = new_label(generator);
	int end = new_label(generator);

	walker.reach = stride;
	walker.is_locked = true;
	push_base(generator, &array, 0);
	emit(generator, "dup P");
	store(generator, &walker);
	push_index(generator, trips + 1);
	add_index(generator, stride);
	store(generator, &last);

	ScopeMark mark = enter_loop(generator, trips);
	place_label(generator, top);
	load(generator, &walker);
	load(generator, &last);
	emit(generator, "cmp; %s *%d", one_of(generator, "zge zeq"), end);
	declare(generator, walker);
	make_body(generator, next, end);
	place_label(generator, next);
	load(generator, &walker);
	emit(generator, "dup P; adp %d", stride);
	store(generator, &walker);
	emit(generator, "loi W");
	consume_word(generator);
	emit(generator, "bra *%d", top);
	close_scope(generator, mark);
	place_label(generator, end);
	return true;
}

static int fill_tank(Generator *generator, int trips)
{
	int fuel = new_local(generator, TYPE_INTEGER, generator->word, true).offset;
	emit(generator, "loc %d; stl %d", trips, fuel);
	return fuel;
}

/* Its counter and its bound are ordinary variables, which the body or a pointer may change. */
static bool make_loose_loop(Generator *generator)
{
	int trips = choose_trips(generator);
	int fuel = fill_tank(generator, trips);
	Variable counter = pick_word(generator, true);
	int top = new_label(generator);
	int next = new_label(generator);
	int end = new_label(generator);

	if (chance(generator, 70)) {
		emit(generator, "loc %d", below(generator, 3));
		store(generator, &counter);
	}
	ScopeMark mark = enter_loop(generator, trips);
	emit(generator, "%d:; lol %d; del %d; zle *%d", top, fuel, fuel, end);
	load(generator, &counter);
	if (chance(generator, 50))
		emit(generator, "loc %d", between(generator, 2, 12));
	else
		push_word(generator);
	emit(generator, "%s *%d", one_of(generator, "bge bgt beq"), end);
	make_body(generator, next, end);
	place_label(generator, next);
	increase(generator, &counter, between(generator, 1, 2), true);
	emit(generator, "bra *%d", top);
	close_scope(generator, mark);
	place_label(generator, end);
	return true;
}

/* Blocks that jump to one another at random, so that most cycles have several entries. */
static bool make_tangle(Generator *generator)
{
	int states[MAX_STATES + 1];
	int count = between(generator, 2, MAX_STATES);
	int trips = choose_trips(generator);
	int fuel = fill_tank(generator, trips);

	for (int i = 0; i <= count; i++)
		states[i] = new_label(generator);
	branch_sometimes(generator, states[below(generator, count)]);
	ScopeMark mark = enter_loop(generator, trips / 2);
	for (int i = 0; i < count; i++) {
		place_label(generator, states[i]);
		make_statement(generator);
		emit(generator, "del %d; lol %d; zle *%d", fuel, fuel, states[count]);
		branch_sometimes(generator, states[below(generator, count)]);
	}
	close_scope(generator, mark);
	place_label(generator, states[count]);
	return true;
}

bool make_loop(Generator *generator)
{
	static const Choice choices[] = {{24, make_counted_loop}, {4, make_pascal_for}, {3, make_modula_for},
	                                 {4, make_pointer_walk},  {4, make_loose_loop}, {2, make_tangle}};
	return make_one(generator, choices, LENGTH(choices));
}
