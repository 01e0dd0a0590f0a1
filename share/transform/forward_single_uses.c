/* Forward substitution. On a stack machine a variable costs a store and a load, so a tree that is read once is better
 * off in the place of that read. It may go there if its variables and its memory are the same there, if it will run no
 * more often, and if its traps keep their order. An assignment that cannot go may still take the place of a copy that
 * follows it, or sink into the one arm of a branch that needs it.
 *
 * The versions are built once. Trees only move down, and are taken in the order of the flow, so what the versions
 * say of the code that is still to be seen errs only on the safe side. */
#include "share/algebra/simplify.h"
#include "share/alias/legality.h"
#include "share/transform/cleanup.h"

enum { MAX_OPERANDS = 64, MAX_TREE_NODES = 200, MAX_SINKINGS = 4, MAX_SINKING_READERS = 32 };

/* What has become of a statement. */
typedef struct Fate {
	Statement *host; /* the one that its tree went into */
	bool has_grown;
	int sinkings;
} Fate;

typedef struct Forwarder {
	Procedure *procedure;
	const Context *context;
	const Ssa *ssa;
	Analyses *analyses;
	Fate *fates; /* by statement index */
	bool has_changed;
} Forwarder;

static bool is_movable(const Statement *statement)
{
	return statement->kind == ST_ASSIGN && !statement->is_volatile &&
	       count_nodes(statement->operands[0]) <= MAX_TREE_NODES;
}

/* The assigned variable itself holds too: the assignment is what moves. */
static bool variables_hold(const Forwarder *forwarder, const Statement *assignment, const Node *tree,
                           const Statement *place)
{
	if (tree->op == OP_VARIABLE) {
		int wanted = tree->id == assignment->variable ? assignment->version : tree->version;
		return version_before(forwarder->ssa, tree->id, place) == wanted;
	}
	for (int i = 0; i < tree->kid_count; i++)
		if (!variables_hold(forwarder, assignment, tree->kids[i], place))
			return false;
	return true;
}

/* Whether the assignment's tree gives the same value, and the same trap, just before `place`. */
static bool can_delay(Forwarder *forwarder, const Statement *assignment, const Statement *place)
{
	const Effects *effects = forwarder->context->effects;
	const Procedure *procedure = forwarder->procedure;
	const Node *tree = assignment->operands[0];
	if (!variables_hold(forwarder, assignment, tree, place))
		return false;
	bool reads = tree_reads_memory(tree);
	bool traps = tree_may_trap(procedure, tree);
	if (!reads && !traps)
		return true;

	Between between;
	if ((traps && place->block != assignment->block) || !find_statements_between(assignment, place, &between))
		return false;
	for (int i = 0; i < between.count; i++) {
		const Statement *passed = between.statements[i];
		if (traps && orders_traps(effects, procedure, passed))
			return false;
		if (reads && !leaves_memory_alone(effects, procedure, passed) &&
		    may_change_loads(get_aliases(forwarder->analyses), passed, tree))
			return false;
	}
	return true;
}

static bool runs_no_more_often(const Block *block, const Block *than)
{
	return block == than ||
	       (block->frequency <= than->frequency && (!block->loop || loop_contains(block->loop, than)));
}

static Node **find_use(Node **place, int version, int depth_left)
{
	if (depth_left < 0)
		return NULL;
	if ((*place)->op == OP_VARIABLE && (*place)->version == version)
		return place;
	Node **found = NULL;
	for (int i = 0; i < (*place)->kid_count && !found; i++)
		found = find_use(&(*place)->kids[i], version, depth_left - 1);
	return found;
}

/* The read that the assignment's tree would replace, unless the result would be too deep. */
static Node **place_in(Statement *user, const Statement *assignment)
{
	int depth_left = TREE_DEPTH_WANTED - tree_depth(assignment->operands[0]);
	Node **found = NULL;
	for (int i = 0; i < user->operand_count && i < MAX_OPERANDS && !found; i++)
		found = find_use(&user->operands[i], assignment->version, depth_left);
	return found;
}

