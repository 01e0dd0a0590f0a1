/* Static links that become constants. If a procedure is never active twice, the part of its frame that nested
 * procedures share can be static data, and each link to it is then a constant, and soon an unused parameter.
 *
 * RA's static frames come too late for this, and are overlaid, which hides from alias analysis which is which. Here
 * each frame is an object of its own, and so is each scalar in it that no other access overlaps: the phases that follow
 * then see that a store to an array of the same frame leaves it alone. */
#include "il/il.h"
#include "il/static_links.h"
#include "share/algebra/simplify.h"
#include "share/cost/frame_use.h"
#include "share/ir/data.h"
#include "share/transform/frame_accesses.h"
#include "share/transform/static_frames.h"

/* The bytes that all these frames may take together, by the size of a pointer. */
enum { SHORT_POINTER_BUDGET = 512, LONG_POINTER_BUDGET = 1 << 18 };
enum { MOST_PARAMETER_WORDS = 16, LARGEST_SCALAR = 8 };

typedef struct Mover {
	const Context *context;
	Nesting *nestings;
	/* By procedure index: where the link to its frame now points, above the locals and below the parameters. */
	Cell *origins;
	int first_object;
	Procedure *procedure; /* the one at hand */
	bool *is_changed;     /* by procedure index */
	/* Of the static frames. Their `region` is the object, and their `load` the address. */
	VECTOR(FrameAccess) accesses;
} Mover;

/* The main program's variables are globals anyway. */
static bool gives_link(const Procedure *procedure)
{
	return !is_main_name(procedure->name) && is_frame_pinned(procedure);
}

static const char *find_hindrance(const Mover *mover, const Procedure *procedure, int64_t budget)
{
	const Summary *summary = summary_of(mover->context, procedure);
	if (mover->nestings[procedure->index].is_exposed)
		return "a link to it goes where it cannot be followed";
	if (summary->may_reenter)
		return "the procedure may be entered twice";
	if (summary->shows_parameters || !may_have_static_frame(mover->context->effects, procedure) ||
	    procedure->declared_parameters == NONE ||
	    procedure->declared_parameters > MOST_PARAMETER_WORDS * word_size(procedure))
		return "its parameters must stay where they are";
	return -procedure->regions.items[REGION_LOCALS].low > budget ? "it is too large" : NULL;
}

static void choose_frames(Mover *mover)
{
	Program *program = mover->context->program;
	int64_t budget = program->pointer_size > 2 ? LONG_POINTER_BUDGET : SHORT_POINTER_BUDGET;
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		mover->origins[procedure->index].object = NONE;
		if (!gives_link(procedure))
			continue;
		const char *hindrance = find_hindrance(mover, procedure, budget);
		if (hindrance)
			decline(mover->context, procedure, NULL, "frame not made static", "%s", hindrance);
		if (hindrance || !rewrite(mover->context, procedure, NULL, "frame made static", NULL))
			continue;
		int64_t locals = round_up(-procedure->regions.items[REGION_LOCALS].low, program->word_size);
		int64_t size = locals + round_up(procedure->declared_parameters + 1, program->word_size);
		mover->origins[procedure->index] = (Cell){add_bss(program, "frame", size), locals};
		budget -= size;
	}
}

/* NULL unless the owner's frame is static. */
static Node *static_address(const Mover *mover, int owner, int64_t offset)
{
	if (owner == NONE || mover->origins[owner].object == NONE)
		return NULL;
	Cell origin = mover->origins[owner];
	return cell_address(mover->procedure,
	                    (Cell){origin.object, (int64_t)((uint64_t)origin.offset + (uint64_t)offset)});
}

/* Returns a new tree, as the links are known by the old ones. */
static Node *moved_tree(Mover *mover, const Node *node)
{
	Procedure *procedure = mover->procedure;
	bool is_own = node->op == OP_LOCAL && node->id <= REGION_LOCALS;
	const Node *link = node->op == OP_ARGUMENTS ? node->kids[0] : node;
	Node *moved = is_own ? static_address(mover, procedure->index, node->value)
	                     : static_address(mover, frame_owner(mover->nestings, procedure, link), 0);
	if (moved) {
		mover->is_changed[procedure->index] = true;
		return moved;
	}
	moved = arena_copy(&procedure->program->arena, node, sizeof *node);
	for (int i = 0; i < node->kid_count; i++)
		moved->kids[i] = moved_tree(mover, node->kids[i]);
	return moved;
}

static bool is_vacant(const Region *region, int64_t offset)
{
	FOR_EACH (Span, span, region->vacant)
		if (offset >= span.offset && offset - span.offset < span.size)
			return true;
	return false;
}

