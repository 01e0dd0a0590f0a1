/* Finds and calls built-in routines, and holds those of C. */
#include "tests/interpreter/library.h"

#include <stdio.h>

enum { LONG_SIZE = 4, MONITOR_EXIT = 1, MONITOR_WRITE = 4 };

Value take_value(Call *call, int size)
{
	call->next += (uint64_t)size;
	return load(call->run, call->next - (uint64_t)size, size);
}

uint64_t take_unsigned(Call *call, int size)
{
	return need(call->run, take_value(call, size), "a built-in routine");
}

int64_t take_signed(Call *call, int size)
{
	return as_signed(take_unsigned(call, size), size);
}

uint64_t take_address(Call *call)
{
	return take_unsigned(call, call->run->pointer);
}

void spoil_parameters(Call *call)
{
	forget(call->run, call->run->stack_pointer, call->next - call->run->stack_pointer);
}

void write_memory(Run *run, uint64_t address, uint64_t length)
{
	for (uint64_t i = 0; i < length; i++)
		putchar((int)need(run, load(run, address + i, 1), "the output"));
}

void write_padding(int64_t count)
{
	for (; count > 0; count--)
		putchar(' ');
}

void do_nothing(Call *call)
{
	(void)call;
}

void absolute_value(Call *call)
{
	Value value = take_value(call, call->size);
	if (value.unknown != 0)
		value = undefined();
	else if (as_signed(value.bits, call->size) < 0)
		value = compute(call->run, EM_SBI, known(0), value, call->size);
	set_result(call->run, value, call->size);
}

void exit_with_status(Call *call)
{
	end_with_exit(call->run, take_value(call, call->size));
}

static void show(Call *call)
{
	uint64_t bits = need(call->run, take_value(call, call->size), "the output");
	printf("%lld\n", (long long)as_signed(bits, call->size));
}

/* Every file descriptor is standard output. */
static void write_bytes(Call *call)
{
	(void)take_unsigned(call, call->size);
	uint64_t address = take_address(call);
	uint64_t length = take_unsigned(call, call->size);
	write_memory(call->run, address, length);
	set_result(call->run, known(length), call->size);
}

static void grow_heap(Call *call)
{
	Run *run = call->run;
	uint64_t old_end = run->heap_pointer;
	set_heap_pointer(run, old_end + take_unsigned(call, call->size));
	set_result(run, known(old_end), run->pointer);
}

/* The compiler passes the buffer, a flag, and the label that follows the call. */
static void set_jump(Call *call)
{
	Run *run = call->run;
	uint64_t buffer = take_address(call);
	(void)take_value(call, run->word);
	store(run, buffer, take_value(call, run->pointer), run->pointer);
	store(run, buffer + (uint64_t)run->pointer, known(run->stack_pointer), run->pointer);
	store(run, buffer + 2 * (uint64_t)run->pointer, known(run->local_base), run->pointer);
	set_result(run, known(0), run->word);
}

static void long_jump(Call *call)
{
	Run *run = call->run;
	Call buffer = {.run = run, .next = take_address(call)};
	uint64_t result = take_unsigned(call, run->word);
	Value entry = take_value(&buffer, run->pointer);
	Value stack_pointer = take_value(&buffer, run->pointer);

	set_result(run, known(result != 0 ? result : 1), run->word);
	jump_out(run, entry, stack_pointer, take_value(&buffer, run->pointer));
}

static void fatal_trap(Call *call)
{
	end_with_trap(call->run, (int)take_signed(call, call->size));
}

static const Builtin c_builtins[] = {
        {"show", show, false},
        {"write", write_bytes, false},
        {"sbrk", grow_heap, false},
        {"exit", exit_with_status, false},
        {"_exit", exit_with_status, false},
        {"__setjmp", set_jump, false},
        {"longjmp", long_jump, false},
        {"(fatal handler)", fatal_trap, false},
        {NULL, NULL, false},
};

static const Builtin *find_builtin(Run *run, const char *name)
{
	const Builtin *const lists[] = {c_builtins, string_builtins, pascal_builtins, modula_builtins};
	for (int i = 0; i < LENGTH(lists); i++)
		for (const Builtin *builtin = lists[i]; builtin->name; builtin++)
			if (strcmp(builtin->name, name) == 0)
				return builtin;
	complain(run, "nothing defines $%s", name);
}

void call_builtin(Run *run, int routine)
{
	if (!run->builtins[routine])
		run->builtins[routine] = find_builtin(run, run->image.routines.items[routine].name);
	const Builtin *builtin = run->builtins[routine];
	run->result_size = 0;
	builtin->serve(&(Call){run, run->stack_pointer, builtin->takes_longs ? LONG_SIZE : run->word});
}

void call_monitor(Run *run)
{
	uint64_t number = need(run, pop(run, run->word), "a monitor call");
	if (number == MONITOR_EXIT)
		end_with_exit(run, pop(run, run->word));
	if (number != MONITOR_WRITE) {
		raise_trap(run, TRAP_BAD_MONITOR_CALL);
		return;
	}
	(void)pop(run, run->word);
	uint64_t address = pop_address(run);
	uint64_t length = (uint64_t)pop_size(run, run->pointer);
	write_memory(run, address, length);
	push(run, known(length), run->pointer);
	push(run, known(0), run->word);
}

void open_library(Run *run)
{
	Image *image = &run->image;
	Library *library = run->library = NEW(image->arena, Library);

	library->capsule_handler = (uint64_t)external_routine(image, "(capsule handler)") + 1;
	library->modula_handler = (uint64_t)external_routine(image, "(Modula-2 handler)") + 1;
	library->fatal_handler = (uint64_t)external_routine(image, "(fatal handler)") + 1;
	library->program_handler = library->fatal_handler;
	run->builtins = NEW_ARRAY(image->arena, const Builtin *, image->routines.count);
}
