/* Static links that become constants. If a procedure is never active twice, the part of its frame that nested
 * procedures share can be static data, and each link to it is then a constant, and soon an unused parameter.
 *
 * RA's static frames come too late for this, and are overlaid. Here a scalar that no other access overlaps gets an
 * object of its own, so that the phases which follow see that a store to an array of the same frame leaves it alone. */
#include "il/il.h"
#include "il/static_links.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/frame_use.h"
#include "share/ir/data.h"

/* These frames do not share their memory. */
enum { SHORT_POINTER_BUDGET = 512, LONG_POINTER_BUDGET = 1 << 18, MOST_PARAMETER_WORDS = 16, LARGEST_SCALAR = 8 };

/* How one word of a static frame is accessed. */
typedef struct Word {
	int wide_accesses; /* those that start here, less those that end; then summed */
	int64_t scalar_offset;
	int64_t scalar_size; /* 0 if there is none, NONE if scalars of several shapes */
	int object;          /* for the scalar that starts here, once made */
} Word;

/* The object holds the locals and then the parameters. */
typedef struct Frame {
	bool is_static;
	int object;
	int64_t low; /* the offset in the frame of the object's first byte */
	int64_t size;
	Word *words;
	bool is_whole; /* some access may be anywhere in it */
} Frame;

typedef struct Mover {
	const Context *context;
	Nesting *nestings;
	Frame *frames; /* by procedure index */
	int first_object;
	IntVector owners; /* by object, from first_object */
	Procedure *procedure;
	bool *is_changed; /* by procedure index */
} Mover;

static const char *find_hindrance(const Mover *mover, const Procedure *procedure, int64_t budget)
{
	const Effects *effects = mover->context->effects;
	const Summary *summary = &effects->summaries[procedure->index];
	if (mover->nestings[procedure->index].is_exposed)
		return "a link to it goes where it cannot be followed";
	if (summary->may_reenter)
		return "the procedure may be entered twice";
	if (summary->shows_parameters || !may_have_static_frame(effects, procedure) ||
	    procedure->declared_parameters == NONE ||
	    procedure->declared_parameters > MOST_PARAMETER_WORDS * word_size(procedure))
		return "its parameters must stay where they are";
	return -procedure->regions.items[REGION_LOCALS].low > budget ? "it is too large" : NULL;
}

static void choose_frames(Mover *mover)
{
	Program *program = mover->context->program;
	int64_t budget = program->pointer_size > 2 ? LONG_POINTER_BUDGET : SHORT_POINTER_BUDGET;
	for (int i = 0; i < program->procedures.count; i++) {
		const Procedure *procedure = program->procedures.items[i];
		Frame *frame = &mover->frames[i];
		if (!mover->nestings[i].gives_link || is_main_name(procedure->name))
			continue;
		const char *hindrance = find_hindrance(mover, procedure, budget);
		if (hindrance)
			decline(mover->context, procedure, NULL, "frame not made static", "%s", hindrance);
		if (hindrance || !rewrite(mover->context, procedure, NULL, "frame made static", NULL))
			continue;
		int64_t high = round_up(procedure->declared_parameters + 1, program->word_size);
		frame->is_static = true;
		frame->low = -round_up(-procedure->regions.items[REGION_LOCALS].low, program->word_size);
		frame->size = high - frame->low;
		frame->object = add_bss(program, "frame", frame->size);
		frame->words = NEW_ARRAY(mover->context->scratch, Word, frame->size / program->word_size + 1);
		PUSH(mover->context->scratch, mover->owners, i);
		budget -= frame->size;
	}
}

static Node *static_address(const Mover *mover, int owner, int64_t offset)
{
	if (owner == NONE || !mover->frames[owner].is_static)
		return NULL;
	const Frame *frame = &mover->frames[owner];
	int64_t moved = as_signed((uint64_t)offset - (uint64_t)frame->low, pointer_size(mover->procedure));
	return new_address(mover->procedure, OP_GLOBAL, frame->object, moved);
}

/* Returns a new tree, as the links are known by the old ones. The parameters start just where the link points. */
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
	for (int i = 0; i < region->vacant.count; i++)
		if (offset >= region->vacant.items[i].offset &&
		    offset - region->vacant.items[i].offset < region->vacant.items[i].size)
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

static void move_accesses(Mover *mover)
{
	Procedure *procedure = mover->procedure;
	if (mover->nestings[procedure->index].parent == NONE && !mover->frames[procedure->index].is_static)
		return;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			for (int i = 0; i < statement->operand_count; i++)
				statement->operands[i] = moved_tree(mover, statement->operands[i]);
			simplify_operands(procedure, statement);
		}
	if (mover->frames[procedure->index].is_static)
		copy_parameters(mover);
}