static void copy_parameters(const Mover *mover)
{
	Procedure *procedure = mover->procedure;
	int word = word_size(procedure);
	for (int64_t offset = 0; offset < procedure->declared_parameters; offset += word) {
		if (is_vacant(&procedure->regions.items[REGION_PARAMETERS], offset))
			continue;
		Node *value = new_load(procedure, new_address(procedure, OP_LOCAL, REGION_PARAMETERS, offset), word);
		Node *address = static_address(mover, procedure->index, offset);
		insert_before(procedure->blocks.items[0]->first, new_store(procedure, address, value, word));
	}
}

static void move_accesses(Mover *mover, Procedure *procedure)
{
	bool is_static = mover->origins[procedure->index].object != NONE;
	if (!is_static && mover->nestings[procedure->index].parent == NONE)
		return;
	mover->procedure = procedure;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			for (int i = 0; i < statement->operand_count; i++)
				statement->operands[i] = moved_tree(mover, statement->operands[i]);
			simplify_operands(procedure, statement);
		}
	if (is_static)
		copy_parameters(mover);
}

/* Scalars. */

/* A link that is passed on is one that the callee no longer reads. */
static bool is_idle_link(const Mover *mover, const PointerUse *use, int object)
{
	int parent = use->kind == USE_ARGUMENT ? mover->nestings[use->statement->operands[0]->id].parent : NONE;
	return use->argument == 1 && parent != NONE && mover->origins[parent].object == object;
}

/* An access counts from the start of its word, and one with no known bounds covers the whole frame. */
static FrameAccess access_to(const Mover *mover, const PointerUse *use, int object)
{
	const Procedure *procedure = mover->procedure;
	int64_t size = procedure->program->objects.items[object].size;
	Span covered;
	if (use->size <= 0 || !find_covered_bytes(&use->points_to, use->size, &covered) || covered.offset < 0 ||
	    covered.offset + covered.size > size)
		return (FrameAccess){object, 0, size, .is_plain = false};
	int64_t low = covered.offset - covered.offset % word_size(procedure);
	bool is_scalar = low == covered.offset && covered.size == use->size && use->size <= LARGEST_SCALAR &&
	                 !tree_may_trap(procedure, use->address);
	return (FrameAccess){object, low, covered.offset + covered.size, .is_plain = is_scalar, .load = use->address};
}

static void note_access(const PointerUse *use, void *state)
{
	Mover *mover = state;
	TargetIds objects = target_objects(&use->points_to);
	for (int t = 0; t < objects.count; t++)
		if (objects.ids[t] >= mover->first_object && !is_idle_link(mover, use, objects.ids[t]))
			PUSH(mover->context->scratch, mover->accesses, access_to(mover, use, objects.ids[t]));
}

static void separate_if_scalar(Program *program, Cluster cluster)
{
	for (int i = 0; i < cluster.count; i++)
		if (!cluster.accesses[i].is_plain || cluster.accesses[i].low != cluster.low ||
		    cluster.accesses[i].high != cluster.high)
			return;
	int object = add_bss(program, "shared", cluster.high - cluster.low);
	for (int i = 0; i < cluster.count; i++)
		*cluster.accesses[i].load = (Node){.op = OP_GLOBAL, .size = program->pointer_size, .id = object};
}

static void separate_scalars(Mover *mover)
{
	const Context *context = mover->context;
	FOR_EACH (Procedure *, procedure, context->program->procedures) {
		mover->procedure = procedure;
		if (mover->is_changed[procedure->index])
			analyse_pointer_uses(procedure, true, (UseListener){USES_OF_VALUE, note_access, mover},
			                     context->scratch);
	}
	Clusters clusters = cluster_accesses(mover->accesses.items, mover->accesses.count, context->scratch);
	FOR_EACH (Cluster, cluster, clusters)
		separate_if_scalar(context->program, cluster);
}

static bool has_links(const Context *context)
{
	FOR_EACH (const Procedure *, procedure, context->program->procedures)
		if (gives_link(procedure))
			return true;
	return false;
}

void make_links_constant(Context *context)
{
	Program *program = context->program;
	if (context->effects->language == LANGUAGE_C || !has_links(context))
		return;
	Mover mover = {.context = context,
	               .nestings = find_nesting(context),
	               .origins = NEW_ARRAY(context->scratch, Cell, program->procedures.count),
	               .first_object = program->objects.count,
	               .is_changed = NEW_ARRAY(context->scratch, bool, program->procedures.count)};
	choose_frames(&mover);
	if (program->objects.count == mover.first_object)
		return;
	FOR_EACH (Procedure *, procedure, program->procedures)
		move_accesses(&mover, procedure);
	separate_scalars(&mover);
	refresh_effects(context);
	clean_up_marked(mover.is_changed, context);
}
