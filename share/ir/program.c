/* Adding to the tables of a program, and what a frame must keep for the sake of its code. */
#include "share/ir/program.h"

#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) ((void)(address))
#endif

/* What remarks name as the source of an imported procedure. */
static const char OWN_SOURCE[] = "(ego)";

int add_object(Program *program, const char *name)
{
	int index = program->objects.count;
	PUSH(&program->arena, program->objects, ((Object){.name = name, .owner = NONE, .leader = index}));
	return index;
}

Procedure *add_procedure(Program *program, const char *name)
{
	Procedure *procedure = NEW(&program->arena, Procedure);
	procedure->program = program;
	procedure->index = program->procedures.count;
	procedure->name = name;
	procedure->source_file = "";
	procedure->declared_parameters = NONE;
	PUSH(&program->arena, program->procedures, procedure);
	return procedure;
}

void start_statements(Procedure *procedure, int64_t frame_size)
{
	procedure->form = BODY_STATEMENTS;
	procedure->blocks.count = 0;
	procedure->variables.count = 0;
	procedure->regions.count = 0;
	add_region(procedure, 0, 0);
	add_region(procedure, -frame_size, 0);
}

int add_variable(Procedure *procedure, int size)
{
	PUSH(&procedure->program->arena, procedure->variables, ((Variable){.size = size, .parameter = NONE}));
	return procedure->variables.count - 1;
}

int add_region(Procedure *procedure, int64_t low, int64_t high)
{
	PUSH(&procedure->program->arena, procedure->regions, ((Region){.low = low, .high = high}));
	return procedure->regions.count - 1;
}

void mark_imported(Procedure *procedure)
{
	procedure->source_file = OWN_SOURCE;
}

bool is_imported(const Procedure *procedure)
{
	return strcmp(procedure->source_file, OWN_SOURCE) == 0;
}

void prefetch_body(const Procedure *procedure)
{
	enum { CACHE_LINE = 64, MOST_BYTES = 256 * 1024 };
	Bytes memory = procedure->stored.decoded;
	for (size_t i = 0; i < memory.length && i < MOST_BYTES; i += CACHE_LINE)
		PREFETCH(memory.start + i);
}

bool any_statement(const Procedure *procedure, bool (*matches)(const Statement *statement))
{
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (matches(statement))
				return true;
	return false;
}

static bool depends_on_frame(const Statement *statement)
{
	enum { LOCAL_BASE = 0 };
	if (statement->kind == ST_OPAQUE && (statement->opcode == EM_LOR || statement->opcode == EM_STR) &&
	    statement->number == LOCAL_BASE)
		return true;
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_has(statement->operands[i], OP_FRAME))
			return true;
	return false;
}

static bool depends_on_stack(const Statement *statement)
{
	if (statement->kind != ST_OPAQUE)
		return false;
	Opcode opcode = statement->opcode;
	return opcode == EM_LOR || opcode == EM_STR || opcode == EM_ASS || opcode == EM_LOS || opcode == EM_STS ||
	       opcode == EM_DUS || opcode == EM_ASP || opcode == EM_MON || opcode == EM_GTO;
}

bool is_frame_pinned(const Procedure *procedure)
{
	return procedure->program->walks_frames || any_statement(procedure, depends_on_frame);
}

bool has_dynamic_stack(const Procedure *procedure)
{
	return any_statement(procedure, depends_on_stack);
}