/* Whether the tree can be evaluated in any order with the rest of the user's operands. */
static bool can_interleave(const Forwarder *forwarder, const Statement *assignment, const Statement *user,
                           const Node *use)
{
	const Effects *effects = forwarder->context->effects;
	const Procedure *procedure = forwarder->procedure;
	const Node *tree = assignment->operands[0];
	if (tree_reads_memory(tree) && (user->is_volatile || may_resume_within(effects, procedure, user)))
		return false;
	if (may_resume_within(effects, procedure, assignment) && operands_read_memory(user))
		return false;
	return keeps_trap_order(procedure, user, use, tree);
}

/* How many of the tree's variables are read for the last time between the assignment and its user. */
static int count_kept_alive(const Forwarder *forwarder, const Node *tree, const Statement *user)
{
	int count = 0;
	for (int i = 0; i < tree->kid_count; i++)
		count += count_kept_alive(forwarder, tree->kids[i], user);
	if (tree->op != OP_VARIABLE)
		return count;
	const Version *version = &forwarder->ssa->all.items[tree->version];
	if (version->phis.count || version->users.count > MAX_SINKING_READERS ||
	    version->block->loop != user->block->loop)
		return 0;
	FOR_EACH (const Statement *, reader, version->users) {
		bool is_after_loop = reader->block && reader->block->loop != user->block->loop &&
		                     !loop_contains(user->block->loop, reader->block);
		if (reader->index >= user->index && !is_after_loop)
			return 0;
	}
	return 1;
}

/* In an unrolled `s ^= x; x += d`, to forward each s would keep every x alive, and none could be stepped in place. */
static bool adds_pressure(const Forwarder *forwarder, const Statement *assignment, const Statement *user)
{
	return user->block->loop && assignment->block->loop && assignment->next != user &&
	       count_kept_alive(forwarder, assignment->operands[0], user) > 1;
}

static bool forward_tree(Forwarder *forwarder, Statement *assignment, Statement *user)
{
	if (!is_movable(assignment) || !runs_no_more_often(user->block, assignment->block) ||
	    adds_pressure(forwarder, assignment, user) || !can_delay(forwarder, assignment, user))
		return false;
	Node **place = place_in(user, assignment);
	if (!place || !can_interleave(forwarder, assignment, user, *place) ||
	    !rewrite(forwarder->context, forwarder->procedure, assignment, "single use forwarded", NULL))
		return false;
	*place = assignment->operands[0];
	remove_statement(assignment);
	forwarder->fates[assignment->index].host = user;
	forwarder->fates[user->index].has_grown = true;
	forwarder->has_changed = true;
	return true;
}

/* Turns `t = f(); ...; x = t` into `x = f(); ...`. */
static bool absorb_copy(Forwarder *forwarder, Statement *definition, Statement *copy)
{
	Between between;
	if (!is_copy(copy) || copy->block != definition->block || !find_statements_between(definition, copy, &between))
		return false;
	for (int i = 0; i < between.count; i++)
		if (between.statements[i]->variable == copy->variable ||
		    statement_uses(between.statements[i], copy->variable))
			return false;
	if (!rewrite(forwarder->context, forwarder->procedure, copy, "copy absorbed", NULL))
		return false;
	definition->variable = copy->variable;
	definition->version = copy->version;
	remove_statement(copy);
	forwarder->has_changed = true;
	return true;
}

static Statement *only_user(const Forwarder *forwarder, const Statement *statement)
{
	if (statement->variable == NONE)
		return NULL;
	const Version *version = &forwarder->ssa->all.items[statement->version];
	return version->users.count == 1 && !version->phis.count ? version->users.items[0] : NULL;
}

