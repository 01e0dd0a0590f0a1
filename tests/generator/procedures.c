/* Whole procedures: their parameters and locals, those nested in them, and main. */
#include <string.h>

#include "tests/generator/generator.h"

enum { DEEPEST_LEVEL = 2, RECURSION_FACTOR = 15 };

static int pointer_reach(Generator *generator)
{
	int kind = below(generator, 3);
	return generator->word * (kind == 0 ? 1 : kind == 1 ? 4 : ARRAY_WORDS);
}

static void add_parameter(Generator *generator, Procedure *procedure, int private_percent)
{
	bool is_depth = procedure->is_recursive && procedure->parameter_count == 0;
	int kind = is_depth ? 0 : below(generator, 20);
	int word = generator->word;
	Variable parameter = {
	        .size = word, .level = procedure->level, .offset = procedure->parameter_bytes, .element = word};

	if (kind >= 13) {
		parameter.type = TYPE_POINTER;
		parameter.size = generator->pointer;
		parameter.reach = pointer_reach(generator);
	} else if (kind == 12) {
		parameter.type = TYPE_BLOCK;
		parameter.size = parameter.reach = between(generator, 2, 4) * word;
	} else if (kind == 11) {
		parameter.size = generator->long_size;
	} else if (kind >= 9) {
		parameter.low = between(generator, 1, 9); /* what most calls pass */
	}
	parameter.is_private = parameter.type != TYPE_BLOCK && chance(generator, private_percent);
	parameter.is_locked = is_depth || (parameter.type == TYPE_POINTER && procedure->result_type == TYPE_POINTER);
	procedure->parameters[procedure->parameter_count++] = parameter;
	procedure->parameter_bytes += parameter.size;
	send_register_message(generator, &parameter);
	declare(generator, parameter);
}

static void copy_first_value(Generator *generator, const Variable *block)
{
	Variable source = pick(generator, (Wish){.type = TYPE_BLOCK, .reach = block->size});
	if (block->size > 4 * generator->word || chance(generator, 30)) {
		push_address_of(generator, &source, 0);
		emit(generator, "lal %d; blm %d", block->offset, block->size);
		return;
	}
	for (int offset = 0; offset < block->size; offset += generator->word) {
		push_word(generator);
		emit(generator, "stl %d", block->offset + offset);
	}
}

static void add_local(Generator *generator, int private_percent)
{
	int kind = below(generator, 24);
	int word = generator->word;
	bool is_private = chance(generator, private_percent);
	Variable local;

	generator->depth = below(generator, 2);
	if (kind < 17) {
		local = new_local(generator, TYPE_INTEGER,
		                  kind < 14   ? word
		                  : kind < 16 ? generator->long_size
		                              : 1,
		                  is_private);
		push_integer(generator, local.size < word ? word : local.size);
	} else if (kind < 20) {
		local = new_local(generator, TYPE_POINTER, generator->pointer, is_private);
		local.reach = pointer_reach(generator);
		push_pointer(generator, local.reach);
	} else if (kind < 21) {
		local = new_local(generator, TYPE_FLOAT, FLOAT_SIZE, is_private);
		push_float(generator);
	} else {
		local = new_local(generator, TYPE_BLOCK, word * (kind < 23 ? between(generator, 2, 4) : ARRAY_WORDS),
		                  false);
		copy_first_value(generator, &local);
	}
	if (local.type != TYPE_BLOCK)
		store(generator, &local);
	declare(generator, local);
}

static void observe_variable(Generator *generator, const Variable *variable)
{
	if (variable->type == TYPE_POINTER)
		return;
	if (variable->type == TYPE_BLOCK) {
		push_address_of(generator, variable,
		                below(generator, variable->size / generator->word) * generator->word);
		emit(generator, "loi W");
	} else {
		load(generator, variable);
		for (int size = variable->size; size > generator->word; size -= generator->word)
			emit(generator, "xor W");
	}
	observe_word(generator);
}

static void start_body(Generator *generator, Procedure *procedure)
{
	generator->procedure = procedure;
	generator->phrases.count = generator->exits.count = 0;
	generator->focus = generator->scope.items[below(generator, 2)];
	generator->weight = 1;
	generator->depth = 1;
}

