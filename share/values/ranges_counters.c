/* Loops that end on an equality. Pascal's `for` stops when its variable is the limit, and Modula-2's when a second
 * variable has counted down to zero; neither test bounds anything by itself. But such a test limits the number of
 * trips, and with it every variable that takes one constant step on each.
 *
 * The steps are those of induction.h. The end is read from the branch facts, because trip_count.h needs the ranges. */
#include "share/algebra/linear.h"
#include "share/values/induction.h"
#include "share/values/ranges_state.h"

/* A loop with one way in and one way round. */
typedef struct SimpleLoop {
	Ranges *ranges;
	const Loop *loop;
	int entering; /* indexes among the header's predecessors */
	int returning;
} SimpleLoop;

static int incoming(const SimpleLoop *simple, int phi, int edge)
{
	return simple->ranges->facts->original[simple->ranges->ssa->all.items[phi].incoming[edge]];
}

static int time_of_edge(const SimpleLoop *simple, int edge)
{
	const Block *header = simple->loop->header;
	return time_on_edge(simple->ranges->facts, header->predecessors.items[edge], header);
}

/* A constant if it is one. */
static Affine first_value(const SimpleLoop *simple, int phi)
{
	int version = incoming(simple, phi, simple->entering);
	Affine definition = simple->ranges->facts->definition[version];
	return definition.version == NONE ? definition : (Affine){version, 0};
}

/* False unless the phi takes a constant step. */
static bool find_step(const SimpleLoop *simple, int phi, Induction *induction)
{
	return find_induction(simple->ranges->procedure, simple->ranges->ssa, phi, induction) &&
	       induction->part_count == 0 && !induction->is_pointer &&
	       is_integer_size(simple->ranges->procedure, version_size(simple->ranges, phi));
}

/* Finds a value that the version never has when the loop goes round again. */
static bool find_stop(const SimpleLoop *simple, int version, Affine *stop)
{
	const Ranges *ranges = simple->ranges;
	FOR_EACH_RECENT_FACT (fact, ranges->facts, version, time_of_edge(simple, simple->returning))
		if (fact->op == OP_NOT_EQUAL && fact->is_relation &&
		    (fact->bound.version == NONE || !is_defined_in(ranges->ssa, simple->loop, fact->bound.version))) {
			*stop = add_to_affine(fact->bound, -(uint64_t)fact->subject.offset,
			                      version_size(ranges, version));
			return true;
		}
	return false;
}

/* Finds the last value of a phi that ends the loop. */
static bool find_last(const SimpleLoop *simple, int phi, Affine *last, bool *goes_up)
{
	Induction induction;
	bool is_tested_before_step = find_stop(simple, phi, last);
	if ((!is_tested_before_step && !find_stop(simple, incoming(simple, phi, simple->returning), last)) ||
	    !find_step(simple, phi, &induction) || magnitude(induction.constant) != 1 || induction.mask != UINT64_MAX)
		return false;
	*goes_up = induction.constant > 0;
	if (!is_tested_before_step)
		*last = add_to_affine(*last, -(uint64_t)induction.constant, version_size(simple->ranges, phi));
	return true;
}

/* The sum that was assigned to the number of trips, if there is one such. */
static bool find_trips_as_sum(const Ranges *ranges, const Counter *counter, Linear *trips)
{
	if (counter->trips_to.version == NONE || counter->trips_from.version != NONE)
		return false;
	const Statement *source = ranges->ssa->all.items[counter->trips_to.version].statement;
	if (!source || source->kind != ST_ASSIGN)
		return false;
	*trips = linear_form(ranges->procedure, source->operands[0]);
	trips->constant = as_signed((uint64_t)trips->constant + (uint64_t)counter->trips_to.offset -
	                                    (uint64_t)counter->trips_from.offset,
	                            trips->size);
	return !trips->pointer;
}

/* Modula-2's `FOR i := a TO b` counts n = b - a down, and never tests i. The last value of i is a + n, and with n
 * written out the two a's cancel. So this works out first + step * trips, for a step of 1 or -1, and succeeds if at
 * most one version is left in it. */
