/* rewrite() and decline(), and the counts that -Q prints. */
#include "share/pass/remarks.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

/* A node or a statement is about one instruction; CA's own choices make the exact number. */
static int64_t count_instructions(const Procedure *procedure)
{
	int64_t count = 0;
	for (int i = 0; procedure->form == BODY_LINES && i < procedure->lines.count; i++)
		count += procedure->lines.items[i].opcode < EM_BSS;
	for (int b = 0; procedure->form == BODY_STATEMENTS && b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b]) {
			count++;
			for (int i = 0; i < statement->operand_count; i++)
				count += count_nodes(statement->operands[i]);
		}
	return count;
}

static int64_t count_all_instructions(const Program *program)
{
	int64_t count = 0;
	FOR_EACH (Procedure *, procedure, program->procedures)
		count += count_instructions(procedure);
	return count;
}

static int count_opaque_statements(const Procedure *procedure)
{
	int count = 0;
	for (int b = 0; procedure->form == BODY_STATEMENTS && b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			count += statement->kind == ST_OPAQUE;
	return count;
}

void start_remarks(Remarks *remarks, const char *phase, const Options *options, const Program *program)
{
	*remarks = (Remarks){.phase = phase, .options = options};
	if (options->reports)
		remarks->instructions_before = count_all_instructions(program);
}

void print_report_heading(void)
{
	fprintf(stderr, "%-5s %8s %8s %6s %6s %7s  %s\n", "phase", "before", "after", "opaque", "passed", "ms",
	        "rewrites");
}

static void print_row(const Remarks *remarks, const Program *program)
{
	int opaque = 0;
	int passed = 0;
	FOR_EACH (Procedure *, procedure, program->procedures) {
		opaque += count_opaque_statements(procedure);
		/* One that CA has lowered still has its blocks. */
		passed += program->is_lifted && procedure->form == BODY_LINES && !procedure->blocks.count;
	}
	fprintf(stderr, "%-5s %8" PRId64 " %8" PRId64 " %6d %6d %7.1f ", remarks->phase, remarks->instructions_before,
	        count_all_instructions(program), opaque, passed, 1000.0 * (double)clock() / CLOCKS_PER_SEC);
	for (int i = 0; i < remarks->tallies.count; i++)
		fprintf(stderr, "%s %s %" PRId64, i ? "," : "", remarks->tallies.items[i].what,
		        remarks->tallies.items[i].count);
	fputs(remarks->tallies.count ? "\n" : " none\n", stderr);
}

void finish_remarks(Remarks *remarks, const Program *program)
{
	if (remarks->options->reports)
		print_row(remarks, program);
	arena_free(&remarks->arena);
}

static void tally(Remarks *remarks, const char *what)
{
	int i = 0;
	while (i < remarks->tallies.count && strcmp(remarks->tallies.items[i].what, what) != 0)
		i++;
	if (i == remarks->tallies.count)
		PUSH(&remarks->arena, remarks->tallies, ((Tally){what, 0}));
	remarks->tallies.items[i].count++;
}

/* As a compiler would: "life.c:41: sr: step: load hoisted", or by block where the EM has no line numbers. */
static void print_place(const Context *context, const Procedure *procedure, const Statement *where)
{
	bool has_line = procedure && where && where->source_line && *procedure->source_file;
	if (has_line)
		fprintf(stderr, "%s:%d: ", procedure->source_file, where->source_line);
	else if (procedure && *procedure->source_file)
		fprintf(stderr, "%s: ", procedure->source_file);
	fprintf(stderr, "%s: ", context->remarks->phase);
	if (procedure && !has_line && where && where->block)
		fprintf(stderr, "%s, block %d: ", procedure->name, where->block->index);
	else if (procedure)
		fprintf(stderr, "%s: ", procedure->name);
}

static void print_remark(const char *what, const char *detail, va_list arguments)
{
	fputs(what, stderr);
	if (detail) {
		fputs(": ", stderr);
		vfprintf(stderr, detail, arguments);
	}
}

bool rewrite(const Context *context, const Procedure *procedure, const Statement *where, const char *what,
             const char *detail, ...)
{
	const Options *options = context->remarks->options;
	if (options->limit != NONE && context->program->rewrites >= options->limit)
		return false;
	context->program->rewrites++;
	if (options->reports)
		tally(context->remarks, what);
	if (options->explains) {
		va_list arguments;
		va_start(arguments, detail);
		print_place(context, procedure, where);
		print_remark(what, detail, arguments);
		fprintf(stderr, " [%" PRId64 "]\n", context->program->rewrites);
		va_end(arguments);
	}
	return true;
}

void decline(const Context *context, const Procedure *procedure, const Statement *where, const char *what,
             const char *why, ...)
{
	if (!context->remarks->options->explains)
		return;
	va_list arguments;
	va_start(arguments, why);
	print_place(context, procedure, where);
	print_remark(what, why, arguments);
	fputc('\n', stderr);
	va_end(arguments);
}