static void finish_procedure(Generator *generator, Procedure *procedure, const char *name)
{
	Buffer *out = &generator->code;
	if (procedure->number == 0 || (!procedure->parent && chance(generator, 25)))
		emit_to(generator, out, "exp $%s", name);
	emit_to(generator, out, "pro $%s,%d", name, procedure->frame_size);
	if (procedure->head.length > 0)
		buffer_put(out, procedure->head.bytes, procedure->head.length);
	emit_to(generator, out, procedure->is_jump_target ? "mes 11" : "mes 3");
	if (chance(generator, 90))
		emit_to(generator, out, "mes 9,%d", procedure->parameter_bytes);
	buffer_put(out, procedure->body.bytes, procedure->body.length);
	emit_to(generator, out, "end %d", procedure->frame_size);
}

static void release_text(Procedure *procedure)
{
	buffer_free(&procedure->head);
	buffer_free(&procedure->body);
}

/* A copy under another name, or one that differs in a few instructions. Data labels cannot be defined twice. */
static void add_twin(Generator *generator, const Procedure *procedure)
{
	if (procedure->head.length > 0 && memchr(procedure->head.bytes, '.', procedure->head.length))
		return;
	Procedure *twin = arena_copy(generator->arena, procedure, sizeof *procedure);
	twin->number = ++generator->procedure_count;
	twin->body = (Buffer){0};
	if (chance(generator, 30))
		emit_to(generator, &twin->body, "loe sum; com W; ste sum");
	buffer_put(&twin->body, procedure->body.bytes, procedure->body.length);
	finish_procedure(generator, twin, arena_format(generator->arena, "p%d", twin->number));
	buffer_free(&twin->body);
	PUSH(generator->arena, generator->finished, twin);
}

static void choose_result(Generator *generator, Procedure *procedure)
{
	int kind = below(generator, 20);
	procedure->result_type = kind < 2 ? TYPE_POINTER : TYPE_INTEGER;
	procedure->result_size = kind < 2    ? generator->pointer
	                         : kind < 4  ? generator->long_size
	                         : kind < 15 ? generator->word
	                                     : 0;
}

static void return_at_bottom_of_recursion(Generator *generator, Procedure *procedure)
{
	int deeper = new_label(generator);
	load(generator, &procedure->parameters[0]);
	emit(generator, "zgt *%d", deeper);
	make_return(generator);
	place_label(generator, deeper);
	procedure->self_calls = 0;
}

static void make_body(Generator *generator, Procedure *procedure, int first_variable, bool is_tiny)
{
	if (procedure->is_recursive)
		return_at_bottom_of_recursion(generator, procedure);
	generator->nesting = is_tiny ? 3 : 0;
	if (!is_tiny || procedure->result_size == 0 || chance(generator, 50))
		make_statements(generator, is_tiny ? 2 : 7);
	if (procedure->is_jump_target)
		place_landing(generator);
	for (int i = first_variable; i < generator->scope.count && !is_tiny; i++)
		if (chance(generator, 60))
			observe_variable(generator, &generator->scope.items[i]);
	make_return(generator);
}

/* The nested ones come once its variables have values, and then it can call them. */
static void make_children(Generator *generator, Procedure *procedure)
{
	int first = generator->finished.count;
	if (!procedure->is_recursive && chance(generator, 15))
		open_landing(generator);
	for (int count = between(generator, 1, 2); count > 0; count--)
		make_procedure(generator, procedure);
	start_body(generator, procedure);
	for (int i = first; i < generator->finished.count; i++)
		if (generator->finished.items[i]->parent == procedure && chance(generator, 60))
			call_procedure(generator, generator->finished.items[i]);
}