static bool derive_last_value(const Ranges *ranges, Counter *counter, int size)
{
	Linear trips;
	if (!find_trips_as_sum(ranges, counter, &trips))
		return false;
	int uncancelled = counter->first.version;
	counter->last = add_to_affine((Affine){NONE, counter->first.offset},
	                              (uint64_t)counter->step * (uint64_t)trips.constant, size);
	for (const Term *term = trips.terms; term < trips.terms + trips.term_count; term++) {
		Affine value;
		if (term->tree->op != OP_VARIABLE || !as_affine(ranges->facts, term->tree, &value))
			return false;
		if (term->factor == -counter->step && value.version == uncancelled)
			uncancelled = NONE;
		else if (term->factor == counter->step && counter->last.version == NONE)
			counter->last.version = value.version;
		else
			return false;
	}
	return uncancelled == NONE;
}

/* The leader is the phi that ends the loop. */
static void describe_counters(const SimpleLoop *simple, int leader, Affine last, bool goes_up, Arena *scratch)
{
	Ranges *ranges = simple->ranges;
	Affine first = first_value(simple, leader);
	int size = version_size(ranges, leader);
	FOR_EACH (int, phi, ranges->ssa->phis_at[simple->loop->header->index]) {
		Induction induction;
		if (!find_step(simple, phi, &induction) || version_size(ranges, phi) != size)
			continue;
		Counter *counter = ranges->counters[phi] = NEW(scratch, Counter);
		*counter = (Counter){.entry_time = time_of_edge(simple, simple->entering),
		                     .first = first_value(simple, phi),
		                     .step = induction.constant,
		                     .mask = induction.mask & unsigned_max(size),
		                     .trips_to = goes_up ? last : first,
		                     .trips_from = goes_up ? first : last,
		                     .last = last};
		counter->has_last = phi == leader || (induction.mask == UINT64_MAX && magnitude(counter->step) == 1 &&
		                                      derive_last_value(ranges, counter, size));
	}
}

void find_counters(Ranges *ranges, const Loop *loop, Arena *scratch)
{
	const Block *header = loop->header;
	if (header->predecessors.count != 2)
		return;
	int returning = loop_contains(loop, header->predecessors.items[1]);
	SimpleLoop simple = {ranges, loop, !returning, returning};
	FOR_EACH (int, phi, ranges->ssa->phis_at[header->index]) {
		Affine last;
		bool goes_up;
		if (find_last(&simple, phi, &last, &goes_up)) {
			describe_counters(&simple, phi, last, goes_up, scratch);
			return;
		}
	}
}

/* All from `low` to `high`, if the first is surely no greater. */
static Range span(const Ranges *ranges, Affine low, Affine high, Domain domain, int size, int time)
{
	Range from = affine_range(ranges, low, size, time), to = affine_range(ranges, high, size, time);
	if (compare_ranges(OP_LESS_EQUAL, domain, from, to, size) != ALWAYS_TRUE &&
	    !relation_holds(ranges, OP_LESS_EQUAL, domain, low, high, size, time))
		return full_range(size);
	return domain == DOMAIN_SIGNED ? signed_range(from.low, to.high, size)
	                               : unsigned_range(from.unsigned_low, to.unsigned_high, size);
}

Range counter_range(const Ranges *ranges, const Counter *counter, int size)
{
	int time = counter->entry_time;
	Range trips = difference_range(ranges, counter->trips_to, counter->trips_from, size, time);
	if (is_empty_range(trips))
		return trips;
	Range travel = multiply_ranges(unsigned_range(0, trips.unsigned_high, size),
	                               signed_range(counter->step, counter->step, size), size);
	Range range = add_ranges(affine_range(ranges, counter->first, size, time), travel, size);
	if (!counter->has_last)
		return range.unsigned_high <= counter->mask ? range : full_range(size);
	Affine low = lowest_value(counter), high = highest_value(counter);
	range = intersect_ranges(range, span(ranges, low, high, DOMAIN_SIGNED, size, time), size);
	return intersect_ranges(range, span(ranges, low, high, DOMAIN_UNSIGNED, size, time), size);
}