static void forward_in_block(Forwarder *forwarder, Block *block)
{
	for (Statement *statement = block->first; statement;) {
		Statement *user = only_user(forwarder, statement);
		Statement *next = statement->next;
		if (!user || forward_tree(forwarder, statement, user) || !absorb_copy(forwarder, statement, user))
			statement = next;
	}
}

static const Block *present_block(const Forwarder *forwarder, const Statement *statement)
{
	while (forwarder->fates[statement->index].host)
		statement = forwarder->fates[statement->index].host;
	return statement->block;
}

static bool is_read_only_under(const Forwarder *forwarder, int number, const Block *arm)
{
	const Version *version = &forwarder->ssa->all.items[number];
	int readers = version->users.count + version->phis.count;
	if (!readers || readers > MAX_SINKING_READERS)
		return false;
	FOR_EACH (const Statement *, user, version->users)
		if (!dominates(arm, present_block(forwarder, user)))
			return false;
	for (int i = 0; i < version->phis.count; i++) {
		const Version *phi = &forwarder->ssa->all.items[version->phis.items[i]];
		const Blocks *predecessors = &phi->block->predecessors;
		if (predecessors->count > MAX_SINKING_READERS)
			return false;
		for (int p = 0; p < predecessors->count; p++)
			if (phi->incoming[p] == number && !dominates(arm, predecessors->items[p]))
				return false;
	}
	return true;
}

static bool can_sink(Forwarder *forwarder, const Statement *assignment, const Block *arm)
{
	const Statement *branch = assignment->block->last;
	return is_read_only_under(forwarder, assignment->version, arm) && is_movable(assignment) &&
	       !tree_may_trap(forwarder->procedure, assignment->operands[0]) &&
	       !may_resume_within(forwarder->context->effects, forwarder->procedure, branch) &&
	       can_delay(forwarder, assignment, branch);
}

static void sink_into_arm(Forwarder *forwarder, Block *block, Block *arm)
{
	FOR_EACH_STATEMENT_BACKWARDS (statement, block) {
		Fate *fate = &forwarder->fates[statement->index];
		if (statement->kind != ST_ASSIGN || fate->sinkings == MAX_SINKINGS ||
		    !can_sink(forwarder, statement, arm) ||
		    !rewrite(forwarder->context, forwarder->procedure, statement, "assignment sunk", NULL))
			continue;
		remove_statement(statement);
		insert_before(arm->first, statement);
		fate->sinkings++;
		forwarder->has_changed = true;
	}
}

static void sink_into_arms(Forwarder *forwarder, const Flow *flow)
{
	FOR_EACH (Block *, block, flow->order) {
		if (block->last->kind != ST_BRANCH || block->successors.items[0] == block->successors.items[1])
			continue;
		/* An empty arm would otherwise vanish, and its jump with it. */
		FOR_EACH (Block *, arm, block->successors)
			if (arm->predecessors.count == 1 && arm->first->kind != ST_JUMP)
				sink_into_arm(forwarder, block, arm);
	}
}

/* Last of all, since folding may drop or repeat the uses that the versions have counted. */
static void simplify_hosts(const Forwarder *forwarder, const Flow *flow)
{
	FOR_EACH (Block *, block, flow->order)
		FOR_EACH_STATEMENT (statement, block)
			if (forwarder->fates[statement->index].has_grown && !statement->is_volatile)
				simplify_operands(forwarder->procedure, statement);
}

bool forward_single_uses(Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	Forwarder forwarder = {
	        .procedure = procedure, .context = context, .ssa = get_ssa(analyses), .analyses = analyses};
	forwarder.fates = NEW_ARRAY(context->scratch, Fate, forwarder.ssa->statement_count);

	FOR_EACH (Block *, block, flow->order)
		forward_in_block(&forwarder, block);
	if (context->machine->goal == GOAL_TIME)
		sink_into_arms(&forwarder, flow);
	simplify_hosts(&forwarder, flow);
	arena_release(context->scratch, mark);
	return report_change(analyses, forwarder.has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}
