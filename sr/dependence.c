/* An access that starts beyond a location and moves away from it never touches it: x->limb[i] leaves x->size alone,
 * and so does a[j] with a[k] where j starts at k + 1. */
#include "sr/dependence.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "sr/entry.h"
#include "sr/evolution.h"

/* Longer strides might hop from one object to another. */
enum { MAX_STRIDE = 4096, MAX_ACCESSES = 32 };

/* A gap is known only modulo the address space: what seems to lie just beyond a location may lie far before it. One
 * part in so many of that space is taken to be outside any one object, so a gap below that is what it seems. */
enum { PARTS_OF_MEMORY = 256 };

static uint64_t stride_of(const Evolution *address)
{
	int64_t step = constant_step(address);
	return step < -MAX_STRIDE || step > MAX_STRIDE ? 0 : magnitude(step);
}

/* By access. While they are being found, which asks what is invariant, none is known. */
static const Evolution *evolve_addresses(LoopSummary *summary)
{
	if (summary->addresses)
		return summary->addresses;
	summarize_memory(summary);
	Evolution *addresses = NEW_ARRAY(summary->arena, Evolution, summary->accesses.count + 1);
	summary->addresses = addresses;
	if (summary->accesses.count > MAX_ACCESSES || !summary->loop->is_innermost)
		return addresses;
	const Evolutions *evolutions = find_evolutions(summary);
	for (int a = 0; a < summary->accesses.count; a++) {
		const Access *access = &summary->accesses.items[a];
		addresses[a] = evolve(evolutions, access->address, access->statement);
		if (runs_each_iteration(summary, access->statement) && stride_of(&addresses[a]) > summary->sweep)
			summary->sweep = stride_of(&addresses[a]);
	}
	return addresses;
}

uint64_t find_sweep(LoopSummary *summary)
{
	evolve_addresses(summary);
	return summary->sweep;
}

static bool moves_away(LoopSummary *summary, const Access *access, const Location *fixed)
{
	Procedure *procedure = summary->procedure;
	const Evolution *address = &evolve_addresses(summary)[access - summary->accesses.items];
	if (fixed->size == NONE || stride_of(address) == 0 || stride_of(address) > summary->sweep)
		return false;
	Node *first = copy_tree(procedure, address->first);
	const Node *gap =
	        fixed_on_entry(summary, build(procedure, OP_DIFFERENCE, first, copy_tree(procedure, fixed->address)));
	if (!gap || gap->op != OP_CONSTANT || magnitude(gap->value) > unsigned_max(gap->size) / PARTS_OF_MEMORY)
		return false;
	return constant_step(address) > 0 ? gap->value >= fixed->size : gap->value <= -access->bytes;
}

/* The fixed address is invariant, so what is alike in the two has the same value. */
bool may_ever_touch(LoopSummary *summary, const Access *access, const Location *fixed)
{
	return overlap_if_alike(nest_aliases(summary->nest), fixed, locate_access(summary, access)) != APART &&
	       !moves_away(summary, access, fixed);
}
