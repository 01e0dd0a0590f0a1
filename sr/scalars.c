/* Each statement's role for a scalar says whether it accesses it, or may see or change it in some other way. A forward
 * data-flow analysis over the roles then finds where a variable that stands for it would have to be written back. */
#include "sr/scalars.h"

#include "share/cost/cost.h"
#include "sr/dependence.h"

enum { MAX_SCALARS = 32 };

/* What may be so at a point in the loop. */
enum { NEWER_THAN_MEMORY = 1, NEVER_STORED = 2 };

static bool is_access_of(const Scalar *scalar, const Access *access)
{
	return access->bytes == scalar->first.bytes && trees_alike(access->address, scalar->first.address);
}

Scalars find_scalars(LoopSummary *summary)
{
	Scalars scalars = {0};
	for (int a = 0; a < summary->accesses.count; a++) {
		const Access *access = &summary->accesses.items[a];
		int c = 0;
		while (c < scalars.count && !is_access_of(&scalars.items[c], access))
			c++;
		if (c == scalars.count) {
			if (c == MAX_SCALARS || access->bytes > 2 * word_size(summary->procedure) ||
			    !is_invariant(summary, access->address))
				continue;
			PUSH(summary->arena, scalars, ((Scalar){summary, .first = *access}));
		}
		PUSH(summary->arena, scalars.items[c].accesses, access);
	}
	return scalars;
}

static void add_role(Scalar *scalar, const Statement *statement, int role)
{
	scalar->roles[position_of(scalar->summary, statement)] |= role;
	scalar->all_roles |= role;
}

/* Exchanges each of the scalar's loads in the code with the node of the same index here. */
static void exchange_loads(const Scalar *scalar, Node *others)
{
	for (int a = 0; a < scalar->accesses.count; a++) {
		Node *load = scalar->accesses.items[a]->load;
		if (!load)
			continue;
		Node original = *load;
		*load = others[a];
		others[a] = original;
	}
}

/* Alias analysis says that f(g) reads g, because the call's operand loads it. That load is about to become a variable,
 * and what matters is whether f reads g. So the statements are asked about with the variable already in its place. */
static void add_roles_of_clobbers(Scalar *scalar)
{
	LoopSummary *summary = scalar->summary;
	const Location *location = location_of(scalar);
	Node *stand_ins = NEW_ARRAY(summary->arena, Node, scalar->accesses.count);
	for (int a = 0; a < scalar->accesses.count; a++)
		stand_ins[a] = stand_in_for(summary->procedure, value_size(scalar));
	exchange_loads(scalar, stand_ins);
	FOR_EACH (const Statement *, statement, summary->clobbers)
		if (may_write(loop_aliases(summary), statement, location))
			add_role(scalar, statement, MAY_SEE | MAY_CHANGE);
		else if (may_read(loop_aliases(summary), statement, location))
			add_role(scalar, statement, MAY_SEE);
	exchange_loads(scalar, stand_ins);
}

/* Of the loop's loads, or of its stores. */
static void add_roles_of_accesses(Scalar *scalar, bool are_loads)
{
	LoopSummary *summary = scalar->summary;
	for (int a = 0; a < summary->accesses.count; a++) {
		const Access *access = &summary->accesses.items[a];
		if ((access->load != NULL) != are_loads)
			continue;
		if (is_access_of(scalar, access))
			add_role(scalar, access->statement, are_loads ? LOADS : STORES);
		else if (may_ever_touch(summary, access, location_of(scalar)))
			add_role(scalar, access->statement, are_loads ? MAY_SEE : MAY_SEE | MAY_CHANGE);
	}
}

bool assign_roles(Scalar *scalar)
{
	scalar->roles = NEW_ARRAY(scalar->summary->arena, unsigned char, scalar->summary->statements.count);
	add_roles_of_accesses(scalar, false);
	add_roles_of_clobbers(scalar);
	if (!(scalar->all_roles & (STORES | MAY_CHANGE)))
		return false;
	add_roles_of_accesses(scalar, true);
	return true;
}

static int state_after(int state, int role)
{
	if (role & MAY_SEE)
		state &= ~NEWER_THAN_MEMORY;
	return role & STORES ? NEWER_THAN_MEMORY : state;
}

static int state_before(const Scalar *scalar, const Block *block, const unsigned char *block_states)
{
	const Loop *loop = scalar->summary->loop;
	int state = 0;
	FOR_EACH (const Block *, predecessor, block->predecessors)
		state |= predecessor == loop->preheader ? NEVER_STORED
		                                        : block_states[predecessor->order - loop->header->order];
	return state;
}

static void add_flush(Scalar *scalar, Statement *before, int state)
{
	if (!(state & NEWER_THAN_MEMORY))
		return;
	PUSH(scalar->summary->arena, scalar->flushes, before);
	scalar->may_flush_unstored |= (state & NEVER_STORED) != 0;
}

/* Sweeps over the loop until the states at the ends of its blocks are steady. */
void place_flushes(Scalar *scalar)
{
	LoopSummary *summary = scalar->summary;
	const Loop *loop = summary->loop;
	unsigned char *block_states = NEW_ARRAY(summary->arena, unsigned char, loop->blocks.count);
	for (bool has_grown = true; has_grown;) {
		has_grown = scalar->may_flush_unstored = false;
		scalar->flushes.count = 0;
		int state = 0;
		for (int s = 0; s < summary->statements.count; s++) {
			Statement *statement = summary->statements.items[s];
			const Block *block = statement->block;
			if (s == 0 || summary->statements.items[s - 1]->block != block)
				state = state_before(scalar, block, block_states);
			if (scalar->roles[s] & MAY_SEE)
				add_flush(scalar, statement, state);
			state = state_after(state, scalar->roles[s]);
			if (statement == block->last) {
				has_grown |= block_states[block->order - loop->header->order] != state;
				block_states[block->order - loop->header->order] = (unsigned char)state;
			}
		}
	}
	FOR_EACH (Edge, exit, summary->exits)
		if (is_first_into_its_block(exit))
			add_flush(scalar, exit.to->first, state_before(scalar, exit.to, block_states));
}
