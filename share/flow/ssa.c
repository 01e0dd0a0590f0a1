/* SSA construction after Cytron and others. Phis are proposed at the iterated dominance frontier of each variable's
 * assignments. One walk down the dominator tree then numbers the uses, and the phis that no use leads to are pruned.
 * Most variables have an initializer: an assignment that dominates all their uses. They need no phis
 * but under it, so the counter of an inner loop gets none at the headers of the outer ones. */
#include "share/flow/ssa_history.h"

typedef struct Use {
	Node *node;
	Statement *statement;
} Use;

/* The first and the last statement that read a variable, by is_met_before; NULL if none does. */
typedef struct Reads {
	const Statement *first;
	const Statement *last;
} Reads;

/* An edge, as its target sees it. */
typedef struct Arrival {
	Block *block;
	int predecessor;
} Arrival;

typedef VECTOR(Arrival) Arrivals;

typedef struct Builder {
	Procedure *procedure;
	const Flow *flow;
	Arena *arena;
	Ssa *ssa;

	VECTOR(Use) uses;
	int *first_use;                /* by statement index, and one more for the end */
	int *last_assigned;            /* by variable: the newest of its assigned versions, or NONE */
	IntVector earlier;             /* by assigned version: the one before it, or NONE */
	const Statement **initializer; /* by variable, or NULL */
	Reads *reads;                  /* by variable: one that is never read is not followed at all */
	int first_phi;                 /* the versions from here on are phis */
	Arrivals *departures;          /* by block index: its edges to blocks that have phis */

	int *current; /* by variable */
	Changes history;
	Changes undo;
	int time;
} Builder;

static inline int add_version(Builder *builder, VersionKind kind, int variable, Block *block, Statement *statement)
{
	Version version = {.kind = kind, .variable = variable, .block = block, .statement = statement};
	PUSH(builder->arena, builder->ssa->all, version);
	return builder->ssa->all.count - 1;
}

static void gather_uses(Builder *builder, Node *const *trees, int count, Statement *statement)
{
	for (int i = 0; i < count; i++)
		if (trees[i]->op == OP_VARIABLE)
			PUSH(builder->arena, builder->uses, ((Use){trees[i], statement}));
		else if (trees[i]->kid_count)
			gather_uses(builder, trees[i]->kids, trees[i]->kid_count, statement);
}

static void gather_statement(Builder *builder, Statement *statement)
{
	gather_uses(builder, statement->operands, statement->operand_count, statement);
	builder->first_use[statement->index + 1] = builder->uses.count;

	int variable = statement->variable;
	statement->version = NONE;
	if (variable == NONE)
		return;
	statement->version = add_version(builder, VERSION_ASSIGNED, variable, statement->block, statement);
	PUSH(builder->arena, builder->earlier, builder->last_assigned[variable]);
	builder->last_assigned[variable] = statement->version;
}

static inline bool comes_first(const Statement *a, const Statement *b)
{
	REQUIRE(a && b);
	return a->block == b->block ? a->index < b->index : dominates(a->block, b->block);
}

static void gather(Builder *builder)
{
	const Blocks *blocks = &builder->procedure->blocks;
	for (int variable = 0; variable < builder->procedure->variables.count; variable++) {
		add_version(builder, VERSION_ENTRY, variable, blocks->items[0], NULL);
		PUSH(builder->arena, builder->earlier, NONE);
	}
	FOR_EACH (Block *, block, *blocks)
		FOR_EACH_STATEMENT (statement, block)
			gather_statement(builder, statement);
	builder->first_phi = builder->ssa->all.count;
}

/* The order of a walk down the dominator tree, in which all that a statement dominates lies together. */
static inline bool is_met_before(const Statement *a, const Statement *b)
{
	return a->block == b->block ? a->index < b->index : a->block->dominator_entry < b->block->dominator_entry;
}

/* What dominates the first use and the last dominates them all. Of several such assignments, the first is taken. */
static const Statement *find_initializer(const Builder *builder, int variable)
{
	Reads reads = builder->reads[variable];
	const Statement *found = NULL;
	for (int v = builder->last_assigned[variable]; v != NONE && reads.first; v = builder->earlier.items[v]) {
		const Statement *assignment = builder->ssa->all.items[v].statement;
		if (comes_first(assignment, reads.first) && comes_first(assignment, reads.last) &&
		    (!found || comes_first(assignment, found)))
			found = assignment;
	}
	return found;
}

static void find_initializers(Builder *builder)
{
	FOR_EACH (Use, use, builder->uses) {
		Reads *reads = &builder->reads[use.node->id];
		if (!reads->first || is_met_before(use.statement, reads->first))
			reads->first = use.statement;
		if (!reads->last || is_met_before(reads->last, use.statement))
			reads->last = use.statement;
	}
	for (int variable = 0; variable < builder->procedure->variables.count; variable++)
		builder->initializer[variable] = find_initializer(builder, variable);
}

/* An assignment that the initializer does not dominate reaches no use but through it, and so is dead. */
static inline bool is_followed(const Builder *builder, const Statement *assignment)
{
	const Statement *initializer = builder->initializer[assignment->variable];
	return initializer ? assignment == initializer || comes_first(initializer, assignment)
	                   : builder->reads[assignment->variable].first != NULL;
}

