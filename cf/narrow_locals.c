/* C's front end gives a char or a short no register message, so an array in the same frame would keep it in memory:
 * nothing in EM tells it from an element. It is a variable if no address of the frame reaches it.
 *
 * The reach of an index may depend on such locals, as in a loop that a char counts. So the test is optimistic: in a
 * copy of the procedure they are all variables, and if none is then reached, no run can be the first to reach one. If
 * some are, the rest are tried again. */
#include <inttypes.h>

#include "cf/address_reach.h"
#include "cf/cf.h"
#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/base/ranking.h"
#include "share/ir/clone.h"

enum { MOST_TRIALS = 3 };

typedef struct Local {
	int64_t offset;
	int size;
	bool is_candidate;
	int home; /* its variable in the copy, and then its region */
} Local;

typedef struct Separation {
	Procedure *procedure;
	Arena *scratch;
	VECTOR(Local) locals;
	Map indexes;        /* of the locals, by key_of */
	bool takes_address; /* for more than an access by name */
	bool exposes_frame;
} Separation;

static bool is_named(const Node *address)
{
	return address->op == OP_LOCAL && address->id == REGION_LOCALS;
}

static uint64_t key_of(const Node *address, int64_t bytes)
{
	return (uint64_t)address->value << 2 | (uint64_t)bytes;
}

/* The candidate that an access names, or NULL. */
static Local *candidate_at(const Separation *separation, const Node *address, int64_t bytes)
{
	if (!is_named(address) || bytes >= word_size(separation->procedure))
		return NULL;
	int index = map_get(&separation->indexes, key_of(address, bytes));
	return index != NONE && separation->locals.items[index].is_candidate ? &separation->locals.items[index] : NULL;
}

static void gather_tree(Separation *separation, const Node *tree)
{
	separation->takes_address |= is_named(tree);
	separation->exposes_frame |= tree->op == OP_FRAME;
	if (tree->op != OP_LOAD || !is_named(tree->kids[0])) {
		for (int k = 0; k < tree->kid_count; k++)
			gather_tree(separation, tree->kids[k]);
		return;
	}
	const Node *address = tree->kids[0];
	if (tree->value >= tree->size || candidate_at(separation, address, tree->value))
		return;
	map_put(separation->scratch, &separation->indexes, key_of(address, tree->value), separation->locals.count);
	PUSH(separation->scratch, separation->locals, ((Local){address->value, (int)tree->value, true, NONE}));
}

/* The candidates are the narrow slots that are loaded by name. */
static void gather(Separation *separation)
{
	const Procedure *procedure = separation->procedure;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			separation->exposes_frame |= statement->kind == ST_OPAQUE;
			bool stores_by_name = statement->kind == ST_STORE && is_named(statement->operands[0]);
			for (int i = stores_by_name; i < statement->operand_count; i++)
				gather_tree(separation, statement->operands[i]);
			for (int i = 0; i < statement->operand_count && statement->is_volatile; i++)
				separation->exposes_frame |= tree_has(statement->operands[i], OP_LOCAL);
		}
}

static void read_variable(Node **place, void *state)
{
	const Separation *separation = state;
	const Local *local =
	        (*place)->op == OP_LOAD ? candidate_at(separation, (*place)->kids[0], (*place)->value) : NULL;
	if (local)
		*place = new_use(separation->procedure, local->home);
}

static void make_variables(Separation *trial)
{
	Procedure *copy = trial->procedure;
	for (int i = 0; i < trial->locals.count; i++)
		trial->locals.items[i].home = add_variable(copy, word_size(copy));
	visit_nodes(copy, read_variable, trial);
	FOR_EACH (Block *, block, copy->blocks)
		FOR_EACH_STATEMENT (store, block) {
			const Local *local =
			        store->kind == ST_STORE ? candidate_at(trial, store->operands[0], store->number) : NULL;
			if (!local)
				continue;
			Node *value =
			        new_extension(copy, DOMAIN_UNSIGNED, word_size(copy), store->operands[1], local->size);
			insert_before(store, new_assignment(copy, local->home, value));
			remove_statement(store);
		}
}

