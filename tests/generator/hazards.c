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

bool make_aliased_accesses(Generator *generator)
{
	for (int count = between(generator, 2, 4); count > 0; count--) {
		int skip = new_label(generator);
		if (chance(generator, 20))
			branch_sometimes(generator, skip);
		read_watched_cell(generator);
		if (chance(generator, 50)) {
			consume_word(generator);
		} else {
			emit(generator, "loc %d; adu W", between(generator, 1, 300));
			write_watched_cell(generator);
		}
		place_label(generator, skip);
	}
	return true;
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

/* The program's last loop, in which something invariant may end it: what came before must have happened. */
void make_finale(Generator *generator)
{
	Fuse fuse = {.flag = new_local(generator, TYPE_INTEGER, generator->word, true).offset};
	int count = new_local(generator, TYPE_INTEGER, generator->word, true).offset;
	int start = new_label(generator);
	int top = new_label(generator);

	fuse.pointer = new_local(generator, TYPE_POINTER, generator->pointer, true);
	emit(generator, "zer P");
	store(generator, &fuse.pointer);
	emit(generator, "loe sum; loc 24; and W; teq; dup W; stl %d; zeq *%d", fuse.flag, start);
	push_address_of(generator, &generator->scope.items[0], 0);
	store(generator, &fuse.pointer);
	emit(generator, "%d:; loe sum; loc 3; and W; loc 20; adi W; stl %d; %d:", start, count, top);
	for (int steps = between(generator, 2, 4); steps > 0; steps--) {
		mark_line(generator);
		if (chance(generator, 35)) {
			emit(generator, "lol %d", count);
			print_word(generator);
		}
		if (chance(generator, 30))
			make_aliased_accesses(generator);
		fail_if_blown(generator, fuse);
	}
	emit(generator, "del %d; lol %d; zgt *%d", count, count, top);
	emit(generator, "loe sum");
	print_word(generator);
}