void make_procedure(Generator *generator, Procedure *parent)
{
	Procedure *procedure = NEW(generator->arena, Procedure);
	int first_variable = generator->scope.count;
	bool is_tiny = chance(generator, parent ? 60 : 40);

	*procedure = (Procedure){.number = ++generator->procedure_count, .parent = parent, .self_calls = INT16_MAX};
	procedure->level = parent ? parent->level + 1 : 0;
	procedure->parameter_bytes = parent ? generator->pointer : 0;
	procedure->is_recursive = chance(generator, 15);
	procedure->has_messages = chance(generator, 80);
	bool has_children = !is_tiny && procedure->level < DEEPEST_LEVEL &&
	                    chance(generator, generator->language == LANGUAGE_C ? 8 : 40);
	int private_percent = has_children ? 40 : chance(generator, 50) ? 100 : 70;

	choose_result(generator, procedure);
	start_body(generator, procedure);
	if (generator->has_lines && chance(generator, 85))
		emit(generator, "fil %s", one_of(generator, "file1 file1 file2"));
	for (int count = between(generator, procedure->is_recursive, is_tiny ? 3 : MAX_PARAMETERS); count > 0; count--)
		add_parameter(generator, procedure, private_percent);
	for (int count = is_tiny ? below(generator, 2) : between(generator, 2, 7); count > 0; count--)
		add_local(generator, private_percent);
	if (has_children)
		make_children(generator, procedure);
	make_body(generator, procedure, first_variable, is_tiny);

	finish_procedure(generator, procedure, arena_format(generator->arena, "p%d", procedure->number));
	if (procedure->is_recursive)
		procedure->cost *= RECURSION_FACTOR;
	if (!has_children && chance(generator, 8))
		add_twin(generator, procedure);
	release_text(procedure);
	generator->scope.count = first_variable;
	PUSH(generator->arena, generator->finished, procedure);
}

static void call_each_procedure(Generator *generator)
{
	for (int i = 0; i < generator->finished.count; i++) {
		Procedure *callee = generator->finished.items[i];
		for (int count = chance(generator, 60) ? 1 : below(generator, 4); count > 0 && !callee->parent;
		     count--) {
			mark_line(generator);
			call_procedure(generator, callee);
		}
		if (chance(generator, 25))
			make_statement(generator);
	}
}

/* A long jump may leave the global pointer leading into a frame that has gone. */
static void call_under_setjmp(Generator *generator)
{
	int back = new_label(generator);
	int done = new_label(generator);
	int entry = ++generator->data_count;

	generator->procedure->is_jump_target = true;
	emit_to(generator, &generator->procedure->head, ".%d:; rom *%d", entry, back);
	emit(generator, "lae .%d; loi P; loc 0; lae context; cal $__setjmp; %d:", entry, back);
	emit(generator, "asp W+P+P; lfr W; zne *%d; loc 1; ste armed", done);
	make_statements(generator, 3);
	call_each_procedure(generator);
	emit(generator, "%d:; zre armed", done);
	push_address_of(generator, &generator->scope.items[0], 0);
	store(generator, &generator->global_pointer);
}

static void observe_all(Generator *generator)
{
	for (int i = 0; i < generator->scope.count; i++) {
		const Variable *variable = &generator->scope.items[i];
		if (variable->is_rom || chance(generator, 15))
			continue;
		if (variable->type == TYPE_BLOCK && chance(generator, 75)) {
			emit(generator, "loc %d", variable->size / generator->word);
			push_address_of(generator, variable, 0);
			emit(generator, "cal $digest; asp W+P");
		} else {
			observe_variable(generator, variable);
		}
	}
	emit(generator, "loe sum");
	print_word(generator);
}

void make_main(Generator *generator)
{
	Procedure *procedure = NEW(generator->arena, Procedure);
	procedure->has_messages = true;
	start_body(generator, procedure);
	generator->nesting = 0;

	if (generator->has_handler)
		emit(generator, "lpi $handler; sig; asp P");
	else if (generator->survives_traps)
		emit(generator, "lim; loc 1103; ior W; sim");
	if (generator->has_unknown_code)
		emit(generator, "lae g%d; cal $keep; asp P", generator->scope.items[1].offset);
	for (int count = between(generator, 1, 4); count > 0; count--)
		add_local(generator, 70);
	if (generator->has_long_jumps)
		call_under_setjmp(generator);
	call_each_procedure(generator);
	make_statements(generator, 2);
	observe_all(generator);
	if (chance(generator, 70))
		make_finale(generator);
	push_masked(generator, 63);
	emit(generator, chance(generator, 80) ? "ret W" : "cal $exit");
	finish_procedure(generator, procedure, "main");
	release_text(procedure);
}
