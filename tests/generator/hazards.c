/* Shapes that tempt a phase to move or drop what it must not, and that chance alone seldom builds. */
#include "tests/generator/generator.h"

/* $look only reads the cell that is watched, $poke only writes it, and $insist ends the program if given 0. */
void add_hazard_helpers(Generator *generator)
{
	Buffer *out = &generator->code;
	emit_to(generator, out, "pro $look,0; mes 3; mes 9,0; loe g%d+W; ret W; end 0",
	        generator->scope.items[1].offset);
	emit_to(generator, out, "pro $poke,0; mes 3; mes 9,W; lol 0; ste g%d+W; ret 0; end 0",
	        generator->scope.items[1].offset);
	emit_to(generator, out, "pro $insist,0; mes 3; mes 9,W; lol 0; zne *1; loc 9; cal $exit; 1:; ret 0; end 0");
	emit_to(generator, out, "pro $ratio,0; mes 3; mes 9,W; loc 100; lol 0; dvu W; ret W; end 0");
}

/* Reaches the watched cell by name, by a call, or by the global pointer, which often leads to it. */
static void read_watched_cell(Generator *generator)
{
	int kind = below(generator, 4);
	if (kind == 0) {
		emit(generator, "cal $look; lfr W");
	} else if (kind == 1) {
		load(generator, &generator->global_pointer);
		emit(generator, "loi %d", chance(generator, 80) ? generator->word : 1);
	} else {
		emit(generator, "loe g%d+W", generator->scope.items[1].offset);
	}
}

static void write_watched_cell(Generator *generator)
{
	int kind = below(generator, 5);
	if (kind == 0) {
		emit(generator, "cal $poke; asp W");
	} else if (kind == 1) {
		load(generator, &generator->global_pointer);
		emit(generator, "sti %d", chance(generator, 80) ? generator->word : 1);
	} else {
		emit(generator, "ste g%d+W", generator->scope.items[1].offset);
	}
}

/* A local that is 0 or 1, and a pointer that is null just when that is 0. */
typedef struct Fuse {
	int flag;
	Variable pointer;
} Fuse;

static void stop_if_blown(Generator *generator, Fuse fuse)
{
	int passed = new_label(generator);
	if (chance(generator, 60))
		emit(generator, "lol %d; cal $insist; asp W", fuse.flag);
	else if (generator->survives_traps)
		emit(generator, "lol %d; zne *%d; loc 8; cal $exit", fuse.flag, passed);
	else
		emit(generator, "lol %d; zne *%d; loc 10; trp", fuse.flag, passed);
	place_label(generator, passed);
}

static void fail_if_blown(Generator *generator, Fuse fuse)
{
	int kind = below(generator, 6);
	bool can_divide = !generator->survives_traps && (generator->machine.on_divide_by_zero == REACTION_TRAP ||
	                                                 generator->machine.on_divide_by_zero == REACTION_SIGNAL);
	if (kind == 0) {
		emit(generator, "lol %d; cal $ratio; asp W", fuse.flag);
	} else if (kind == 1) {
		load(generator, &fuse.pointer);
		emit(generator, "dup P; loi 1; asp W; asp P");
	} else if (kind == 2) {
		emit(generator, "lol %d; lae .%d; rck W", fuse.flag, new_rom(generator, "1,5"));
		consume_word(generator);
	} else {
		if (kind == 3 || !can_divide)
			stop_if_blown(generator, fuse);
		emit(generator, kind == 3 ? "lil %d" : "loc 100; lol %d; dvi W",
		     kind == 3 ? fuse.pointer.offset : fuse.flag);
		consume_word(generator);
	}
}

/* With a fuse, the step may end the program. */
static void make_step(Generator *generator, const Fuse *fuse)
{
	int kind = below(generator, fuse ? 8 : 4);
	if (kind < 2) {
		read_watched_cell(generator);
		if (chance(generator, 50))
			emit(generator, "loc 77; mlu W");
		consume_word(generator);
	} else if (kind < 4) {
		if (chance(generator, 60))
			read_watched_cell(generator);
		else
			emit(generator, "loe sum");
		emit(generator, "loc %d; adu W", between(generator, 1, 300));
		write_watched_cell(generator);
	} else if (kind == 4) {
		emit(generator, "loe sum");
		print_word(generator);
	} else {
		fail_if_blown(generator, *fuse);
	}
}

/* Chance that starts from the same state makes the same step again. */
static void make_step_from(Generator *generator, const Fuse *fuse, uint64_t state)
{
	uint64_t current = generator->state;
	generator->state = state;
	make_step(generator, fuse);
	generator->state = current;
}

/* One step recurs before a fork, on its two ways and after the join, among others that may stand in its way. */
static void make_diamond(Generator *generator, const Fuse *fuse)
{
	enum { BEFORE, ONE_WAY, OTHER_WAY, AFTER };
	uint64_t common = (uint64_t)below(generator, INT32_MAX);
	int other = new_label(generator);
	int join = new_label(generator);

	for (int part = BEFORE; part <= AFTER; part++) {
		bool is_way = part == ONE_WAY || part == OTHER_WAY;
		if (chance(generator, 30))
			mark_line(generator);
		if (is_way && chance(generator, 45))
			make_step(generator, fuse);
		if (chance(generator, is_way ? 70 : 45))
			make_step_from(generator, fuse, common);
		if (is_way && chance(generator, 45))
			make_step(generator, fuse);
		if (part == BEFORE)
			emit(generator, "loe sum; loc %d; and W; zeq *%d", 1 << below(generator, 6), other);
		else if (part == ONE_WAY)
			emit(generator, "bra *%d; %d:", join, other);
		else if (part == OTHER_WAY)
			place_label(generator, join);
	}
}

static void make_steps(Generator *generator, const Fuse *fuse)
{
	if (chance(generator, 50)) {
		make_diamond(generator, fuse);
		return;
	}
	for (int count = between(generator, 2, 4); count > 0; count--) {
		mark_line(generator);
		make_step(generator, fuse);
	}
}

bool make_aliased_accesses(Generator *generator)
{
	make_steps(generator, NULL);
	return true;
}

/* The program's last loop, in which something invariant may end it: what came before must have happened. */
void make_finale(Generator *generator)
{
	Fuse fuse = {.flag = new_local(generator, TYPE_INTEGER, generator->word, true).offset};
	int count = new_local(generator, TYPE_INTEGER, generator->word, true).offset;
	int start = new_label(generator);
	int top = new_label(generator);

	fuse.pointer = new_local(generator, TYPE_POINTER, generator->pointer, true);
	push_address_of(generator, &generator->scope.items[1], generator->word);
	store(generator, &generator->global_pointer);
	emit(generator, "zer P");
	store(generator, &fuse.pointer);
	emit(generator, "loe sum; loc 24; and W; teq; dup W; stl %d; zeq *%d", fuse.flag, start);
	push_address_of(generator, &generator->scope.items[0], 0);
	store(generator, &fuse.pointer);
	emit(generator, "%d:; loe sum; loc 3; and W; loc 20; adi W; stl %d; %d:", start, count, top);
	make_steps(generator, &fuse);
	emit(generator, "del %d; lol %d; zgt *%d", count, count, top);
	emit(generator, "loe sum");
	print_word(generator);
}