/* Drops the candidates that overlap a reach or one another, and returns whether there were any. */
static bool drop_reached(Separation *separation, Extents extents)
{
	int reach_count = extents.count;
	IntVector owners = {0};
	for (int i = 0; i < separation->locals.count; i++) {
		const Local *local = &separation->locals.items[i];
		if (local->is_candidate) {
			PUSH(separation->scratch, extents, ((Extent){local->offset, local->offset + local->size}));
			PUSH(separation->scratch, owners, i);
		}
	}
	Ranking order = {0};
	for (int i = 0; i < extents.count; i++)
		add_ranked(separation->scratch, &order, i, -extents.items[i].low);
	sort_ranking(&order);

	bool has_dropped = false;
	int64_t covered = INT64_MIN;
	for (int i = 0; i < order.count; i++) {
		int index = order.items[i].index;
		Extent extent = extents.items[index];
		int64_t next = i + 1 < order.count ? extents.items[order.items[i + 1].index].low : INT64_MAX;
		if (index >= reach_count && (covered > extent.low || next < extent.high)) {
			separation->locals.items[owners.items[index - reach_count]].is_candidate = false;
			has_dropped = true;
		}
		covered = larger(covered, extent.high);
	}
	return has_dropped;
}

static bool has_candidates(const Separation *separation)
{
	FOR_EACH (Local, local, separation->locals)
		if (local.is_candidate)
			return true;
	return false;
}

/* Returns whether the candidates that are left have passed. */
static bool try_candidates(Separation *separation, ReachSearch *search)
{
	const Procedure *procedure = separation->procedure;
	for (int count = 0; count < MOST_TRIALS && has_candidates(separation); count++) {
		Procedure copy = {.program = procedure->program, .index = procedure->index, .name = procedure->name};
		clone_body(&copy, procedure, separation->scratch);
		Separation trial = *separation;
		trial.procedure = &copy;
		make_variables(&trial);
		if (!drop_reached(separation, find_reaches(search, &copy)))
			return true;
	}
	return false;
}

static void move_access(const Separation *separation, Node *address, int64_t bytes)
{
	const Local *local = candidate_at(separation, address, bytes);
	if (local)
		address->id = local->home;
}

static void move_load(Node **place, void *state)
{
	if ((*place)->op == OP_LOAD)
		move_access(state, (*place)->kids[0], (*place)->value);
}

static void move_to_regions(Separation *separation, const Context *context)
{
	Procedure *procedure = separation->procedure;
	for (int i = 0; i < separation->locals.count; i++) {
		Local *local = &separation->locals.items[i];
		local->is_candidate = local->is_candidate && rewrite(context, procedure, NULL, "narrow local set apart",
		                                                     "at %" PRId64, local->offset);
		if (local->is_candidate)
			local->home = add_region(procedure, local->offset, local->offset + local->size);
	}
	visit_nodes(procedure, move_load, separation);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->kind == ST_STORE)
				move_access(separation, statement->operands[0], statement->number);
}

static bool has_locals_in_memory(const Procedure *procedure)
{
	int64_t bytes = procedure->frame_size;
	FOR_EACH (Span, slot, procedure->regions.items[REGION_LOCALS].vacant)
		bytes -= slot.size;
	return bytes > 0;
}

void separate_narrow_locals(const Context *context)
{
	const Program *program = context->program;
	if (context->effects->language != LANGUAGE_C || program->walks_frames)
		return;
	ReachSearch *search = start_reach_search(context);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		ArenaMark mark = arena_mark(context->scratch);
		Separation separation = {.procedure = procedure, .scratch = context->scratch};
		/* Code that names no source was written by hand, and knows its frame. */
		if (procedure->form == BODY_STATEMENTS && *procedure->source_file && has_locals_in_memory(procedure))
			gather(&separation);
		if (separation.takes_address && !separation.exposes_frame && try_candidates(&separation, search))
			move_to_regions(&separation, context);
		arena_release(context->scratch, mark);
	}
}
