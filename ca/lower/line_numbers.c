/* Setting the line number: lni where the number before is known, and a lin that em_opt2 will not take for dead. */
#include "ca/lower/emitter.h"
#include "share/em/instruction.h"

typedef struct LineNumbering {
	Emitter *emitter;
	const Lines *lines;
	int64_t line_number; /* that the last lin is sure to have left, or NONE */
} LineNumbering;

static Opcode opcode_at(const LineNumbering *numbering, int index)
{
	return index < numbering->lines->count ? numbering->lines->items[index].opcode : EM_INVALID;
}

static int64_t number_at(const LineNumbering *numbering, int index)
{
	return numbering->lines->items[index].arguments[0].value;
}

/* em_opt2 takes a lin before a jump or a return for dead, but what follows may rely on it. */
static bool would_be_dropped(const LineNumbering *numbering, int index)
{
	do
		index++;
	while (opcode_at(numbering, index) == EM_LABEL);
	Opcode next = opcode_at(numbering, index);
	return next == EM_BRA || next == EM_RET;
}

static void emit_line_number(LineNumbering *numbering, int index)
{
	Emitter *emitter = numbering->emitter;
	int64_t number = number_at(numbering, index);
	bool is_next = numbering->line_number != NONE && number == numbering->line_number + 1;
	if (is_next && cost(emitter->machine, COST_NEXT_LINE) < cost(emitter->machine, COST_LINE)) {
		emit(emitter, EM_LNI);
	} else {
		emit_number(emitter, EM_LIN, number);
		if (would_be_dropped(numbering, index)) {
			emit_number(emitter, EM_LOC, 0);
			emit_number(emitter, EM_ASP, emitter->word);
		}
	}
	numbering->line_number = number;
}

static bool may_change_line(Opcode opcode)
{
	return opcode == EM_LABEL || opcode == EM_CAL || opcode == EM_CAI || opcode == EM_TRP || opcode == EM_LNI;
}

void choose_line_instructions(Emitter *emitter, const Lines *lines)
{
	LineNumbering numbering = {emitter, lines, NONE};
	for (int i = 0; i < lines->count; i++) {
		Opcode opcode = lines->items[i].opcode;
		if (may_change_line(opcode) || (emitter->effects->has_handlers && has_trait(opcode, MAY_TRAP)))
			numbering.line_number = NONE;
		if (opcode == EM_LIN)
			emit_line_number(&numbering, i);
		else
			PUSH(emitter->scratch, *emitter->out, lines->items[i]);
	}
}
