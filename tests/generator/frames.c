/* Code that depends on real frames and a real stack, and the fixed procedures that it calls. */
#include "tests/generator/generator.h"

void add_frame_helpers(Generator *generator)
{
	Buffer *out = &generator->code;
	emit_to(generator, out,
	        "pro $total,W+P; mes 3; mes 9,W; zrl -W; lal 0; lal -W-P; sti P; "
	        "1:; lal -W-P; loi P; adp W; lal -W-P; sti P; lol -W; loc 3; mlu W; lil -W-P; adu W; stl -W; "
	        "del 0; lol 0; zgt *1; lol -W; ret W; end W+P");
	emit_to(generator, out,
	        "pro $split,0; mes 3; mes 9,W; lol 0; com W; stl W; lol 0; loc 1; sru W; stl D; ret 0; end 0");
	emit_to(generator, out,
	        "pro $swap,W; mes 3,-W,W,0,2; mes 3; mes 9,P+P; lil 0; stl -W; lil P; sil 0; lol -W; sil P; ret 0; end "
	        "W");
	emit_to(generator, out,
	        "pro $mix,0; mes 3,0,W,0,2; mes 3; mes 9,W; lol 0; lol 0; loc 5; slu W; xor W; ret W; end 0");
	if (generator->walks_frames)
		emit_to(generator, out, "pro $peek,0; mes 3; mes 9,0; lxl 0; dch; lpb; loi W; ret W; end 0");
}

static bool make_variable_arguments(Generator *generator)
{
	int count = between(generator, 1, 3);
	for (int i = 0; i < count; i++)
		push_word(generator);
	emit(generator, "loc %d; cal $total; asp %d; lfr W", count, (count + 1) * generator->word);
	consume_word(generator);
	return true;
}

/* The callee leaves its results in room that the caller made above the argument. */
static bool make_large_result(Generator *generator)
{
	emit(generator, "asp -D");
	push_word(generator);
	emit(generator, "cal $split; asp W; sbu W");
	consume_word(generator);
	return true;
}

static bool make_swap(Generator *generator)
{
	push_pointer(generator, generator->word);
	push_pointer(generator, generator->word);
	emit(generator, "cal $swap; asp P+P");
	return true;
}

static bool make_result_after_join(Generator *generator)
{
	int other = new_label(generator);
	int join = new_label(generator);
	push_word(generator);
	branch_sometimes(generator, other);
	emit(generator, "cal $mix; asp W; bra *%d; %d:; loc 1; cal $total; asp D; %d:; lfr W", join, other, join);
	consume_word(generator);
	return true;
}

static bool make_dynamic_array(Generator *generator)
{
	Variable saved = new_local(generator, TYPE_POINTER, generator->pointer, true);
	Variable cell = new_local(generator, TYPE_POINTER, generator->pointer, true);
	bool must_finish = generator->must_finish;

	emit(generator, "lor 1");
	store(generator, &saved);
	push_masked(generator, 3);
	emit(generator, "inc; loc -W; mli W; ass W; lor 1");
	store(generator, &cell);
	push_word(generator);
	emit(generator, "sil %d", cell.offset);
	generator->must_finish = true;
	make_statement(generator);
	generator->must_finish = must_finish;
	emit(generator, "lil %d", cell.offset);
	consume_word(generator);
	load(generator, &saved);
	emit(generator, "str 1");
	return true;
}

/* For a moment the static link leads into an array. */
static bool make_overwritten_link(Generator *generator)
{
	if (!generator->procedure->parent)
		return false;
	emit(generator, "lal 0; loi P");
	push_address_of(generator, &generator->scope.items[0], 2 * generator->word);
	emit(generator, "lal 0; sti P; lxl 1; lof -W; loe sum; adu W; ste sum; lal 0; sti P");
	return true;
}

static bool make_frame_walk(Generator *generator)
{
	const Procedure *procedure = generator->procedure;
	const Variable *first = &procedure->parameters[0];
	if (!generator->walks_frames || procedure->parent || procedure->parameter_count == 0 ||
	    first->type != TYPE_INTEGER || first->is_private)
		return false;
	emit(generator, "cal $peek; lfr W");
	consume_word(generator);
	return true;
}

bool make_frame_statement(Generator *generator)
{
	static const Choice choices[] = {{5, make_swap},          {3, make_variable_arguments},
	                                 {3, make_large_result},  {2, make_result_after_join},
	                                 {1, make_dynamic_array}, {1, make_overwritten_link},
	                                 {8, make_frame_walk}};
	return make_one(generator, choices, LENGTH(choices));
}

/* Pascal's descriptor names the local that holds the stack pointer. That of gto is filled in on entry. */
void open_landing(Generator *generator)
{
	Procedure *procedure = generator->procedure;
	Landing *landing = &procedure->landing;

	procedure->is_jump_target = true;
	landing->label = new_label(generator);
	landing->descriptor = ++generator->data_count;
	landing->is_open = new_local(generator, TYPE_INTEGER, generator->word, false).offset;
	emit(generator, "loc 1; stl %d; lor 1", landing->is_open);
	if (generator->language == LANGUAGE_PASCAL) {
		Variable saved = new_local(generator, TYPE_POINTER, generator->pointer, false);
		store(generator, &saved);
		emit_to(generator, &procedure->head, ".%d:; rom *%d,%d", landing->descriptor, landing->label,
		        saved.offset);
	} else {
		emit(generator, "lae .%d+P; sti P; lor 0; lae .%d+P+P; sti P", landing->descriptor,
		     landing->descriptor);
		emit_to(generator, &procedure->head, ".%d:; con *%d,0IP,0IP", landing->descriptor, landing->label);
	}
}

/* It closes, so that the procedure ends. The global pointer may lead into a frame that the jump has left. */
void place_landing(Generator *generator)
{
	const Landing *landing = &generator->procedure->landing;
	emit(generator, "%d:; zrl %d", landing->label, landing->is_open);
	point_globally(generator);
}

bool make_goto_outwards(Generator *generator)
{
	const Procedure *target = generator->procedure->parent;
	while (target && !target->is_jump_target)
		target = target->parent;
	if (!target)
		return false;
	int levels = generator->procedure->level - target->level;
	int skip = new_label(generator);

	branch_sometimes(generator, skip);
	emit(generator, "lxl %d; lof %d; zeq *%d", levels, target->landing.is_open, skip);
	if (generator->language == LANGUAGE_PASCAL)
		emit(generator, "lae .%d; lxl %d; cal $_gto; asp P+P", target->landing.descriptor, levels);
	else
		emit(generator, "gto .%d", target->landing.descriptor);
	place_label(generator, skip);
	return true;
}
