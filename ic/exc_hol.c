/* Two pseudo-instructions that only hand-written EM uses are rewritten here, so that nothing later meets them. `exc`
 * swaps two runs of the lines before it. `hol` is a bss block that the numeric operands after it address. */
#include "ic/ic.h"
#include "share/base/integer.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"

/* Exchanges may move this many lines in all: enough to nest them deeply, too few to take long. */
enum { EXCHANGE_BUDGET = 50 * 1000 * 1000 };

static void reverse(Line *lines, int64_t count)
{
	for (int64_t i = 0; i < count / 2; i++) {
		Line line = lines[i];
		lines[i] = lines[count - 1 - i];
		lines[count - 1 - i] = line;
	}
}

static void resolve_exchanges(Module *module)
{
	Line *lines = module->lines.items;
	int kept = 0;
	int64_t budget = EXCHANGE_BUDGET;
	for (int i = 0; i < module->lines.count; i++) {
		const Line *line = &lines[i];
		if (line->opcode != EM_EXC) {
			lines[kept++] = *line;
			continue;
		}
		int64_t first = line->arguments[0].value;
		int64_t second = line->arguments[1].value;
		if (first < 0 || second < 0 || first > kept - second)
			fail_at(module, line->place, "exc counts lines that are not there");
		if (!first || !second)
			continue;
		budget -= first + second;
		if (budget < 0)
			fail_at(module, line->place, "exc may move at most %d lines in a module", EXCHANGE_BUDGET);
		Line *start = lines + (kept - first - second);
		reverse(start, first);
		reverse(start + first, second);
		reverse(start, first + second);
	}
	module->lines.count = kept;
}

static int highest_data_label(const Module *module)
{
	int highest = 0;
	FOR_EACH (Line, line, module->lines)
		for (int k = 0; k < line.argument_count; k++)
			if (line.arguments[k].kind == ARG_DATA)
				highest = (int)larger(highest, data_label_number(line.arguments[k].text));
	return highest;
}

/* Before a module's first hol, a numeric operand addresses the machine's own block, and stays a constant. */
static void resolve_hol_blocks(Arena *arena, Module *module)
{
	Lines lines = {0};
	int last_label = highest_data_label(module);
	const char *block = NULL;
	FOR_EACH (Line, line, module->lines) {
		if (line.opcode == EM_HOL) {
			if (!lines.count || LAST(lines).opcode != EM_DATA_LABEL) {
				Argument *label = NEW(arena, Argument);
				*label = numbered_data_label(arena, ++last_label);
				PUSH(arena, lines, ((Line){EM_DATA_LABEL, 1, label, line.place}));
			}
			block = LAST(lines).arguments[0].text;
			line.opcode = EM_BSS;
		}
		if (block && instructions[line.opcode].operand == OPERAND_GLOBAL &&
		    line.arguments[0].kind == ARG_CONSTANT) {
			line.arguments[0].kind = ARG_DATA;
			line.arguments[0].text = block;
		}
		PUSH(arena, lines, line);
	}
	module->lines = lines;
}

void resolve_exc_and_hol(Arena *arena, Module *module)
{
	for (int i = 0; i < module->lines.count; i++)
		if (module->lines.items[i].opcode == EM_EXC || module->lines.items[i].opcode == EM_HOL) {
			resolve_exchanges(module);
			resolve_hol_blocks(arena, module);
			return;
		}
}
