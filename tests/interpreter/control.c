/* Calls, returns, traps and the jumps that go through descriptors. */
#include "tests/interpreter/library.h"

enum { DEEPEST_LEVEL = 200, MASKABLE_TRAPS = 16, SPACE_ABOVE_ARGUMENTS = 64 };

static void load_register_parameters(Run *run, const Routine *routine)
{
	for (int i = 0; i < routine->registers.count; i++) {
		const RegisterSlot *slot = &routine->registers.items[i];
		uint64_t parameter = displace(run, run->local_base, FRAME_HEADER + slot->offset);
		if (slot->offset >= 0 && parameter + (uint64_t)slot->size <= run->image.memory_size)
			copy_memory(run, displace(run, run->local_base, slot->home), parameter, (uint64_t)slot->size);
	}
}

static void enter(Run *run, const Routine *routine)
{
	uint64_t frame = grow_stack(run, FRAME_HEADER);
	poke(run, frame + SAVED_BASE, known(run->local_base), 4);
	poke(run, frame + SAVED_COUNTER, known((uint64_t)run->counter), 4);
	run->local_base = frame;
	run->counter = routine->entry;
	adjust_stack(run, -routine->frame_size - routine->register_bytes);
	load_register_parameters(run, routine);
}

void call(Run *run, int routine)
{
	if (run->image.routines.items[routine].entry == NONE)
		call_builtin(run, routine);
	else
		enter(run, &run->image.routines.items[routine]);
}

int routine_at(Run *run, Value pointer)
{
	uint64_t number = need(run, pointer, "a call");
	if (number == 0 || number > (uint64_t)run->image.routines.count)
		end_with_fault(run, "bad procedure pointer");
	return (int)number - 1;
}

/* A jump out of an inner level comes back here, if this is the level that its target runs in. */
static void run_level(Run *run, Level *level)
{
	(void)setjmp(level->resume);
	run->level = level;
	execute(run);
	run->level = level->outer;
}

void call_and_wait(Run *run, int routine)
{
	Level level = {.outer = run->level, .stack_pointer = run->stack_pointer};
	const Instruction *instruction = run->instruction;
	int counter = run->counter;

	level.depth = level.outer ? level.outer->depth + 1 : 0;
	if (level.depth > DEEPEST_LEVEL)
		complain(run, "traps are nested too deeply");
	run->counter = RETURN_TO_HOST;
	call(run, routine);
	run_level(run, &level);
	run->counter = counter;
	run->instruction = instruction;
}

static void check_for_junk(Run *run)
{
	const Routine *routine = &run->image.routines.items[run->instruction->routine];
	uint64_t bottom = displace(run, run->local_base, -routine->frame_size - routine->register_bytes);
	if (routine->register_bytes > 0 && run->stack_pointer != bottom)
		complain(run, "a return with junk on the stack, from which this machine pops its registers");
}

void return_from_call(Run *run, int64_t result_size)
{
	if (result_size > RESULT_LIMIT)
		complain(run, "a result of %lld bytes", (long long)result_size);
	uint64_t result = shrink_stack(run, whole_words(run, result_size));
	memcpy(run->result, run->image.bytes + result, (size_t)result_size);
	memcpy(run->result_unknown, run->image.unknown + result, (size_t)result_size);
	run->result_size = result_size;
	run->result_step = run->steps;

	if (run->stack_pointer > run->local_base)
		complain(run, "more is popped than was pushed");
	if (!run->target.may_return_with_junk)
		check_for_junk(run);
	set_stack_pointer(run, run->local_base);
	run->local_base = need(run, pop(run, 4), "a return");
	run->counter = (int)as_signed(need(run, pop(run, 4), "a return"), 4);
	if (run->counter < RETURN_TO_HOST || run->counter >= run->image.code.count)
		complain(run, "the return address was overwritten");
}

void set_result(Run *run, Value value, int size)
{
	put_bytes(run->result, value.bits, size, run->image.swaps_bytes);
	put_bytes(run->result_unknown, value.unknown, size, run->image.swaps_bytes);
	run->result_size = size;
	run->result_step = run->steps;
}

void load_result(Run *run, int64_t size)
{
	uint64_t place = grow_stack(run, whole_words(run, size));
	if (size != run->result_size || run->result_step != run->steps - 1) {
		forget(run, place, (uint64_t)size);
		return;
	}
	memcpy(run->image.bytes + place, run->result, (size_t)size);
	memcpy(run->image.unknown + place, run->result_unknown, (size_t)size);
}

static int code_at(Run *run, uint64_t entry)
{
	if (entry == 0 || entry > (uint64_t)run->image.entries.count)
		end_with_fault(run, "bad instruction pointer");
	return run->image.entries.items[entry - 1];
}

/* The procedures that a jump abandons do not restore the registers of its target. */
static void spoil_registers(Run *run)
{
	const Routine *routine = &run->image.routines.items[run->image.code.items[run->counter].routine];
	for (int i = 0; i < routine->registers.count; i++) {
		const RegisterSlot *slot = &routine->registers.items[i];
		poke(run, displace(run, run->local_base, slot->home), undefined(), (int)slot->size);
	}
}

