/* Dead code elimination, by mark and sweep on SSA. A version is needed if a statement with an effect reads it, or the
 * definition of a needed one does; so a variable that only feeds itself round a loop is dead too. What may trap is
 * still evaluated. */
#include "share/transform/cleanup.h"

typedef struct Marker {
	Procedure *procedure;
	const Context *context;
	const Ssa *ssa;
	bool *is_needed; /* by version */
	IntVector pending;
} Marker;

static inline void need_version(Marker *marker, int version)
{
	if (marker->is_needed[version])
		return;
	marker->is_needed[version] = true;
	PUSH(marker->context->scratch, marker->pending, version);
}

static void need_trees(Marker *marker, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++)
		if (trees[i]->op == OP_VARIABLE)
			need_version(marker, trees[i]->version);
		else if (trees[i]->kid_count)
			need_trees(marker, trees[i]->kids, trees[i]->kid_count);
}

static void need_operands(Marker *marker, const Statement *statement)
{
	need_trees(marker, statement->operands, statement->operand_count);
}

/* The least subtree that holds all of a tree's traps, or NULL. */
static Node *trapping_part(const Procedure *procedure, Node *tree)
{
	if (!tree_may_trap(procedure, tree))
		return NULL;
	if (node_may_trap(procedure, tree))
		return tree;
	Node *found = NULL;
	for (int i = 0; i < tree->kid_count; i++) {
		Node *part = trapping_part(procedure, tree->kids[i]);
		if (part)
			found = found ? tree : part;
	}
	return found;
}

static bool only_evaluates(const Statement *statement)
{
	return statement->kind == ST_ASSIGN || statement->kind == ST_EVALUATE;
}

/* What must still be evaluated of such a statement when nothing needs its value, or NULL. */
static Node *residue(const Procedure *procedure, const Statement *statement)
{
	return statement->is_volatile ? statement->operands[0] : trapping_part(procedure, statement->operands[0]);
}

static bool is_pure_call(const Marker *marker, const Statement *statement)
{
	return statement->kind == ST_CALL && statement->kept_region == NONE &&
	       !has_side_effect(marker->context->effects, marker->procedure, statement);
}

static void need_for_effect(Marker *marker, const Statement *statement)
{
	if (only_evaluates(statement)) {
		Node *part = residue(marker->procedure, statement);
		if (part)
			need_trees(marker, &part, 1);
	} else if (!is_pure_call(marker, statement)) {
		need_operands(marker, statement);
	}
}

static void mark_needed(Marker *marker)
{
	FOR_EACH (Block *, block, marker->procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			need_for_effect(marker, statement);
	while (marker->pending.count) {
		const Version *version = &marker->ssa->all.items[POP(marker->pending)];
		if (version->kind == VERSION_ASSIGNED)
			need_operands(marker, version->statement);
		else if (version->kind == VERSION_PHI)
			for (int p = 0; p < version->block->predecessors.count; p++)
				need_version(marker, version->incoming[p]);
	}
}

static bool copies_itself(const Statement *statement)
{
	return statement->kind == ST_ASSIGN && is_use_of(statement->operands[0], statement->variable);
}

static bool is_dead(const Marker *marker, const Statement *statement)
{
	if (statement->kind == ST_OPAQUE)
		return false;
	if (statement->variable != NONE)
		return !marker->is_needed[statement->version] || copies_itself(statement);
	if (statement->kind == ST_EVALUATE)
		return residue(marker->procedure, statement) != statement->operands[0];
	return is_pure_call(marker, statement);
}

static void strip(const Marker *marker, Statement *statement)
{
	Node *part = only_evaluates(statement) ? residue(marker->procedure, statement) : NULL;
	statement->variable = NONE;
	if (part) {
		statement->kind = ST_EVALUATE;
		statement->operands[0] = part;
	} else if (only_evaluates(statement) || is_pure_call(marker, statement)) {
		remove_statement(statement);
	}
}

/* Dead statements read one another's values, so they go all together or not at all. */
static bool sweep(const Marker *marker)
{
	Statements dead = {0};
	FOR_EACH (Block *, block, marker->procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (!is_dead(marker, statement))
				continue;
			if (!rewrite(marker->context, marker->procedure, statement, "dead assignment removed", NULL))
				return false;
			PUSH(marker->context->scratch, dead, statement);
		}
	FOR_EACH (Statement *, statement, dead)
		strip(marker, statement);
	return dead.count > 0;
}

bool remove_dead_versions(Procedure *procedure, const Context *context, const Ssa *ssa)
{
	ArenaMark mark = arena_mark(context->scratch);
	Marker marker = {.procedure = procedure, .context = context, .ssa = ssa};
	marker.is_needed = NEW_ARRAY(context->scratch, bool, ssa->all.count);
	mark_needed(&marker);
	bool has_changed = sweep(&marker);
	arena_release(context->scratch, mark);
	return has_changed;
}

bool remove_dead_assignments(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	bool has_changed = remove_dead_versions(procedure, context, get_ssa(analyses));
	return report_change(analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}
