/* Writes one test case for a seed: a program, the code outside it, a machine, and the options to try them with. */
#include <stdio.h>
#include <stdlib.h>

#include "share/base/location.h"
#include "share/base/whole_file.h"
#include "share/machine/locate.h"
#include "tests/generator/generator.h"

static const char USAGE[] =
        "usage: generator SEED FOLDER\n"
        "Writes FOLDER/program.e, library.e and machine.descr. Prints two lines: the options for ego, and those for\n"
        "the interpreter.\n";

static const char TABLES[] = "i386 i386 i386 m68020 m68020 powerpc powerpc mips vc4 default-4-4 "
                             "i86 i86 i80 i80 pdp em22 default-2-2 default-2-4 default-2-4";

static void invent_machine(Generator *generator, Machine *machine)
{
	static const Reaction reactions[] = {REACTION_NONE, REACTION_TRAP, REACTION_UNKNOWN, REACTION_SIGNAL};

	machine->name = "invented";
	for (int kind = 0; kind < CLASS_COUNT; kind++)
		machine->registers[kind] = below(generator, 7);
	machine->takes_register_messages = chance(generator, 90);
	machine->on_overflow = chance(generator, 80) ? REACTION_NONE : REACTION_TRAP;
	machine->on_divide_by_zero = reactions[below(generator, 4)];
	machine->on_array_bound = reactions[below(generator, 3)];
	machine->on_set_bound = reactions[below(generator, 3)];
	machine->on_range = reactions[below(generator, 3)];
	machine->may_return_with_junk = chance(generator, 50);
	machine->has_memory_operands = chance(generator, 50);
	machine->has_post_increment = chance(generator, 50);
	machine->keeps_stack_shallow = chance(generator, 20);
	machine->index_scale_limit = 1 << below(generator, 4);
	for (int key = 0; key < COST_KEY_COUNT; key++)
		for (int goal = GOAL_TIME; goal <= GOAL_SIZE; goal++)
			if (chance(generator, 30))
				machine->costs[key][goal] = below(generator, 4 * machine->costs[key][goal] + 2);
}

static void choose_table(Generator *generator, const char *command)
{
	Arena *arena = generator->arena;
	MachineChoice choice = {.name = one_of(generator, TABLES)};

	choose_machine(arena, &generator->machine, &choice,
	               arena_format(arena, "%s/../share/ego", executable_folder(arena, command)));
	if (chance(generator, 30))
		invent_machine(generator, &generator->machine);
	generator->word = generator->machine.word_size;
	generator->pointer = generator->machine.pointer_size;
}

static void print_options(Generator *generator)
{
	if (chance(generator, 25))
		printf("%s", one_of(generator, "-O4 -O4 -O4 -O3"));
	else
		for (int count = between(generator, 1, 12); count > 0; count--)
			printf("-%s%s", one_of(generator, "IL IL SR SR SR CS CS UD UD UD LV LV BO CJ RA SP"),
			       count > 1 ? " " : "");
	if (chance(generator, 25))
		printf(" -S");
	else if (chance(generator, 20))
		printf(" -s%s", one_of(generator, "0 50 400"));
	printf("%s\n", chance(generator, 30) ? " -a" : "");
	bool is_order_free = !generator->machine.has_low_byte_first && !generator->machine.has_low_word_first;
	printf("%s", chance(generator, 40) && is_order_free ? "--big-endian " : "");
	printf("%s\n", chance(generator, 40) ? "--go-on" : "");
}

static void save(Generator *generator, const char *folder, const char *name, Buffer *text)
{
	write_file(arena_format(generator->arena, "%s/%s", folder, name), text);
	text->length = 0;
}

int main(int argc, char **argv)
{
	Arena arena = {0};
	Buffer text = {0};
	char *end = NULL;
	uint64_t seed = argc == 3 ? strtoull(argv[1], &end, 10) : 0;
	Generator generator = {.arena = &arena, .seed = seed, .state = seed << 20, .line = 1};

	set_program_name("generator");
	if (!end || *end != '\0' || end == argv[1]) {
		fputs(USAGE, stderr);
		return STATUS_BAD_USAGE;
	}
	choose_table(&generator, argv[0]);
	print_options(&generator);
	print_machine(&text, &generator.machine);
	save(&generator, argv[2], "machine.descr", &text);
	write_program(&generator, &text);
	save(&generator, argv[2], "program.e", &text);
	write_library(&generator, &text);
	save(&generator, argv[2], "library.e", &text);
	buffer_free(&text);
	arena_free(&arena);
	return STATUS_DONE;
}