static bool is_under(const Statement *initializer, const Block *block)
{
	return !initializer || (block != initializer->block && dominates(initializer->block, block));
}

static Blocks *find_frontiers(const Builder *builder)
{
	Blocks *frontiers = NEW_ARRAY(builder->arena, Blocks, builder->procedure->blocks.count);
	FOR_EACH (Block *, block, builder->flow->order) {
		FOR_EACH (Block *, predecessor, block->predecessors)
			for (Block *up = predecessor; up != block->dominator; up = up->dominator) {
				Blocks *frontier = &frontiers[up->index];
				if (frontier->count && LAST(*frontier) == block)
					break;
				PUSH(builder->arena, *frontier, block);
			}
	}
	return frontiers;
}

static void add_phi(Builder *builder, int variable, Block *block)
{
	IntVector *phis = &builder->ssa->phis_at[block->index];
	if (!phis->count)
		for (int p = 0; p < block->predecessors.count; p++) {
			Arrivals *departures = &builder->departures[block->predecessors.items[p]->index];
			PUSH(builder->arena, *departures, ((Arrival){block, p}));
		}
	int phi = add_version(builder, VERSION_PHI, variable, block, NULL);
	LAST(builder->ssa->all).incoming = NEW_ARRAY(builder->arena, int, block->predecessors.count);
	PUSH(builder->arena, *phis, phi);
}

static void propose_phis(Builder *builder)
{
	const Blocks *frontiers = NULL;
	int *has_phi_for = new_indexes(builder->arena, builder->procedure->blocks.count);
	int *searched = new_indexes(builder->arena, builder->procedure->blocks.count);
	Blocks pending = {0};
	for (int variable = 0; variable < builder->procedure->variables.count; variable++) {
		if (!builder->reads[variable].first)
			continue;
		const Statement *initializer = builder->initializer[variable];
		for (int v = builder->last_assigned[variable]; v != NONE; v = builder->earlier.items[v])
			if (is_under(initializer, builder->ssa->all.items[v].block))
				PUSH(builder->arena, pending, builder->ssa->all.items[v].block);
		if (pending.count && !frontiers)
			frontiers = find_frontiers(builder);
		while (pending.count) {
			int source = POP(pending)->index;
			if (searched[source] == variable)
				continue;
			searched[source] = variable;
			FOR_EACH (Block *, block, frontiers[source]) {
				if (has_phi_for[block->index] == variable || !is_under(initializer, block))
					continue;
				has_phi_for[block->index] = variable;
				add_phi(builder, variable, block);
				PUSH(builder->arena, pending, block);
			}
		}
	}
}

static inline void set_current(Builder *builder, int variable, int version)
{
	builder->current[variable] = version;
	PUSH(builder->arena, builder->history, ((Change){builder->time, variable, version}));
}

static inline void define(Builder *builder, int version)
{
	int variable = builder->ssa->all.items[version].variable;
	PUSH(builder->arena, builder->undo, ((Change){builder->time, variable, builder->current[variable]}));
	set_current(builder, variable, version);
}

static void number_block(Builder *builder, Block *block)
{
	Ssa *ssa = builder->ssa;
	const IntVector *phis = &ssa->phis_at[block->index];
	for (int i = 0; i < phis->count; i++)
		define(builder, phis->items[i]);

	FOR_EACH_STATEMENT (statement, block) {
		ssa->index->time_of[statement->index] = builder->time++;
		for (int u = builder->first_use[statement->index]; u < builder->first_use[statement->index + 1]; u++) {
			REQUIRE(u < builder->uses.count);
			Node *use = builder->uses.items[u].node;
			use->version = builder->current[use->id];
		}
		if (statement->version != NONE && is_followed(builder, statement))
			define(builder, statement->version);
	}

	const Arrivals *departures = &builder->departures[block->index];
	FOR_EACH (Arrival, arrival, *departures) {
		phis = &ssa->phis_at[arrival.block->index];
		for (int j = 0; j < phis->count; j++) {
			Version *phi = &ssa->all.items[phis->items[j]];
			phi->incoming[arrival.predecessor] = builder->current[phi->variable];
		}
	}
}

/* Each block starts with the versions that its nearest dominator ended with. */
static void number_uses(Builder *builder)
{
	for (int variable = 0; variable < builder->procedure->variables.count; variable++)
		set_current(builder, variable,
		            builder->initializer[variable] || !builder->reads[variable].first ? NONE : variable);
	int *undo_count_after = NEW_ARRAY(builder->arena, int, builder->flow->order.count);
	for (int i = 0; i < builder->flow->order.count; i++) {
		Block *block = builder->flow->preorder[i];
		while (block->dominator && builder->undo.count > undo_count_after[block->dominator->dominator_entry]) {
			Change change = POP(builder->undo);
			set_current(builder, change.variable, change.version);
		}
		number_block(builder, block);
		undo_count_after[i] = builder->undo.count;
	}
}

