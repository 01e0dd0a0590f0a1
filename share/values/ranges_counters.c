/* Loops that end on an equality. Pascal's `for` stops when its variable is the limit, and Modula-2's when a second
 * variable has counted down to zero; neither test bounds anything by itself. But such a test limits the number of
 * trips, and with it every variable that takes one constant step on each. */
#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/values/induction.h"
#include "share/values/ranges_state.h"

enum { FACTS_TRIED = 4 };

typedef struct Shape {
	Ranges *ranges;
	const Loop *loop;
	int entering; /* indexes among the header's predecessors */
	int returning;
} Shape;

static Affine plus(Affine affine, int64_t more, int size)
{
	return (Affine){affine.version, as_signed((uint64_t)affine.offset + (uint64_t)more, size)};
}

static int incoming(const Shape *shape, int phi, int edge)
{
	return shape->ranges->facts->original[shape->ranges->ssa->all.items[phi].incoming[edge]];
}

/* A constant if the version is one. */
static Affine value_of(const Shape *shape, int version)
{
	Affine definition = shape->ranges->facts->definition[version];
	return definition.version == NONE ? definition : (Affine){version, 0};
}

/* False unless the phi takes a constant step. */
static bool find_step(const Shape *shape, int phi, Induction *induction)
{
	return find_induction(shape->ranges->procedure, shape->ranges->ssa, phi, induction) &&
	       induction->part_count == 0 && !induction->is_pointer &&
	       is_integer_size(shape->ranges->procedure, version_size(shape->ranges, phi));
}

static bool is_invariant(const Shape *shape, Affine affine)
{
	return affine.version == NONE || !is_defined_in(shape->ranges->ssa, shape->loop, affine.version);
}

/* Finds a value that the version never has when the loop goes round again. */
static bool find_stop(const Shape *shape, int version, Affine *stop)
{
	const BranchFacts *facts = shape->ranges->facts;
	const Block *header = shape->loop->header;
	int known = fact_at(facts, version, time_on_edge(facts, header->predecessors.items[shape->returning], header));
	for (int tried = 0; known != NONE && tried < FACTS_TRIED; tried++, known = facts->all.items[known].outer) {
		const Fact *fact = &facts->all.items[known];
		if (fact->op == OP_NOT_EQUAL && fact->is_relation && is_invariant(shape, fact->bound)) {
			*stop = plus(fact->bound, as_signed(-(uint64_t)fact->subject.offset, 8),
			             version_size(shape->ranges, version));
			return true;
		}
	}
	return false;
}

/* Finds the last value of a phi that ends the loop. */
static bool find_last(const Shape *shape, int phi, Affine *last, bool *goes_up)
{
	Induction induction;
	if (!find_step(shape, phi, &induction) || magnitude(induction.constant) != 1 || induction.mask != UINT64_MAX)
		return false;
	*goes_up = induction.constant > 0;
	if (find_stop(shape, phi, last))
		return true;
	if (!find_stop(shape, incoming(shape, phi, shape->returning), last))
		return false;
	*last = plus(*last, -induction.constant, version_size(shape->ranges, phi));
	return true;
}

/* If the trips were computed as the distance from the counter's first value to some limit, that is its last. */
static bool find_limit(const Shape *shape, Counter *counter, int size)
{
	const Ranges *ranges = shape->ranges;
	if (counter->trips_to.version == NONE || counter->trips_from.version != NONE)
		return false;
	const Statement *source = ranges->ssa->all.items[counter->trips_to.version].statement;
	if (!source || source->kind != ST_ASSIGN)
		return false;

	/* The last value is first + step * trips. */
	Linear trips = linear_form(ranges->procedure, source->operands[0]);
	uint64_t constant =
	        (uint64_t)trips.constant + (uint64_t)counter->trips_to.offset - (uint64_t)counter->trips_from.offset;
	Affine last =
	        plus((Affine){NONE, counter->first.offset}, as_signed((uint64_t)counter->step * constant, 8), size);
	int to_cancel = counter->first.version;
	for (int i = 0; i < trips.term_count; i++) {
		Affine term;
		if (trips.terms[i].tree->op != OP_VARIABLE || !as_affine(ranges->facts, trips.terms[i].tree, &term))
			return false;
		if (term.version == to_cancel && trips.terms[i].factor == -counter->step)
			to_cancel = NONE;
		else if (last.version == NONE && trips.terms[i].factor == counter->step)
			last.version = term.version;
		else
			return false;
	}
	counter->last = last;
	return !trips.pointer && to_cancel == NONE;
}

static void describe_counters(const Shape *shape, int leader, Affine last, bool goes_up, Arena *scratch)
{
	Ranges *ranges = shape->ranges;
	const Block *header = shape->loop->header;
	const IntVector *phis = &ranges->ssa->phis_at[header->index];
	Affine first = value_of(shape, incoming(shape, leader, shape->entering));
	int size = version_size(ranges, leader);
	for (int i = 0; i < phis->count; i++) {
		int phi = phis->items[i];
		Induction induction;
		if (!find_step(shape, phi, &induction) || version_size(ranges, phi) != size)
			continue;
		Counter *counter = ranges->counters[phi] = NEW(scratch, Counter);
		*counter = (Counter){
		        .entry_time = time_on_edge(ranges->facts, header->predecessors.items[shape->entering], header),
		        .first = value_of(shape, incoming(shape, phi, shape->entering)),
		        .step = induction.constant,
		        .mask = induction.mask & unsigned_max(size),
		        .trips_to = goes_up ? last : first,
		        .trips_from = goes_up ? first : last,
		        .last = last};
		counter->has_last = phi == leader || (induction.mask == UINT64_MAX && magnitude(counter->step) == 1 &&
		                                      find_limit(shape, counter, size));
	}
}

void find_counters(Ranges *ranges, const Loop *loop, Arena *scratch)
{
	const Block *header = loop->header;
	if (header->predecessors.count != 2)
		return;
	int returning = loop_contains(loop, header->predecessors.items[1]);
	Shape shape = {ranges, loop, !returning, returning};
	const IntVector *phis = &ranges->ssa->phis_at[header->index];
	for (int i = 0; i < phis->count; i++) {
		Affine last;
		bool goes_up;
		if (find_last(&shape, phis->items[i], &last, &goes_up)) {
			describe_counters(&shape, phis->items[i], last, goes_up, scratch);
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
	Affine low = counter->step > 0 ? counter->first : counter->last;
	Affine high = counter->step > 0 ? counter->last : counter->first;
	range = intersect_ranges(range, span(ranges, low, high, DOMAIN_SIGNED, size, time), size);
	return intersect_ranges(range, span(ranges, low, high, DOMAIN_UNSIGNED, size, time), size);
}
