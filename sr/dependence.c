/* Dependence testing against a fixed location. Alias analysis is asked first. Beyond that, an access that starts past
 * the location and moves away from it never touches it: x->limb[i] leaves x->size alone, and so does a[j] with a[k]
 * where j starts at k + 1. How the addresses move depends in turn on which loads are invariant; to break that circle,
 * those loads are judged by alias analysis alone. */
#include "sr/dependence.h"

#include "share/algebra/simplify.h"

/* Longer strides might hop from one object to another. */
enum { MAX_STRIDE = 4096, MAX_ACCESSES = 32 };

/* With more statements than this that may write, no load counts as invariant. */
enum { MAX_WRITERS = 160 };

/* A gap is known only modulo the address space: what seems to lie just beyond a location may lie far before it. One
 * part in so many of that space is taken to be outside any one object, so a gap below that is what it seems. */
enum { PARTS_OF_MEMORY = 256 };

typedef bool TouchTest(LoopSummary *summary, const Access *access, const Location *fixed);

/* The fixed address is invariant, so what is alike in the two has the same value. */
static bool may_alias(LoopSummary *summary, const Access *access, const Location *fixed)
{
	return overlap_if_alike(loop_aliases(summary), fixed, locate_access(summary, access)) != APART;
}

static bool may_be_overwritten(LoopSummary *summary, const Node *read, TouchTest *may_touch)
{
	summarize_memory(summary);
	if (summary->stores.count + summary->clobbers.count > MAX_WRITERS)
		return true;
	Location location = locate_read(loop_aliases(summary), read);
	FOR_EACH (int, store, summary->stores)
		if (may_touch(summary, &summary->accesses.items[store], &location))
			return true;
	FOR_EACH (const Statement *, clobber, summary->clobbers)
		if (may_write(loop_aliases(summary), clobber, &location))
			return true;
	return false;
}

static bool has_invariant_loads(LoopSummary *summary, const Node *tree, TouchTest *may_touch)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (!has_invariant_loads(summary, tree->kids[k], may_touch))
			return false;
	bool is_read = tree->op == OP_LOAD || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT;
	return !is_read || !may_be_overwritten(summary, tree, may_touch);
}

static bool is_invariant_by_aliases(void *summary, const Node *tree, const Statement *statement)
{
	return !statement->is_volatile && has_invariant_loads(summary, tree, may_alias);
}

static uint64_t stride_of(const Evolution *address)
{
	uint64_t stride = magnitude(constant_step(address));
	return stride <= MAX_STRIDE ? stride : 0;
}

static void evolve_addresses(LoopSummary *summary)
{
	if (summary->has_address_evolutions)
		return;
	summary->has_address_evolutions = true;
	summarize_memory(summary);
	if (summary->accesses.count > MAX_ACCESSES || !summary->loop->is_innermost)
		return;
	const Evolutions *evolutions =
	        find_evolutions(entry_of(summary).paths, summary->ssa, summary->loop, is_invariant_by_aliases, summary);
	for (int a = 0; a < summary->accesses.count; a++) {
		Access *access = &summary->accesses.items[a];
		access->evolution = evolve(evolutions, access->address, access->statement);
		if (runs_each_iteration(summary, access->statement) &&
		    stride_of(&access->evolution) > summary->memory_stride)
			summary->memory_stride = stride_of(&access->evolution);
	}
}

uint64_t memory_stride(LoopSummary *summary)
{
	evolve_addresses(summary);
	return summary->memory_stride;
}

static bool moves_away(LoopSummary *summary, const Access *access, const Location *fixed)
{
	Procedure *procedure = summary->procedure;
	const Evolution *address = &access->evolution;
	uint64_t longest = memory_stride(summary);
	if (fixed->size == NONE || stride_of(address) == 0 || stride_of(address) > longest)
		return false;
	LoopEntry entry = entry_of(summary);
	const Node *gap = fold_on_entry(&entry, build(procedure, OP_DIFFERENCE, copy_tree(procedure, address->first),
	                                              copy_tree(procedure, fixed->address)));
	if (gap->op != OP_CONSTANT || magnitude(gap->value) > unsigned_max(gap->size) / PARTS_OF_MEMORY)
		return false;
	return constant_step(address) > 0 ? gap->value >= fixed->size : gap->value <= -access->bytes;
}

bool may_ever_touch(LoopSummary *summary, const Access *access, const Location *fixed)
{
	return may_alias(summary, access, fixed) && !moves_away(summary, access, fixed);
}

bool is_invariant(LoopSummary *summary, const Node *tree)
{
	return has_invariant_variables(summary->ssa, summary->loop, tree) &&
	       has_invariant_loads(summary, tree, may_ever_touch);
}