static bool *find_read_phis(const Builder *builder)
{
	bool *is_read = NEW_ARRAY(builder->arena, bool, builder->ssa->all.count);
	IntVector pending = {0};
	for (int u = 0; u < builder->uses.count; u++) {
		int read = builder->uses.items[u].node->version;
		if (read >= builder->first_phi && !is_read[read])
			PUSH(builder->arena, pending, read);
		while (pending.count) {
			int version = POP(pending);
			if (version < builder->first_phi || is_read[version])
				continue;
			is_read[version] = true;
			const Version *phi = &builder->ssa->all.items[version];
			for (int p = 0; p < phi->block->predecessors.count; p++)
				PUSH(builder->arena, pending, phi->incoming[p]);
		}
	}
	return is_read;
}

/* Returns each version's new number, or NONE. */
static int *drop_unread_phis(Builder *builder)
{
	Ssa *ssa = builder->ssa;
	const bool *is_read = find_read_phis(builder);
	int *renumbered = new_indexes(builder->arena, ssa->all.count);
	int kept = builder->first_phi;
	for (int v = 0; v < kept; v++)
		renumbered[v] = v;
	for (int v = kept; v < ssa->all.count; v++)
		if (is_read[v]) {
			renumbered[v] = kept;
			ssa->all.items[kept++] = ssa->all.items[v];
		}
	ssa->all.count = kept;
	return renumbered;
}

static void link_users(Builder *builder, const int *renumbered)
{
	Version *all = builder->ssa->all.items;
	for (int u = 0; u < builder->uses.count; u++) {
		Node *use = builder->uses.items[u].node;
		use->version = renumbered[use->version];
		all[use->version].users.capacity++;
	}
	Statement **room = NEW_ARRAY(builder->arena, Statement *, builder->uses.count);
	for (int u = 0; u < builder->uses.count; u++) {
		Statements *users = &all[builder->uses.items[u].node->version].users;
		if (!users->count) {
			users->items = room;
			room += users->capacity;
		}
		users->items[users->count++] = builder->uses.items[u].statement;
	}
}

static void link_phis(Builder *builder, const int *renumbered)
{
	Ssa *ssa = builder->ssa;
	for (int i = 0; i < builder->procedure->blocks.count; i++)
		ssa->phis_at[i].count = 0;
	for (int v = builder->first_phi; v < ssa->all.count; v++) {
		Version *phi = &ssa->all.items[v];
		PUSH(builder->arena, ssa->phis_at[phi->block->index], v);
		for (int p = 0; p < phi->block->predecessors.count; p++) {
			phi->incoming[p] = renumbered[phi->incoming[p]];
			IntVector *phis = &ssa->all.items[phi->incoming[p]].phis;
			if (!phis->capacity)
				RESERVE(builder->arena, *phis, 2);
			if (!phis->count || LAST(*phis) != v)
				PUSH(builder->arena, *phis, v);
		}
	}
}

static Builder number_all(Procedure *procedure, const Flow *flow, Arena *scratch)
{
	procedure->times_analysed++;
	int statement_count = number_statements(procedure);
	Ssa *ssa = NEW(scratch, Ssa);
	ssa->statement_count = statement_count;
	ssa->phis_at = NEW_ARRAY(scratch, IntVector, procedure->blocks.count);
	ssa->index = NEW(scratch, SsaIndex);
	ssa->index->time_of = NEW_ARRAY(scratch, int, statement_count);
	ssa->index->variable_count = procedure->variables.count;

	Builder builder = {.procedure = procedure, .flow = flow, .arena = scratch, .ssa = ssa};
	builder.first_use = NEW_ARRAY(scratch, int, statement_count + 1);
	builder.last_assigned = new_indexes(scratch, procedure->variables.count);
	builder.initializer = NEW_ARRAY(scratch, const Statement *, procedure->variables.count);
	builder.reads = NEW_ARRAY(scratch, Reads, procedure->variables.count);
	builder.departures = NEW_ARRAY(scratch, Arrivals, procedure->blocks.count);
	builder.current = NEW_ARRAY(scratch, int, procedure->variables.count);

	int variable_count = procedure->variables.count;
	RESERVE(scratch, ssa->all, variable_count + statement_count + procedure->blocks.count);
	RESERVE(scratch, builder.earlier, variable_count + statement_count);
	RESERVE(scratch, builder.uses, 3 * statement_count);
	RESERVE(scratch, builder.history, variable_count + 3 * statement_count);
	RESERVE(scratch, builder.undo, statement_count);

	gather(&builder);
	find_initializers(&builder);
	propose_phis(&builder);
	number_uses(&builder);
	return builder;
}

Ssa *build_ssa(Procedure *procedure, const Flow *flow, Arena *scratch)
{
	Builder builder = number_all(procedure, flow, scratch);
	const int *renumbered = drop_unread_phis(&builder);
	link_users(&builder, renumbered);
	link_phis(&builder, renumbered);
	sort_history(builder.ssa->index, builder.history, renumbered, scratch);
	return builder.ssa;
}

int incoming_from(const Version *phi, const Block *predecessor)
{
	int p = 0;
	while (phi->block->predecessors.items[p] != predecessor)
		p++;
	return phi->incoming[p];
}