void jump_out(Run *run, Value entry, Value stack_pointer, Value local_base)
{
	Level *level = run->level;
	run->counter = code_at(run, need(run, entry, "a jump"));
	run->local_base = need(run, local_base, "a jump");
	set_stack_pointer(run, need(run, stack_pointer, "a jump"));
	spoil_registers(run);
	while (level->outer && level->stack_pointer <= run->local_base)
		level = level->outer;
	longjmp(level->resume, 1);
}

static void jump_to_case(Run *run, uint64_t place)
{
	uint64_t entry = load_address(run, place);
	if (entry == 0) {
		raise_trap(run, TRAP_CASE);
		end_with_trap(run, TRAP_CASE);
	}
	run->counter = code_at(run, entry);
	if (run->image.code.items[run->counter].routine != run->instruction->routine)
		complain(run, "a case jump into another procedure");
}

static uint64_t table_number(Run *run, uint64_t place, int size)
{
	return need(run, load(run, place, size), "a case jump");
}

void jump_by_index(Run *run, int size)
{
	uint64_t table = pop_address(run);
	uint64_t value = need(run, pop(run, size), "a case jump");
	uint64_t bounds = table + (uint64_t)run->pointer;
	uint64_t lowest = table_number(run, bounds, size);
	uint64_t index = (value - lowest) & all_ones(size);

	if (index > table_number(run, bounds + (uint64_t)size, size))
		jump_to_case(run, table);
	else
		jump_to_case(run, bounds + 2 * (uint64_t)size + index * (uint64_t)run->pointer);
}

void jump_by_search(Run *run, int size)
{
	uint64_t table = pop_address(run);
	uint64_t value = need(run, pop(run, size), "a case jump");
	uint64_t count = table_number(run, table + (uint64_t)run->pointer, size);
	uint64_t stride = (uint64_t)run->pointer + (uint64_t)size;

	for (uint64_t i = 1; i <= count; i++)
		if (table_number(run, table + i * stride, size) == value) {
			jump_to_case(run, table + i * stride + (uint64_t)size);
			return;
		}
	jump_to_case(run, table);
}

uint64_t enclosing_frame(Run *run, int64_t levels)
{
	uint64_t frame = run->local_base;
	for (int64_t i = 0; i < levels; i++)
		frame = load_address(run, frame + FRAME_HEADER);
	return frame;
}

/* As in the back ends, the line and the file stay as the handler leaves them. */
void raise_trap(Run *run, int trap)
{
	uint64_t handler = run->trap_handler;
	if (trap >= 0 && trap < MASKABLE_TRAPS && (run->ignore_mask >> trap & 1))
		return;
	if (handler == 0 || as_signed(handler, run->pointer) == -2)
		end_with_trap(run, trap);
	run->trap_handler = 0;
	push(run, known((uint64_t)trap), run->word);
	call_and_wait(run, routine_at(run, known(handler)));
	adjust_stack(run, run->word);
	run->result_size = 0;
}

void react(Run *run, Reaction reaction, int trap)
{
	if (reaction == REACTION_SIGNAL)
		end_with_fault(run, "arithmetic signal");
	if (reaction != REACTION_NONE)
		raise_trap(run, trap);
}

static int find_entry(const Image *image)
{
	static const char *const names[] = {"main", "_m_a_i_n", "__M2M_"};
	for (int i = 0; i < LENGTH(names); i++) {
		int routine = name_get(&image->external_routines, names[i]);
		if (routine != NONE && image->routines.items[routine].entry != NONE)
			return routine;
	}
	fail("no module defines an external main, _m_a_i_n or __M2M_");
}

/* The program is given no arguments and no environment. */
static void start(Run *run, int entry)
{
	adjust_stack(run, -SPACE_ABOVE_ARGUMENTS);
	push(run, known(0), run->pointer);
	uint64_t empty_list = run->stack_pointer;
	push(run, known(empty_list), run->pointer);
	push(run, known(empty_list), run->pointer);
	push(run, known(0), run->word);
	call_and_wait(run, entry);
	if (run->result_size != run->word)
		end_with_exit(run, known(0));
	run->result_step = run->steps - 1;
	load_result(run, run->word);
	end_with_exit(run, pop(run, run->word));
}

Outcome run_program(Image image, Target target, int64_t step_limit)
{
	Run *run = NEW(image.arena, Run);
	int entry = find_entry(&image);

	*run = (Run){.image = image, .target = target, .word = image.word_size, .pointer = image.pointer_size};
	run->instruction = &image.code.items[image.routines.items[entry].entry];
	run->stack_pointer = image.memory_size;
	run->heap_pointer = image.data_end;
	run->step_limit = step_limit;
	run->outcome = NEW(image.arena, Outcome);
	open_library(run);
	if (setjmp(run->finish) == 0)
		start(run, entry);
	return *run->outcome;
}