static Frame *frame_in(const Mover *mover, int object)
{
	int index = object - mover->first_object;
	return index < 0 || index >= mover->owners.count ? NULL : &mover->frames[mover->owners.items[index]];
}

static bool is_scalar_access(const Mover *mover, const PointerUse *use, Span covered)
{
	return covered.size == use->size && use->size <= LARGEST_SCALAR &&
	       !tree_may_trap(mover->procedure, use->address) && covered.offset % word_size(mover->procedure) == 0;
}

/* A link that is passed on is one that the callee no longer reads. */
static bool is_idle_link(const Mover *mover, const PointerUse *use, const Frame *frame)
{
	int parent = use->kind == USE_ARGUMENT ? mover->nestings[use->statement->operands[0]->id].parent : NONE;
	return use->argument == 1 && parent != NONE && &mover->frames[parent] == frame;
}

static void note_frame_use(const PointerUse *use, void *state)
{
	const Mover *mover = state;
	TargetIds objects = target_objects(&use->points_to);
	Span covered;
	bool is_bounded = use->size > 0 && find_covered_bytes(&use->points_to, use->size, &covered);
	int word = word_size(mover->procedure);
	for (int t = 0; t < objects.count; t++) {
		Frame *frame = frame_in(mover, objects.ids[t]);
		if (!frame || is_idle_link(mover, use, frame))
			continue;
		if (!is_bounded || covered.offset < 0 || covered.offset + covered.size > frame->size) {
			frame->is_whole = true;
			continue;
		}
		Word *first = frame->words + covered.offset / word,
		     *end = frame->words + round_up(covered.offset + covered.size, word) / word;
		if (!is_scalar_access(mover, use, covered)) {
			first->wide_accesses++;
			end->wide_accesses--;
			continue;
		}
		for (Word *at = first; at < end; at++) {
			bool is_alike = !at->scalar_size ||
			                (at->scalar_size == use->size && at->scalar_offset == covered.offset);
			at->scalar_size = is_alike ? use->size : NONE;
			at->scalar_offset = covered.offset;
		}
	}
}

static void separate_scalar(const PointerUse *use, void *state)
{
	const Mover *mover = state;
	TargetIds objects = only_objects(&use->points_to);
	Span covered;
	if (!objects.count || use->size <= 0 || !find_covered_bytes(&use->points_to, use->size, &covered))
		return;
	Frame *frame = frame_in(mover, objects.ids[0]);
	if (!frame || frame->is_whole || !is_scalar_access(mover, use, covered))
		return;
	int word = word_size(mover->procedure);
	Word *first = frame->words + covered.offset / word;
	for (const Word *at = first; at < first + round_up(use->size, word) / word; at++)
		if (at->wide_accesses || at->scalar_size == NONE)
			return;
	if (!first->object)
		first->object = add_bss(mover->context->program, "shared", use->size);
	*use->address = *new_address(mover->procedure, OP_GLOBAL, first->object, 0);
}

static void visit_changed(Mover *mover, UseVisitor *visit)
{
	const Program *program = mover->context->program;
	for (int p = 0; p < program->procedures.count; p++) {
		if (!mover->is_changed[p])
			continue;
		ArenaMark mark = arena_mark(mover->context->scratch);
		mover->procedure = program->procedures.items[p];
		Pointers pointers = analyse_pointers(mover->procedure, true, mover->context->scratch);
		FOR_EACH (Block *, block, mover->procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				visit_pointer_uses(&pointers, statement, visit, mover);
		arena_release(mover->context->scratch, mark);
	}
}

static void separate_scalars(Mover *mover)
{
	visit_changed(mover, note_frame_use);
	for (int i = 0; i < mover->owners.count; i++) {
		Frame *frame = &mover->frames[mover->owners.items[i]];
		for (int64_t w = 1; w < frame->size / mover->context->program->word_size; w++)
			frame->words[w].wide_accesses += frame->words[w - 1].wide_accesses;
	}
	visit_changed(mover, separate_scalar);
}

void make_links_constant(Context *context)
{
	Program *program = context->program;
	if (context->effects->language == LANGUAGE_C)
		return;
	Mover mover = {.context = context, .nestings = find_nesting(context), .first_object = program->objects.count};
	mover.frames = NEW_ARRAY(context->scratch, Frame, program->procedures.count);
	mover.is_changed = NEW_ARRAY(context->scratch, bool, program->procedures.count);
	choose_frames(&mover);
	if (!mover.owners.count)
		return;
	FOR_EACH (Procedure *, procedure, program->procedures) {
		mover.procedure = procedure;
		move_accesses(&mover);
	}
	separate_scalars(&mover);

	refresh_effects(context);
	clean_up_marked(mover.is_changed, context);
}
