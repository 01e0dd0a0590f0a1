/* Setting the line number: lni where the number before is known, and a lin that em_opt2 will not take for dead. */
#include "ca/lower/emitter.h"
#include "share/em/instruction.h"

/* The `place` of a lin, where the goal of its block would rather have an lni. */
enum { BETTER_AS_NEXT = 1 };

void emit_line_number(Emitter *emitter, int64_t number)
{
	emit_number(emitter, EM_LIN, number);
	if (cost(emitter->machine, COST_NEXT_LINE) < cost(emitter->machine, COST_LINE))
		LAST(*emitter->out).place = BETTER_AS_NEXT;
	emitter->sets_line_numbers = true;
}

/* em_opt2 takes a lin before a jump or a return for dead, but what follows may rely on it. */
static bool would_be_dropped(const Line *lin)
{
	const Line *next = lin + 1;
	while (next->opcode == EM_LABEL)
		next++;
	return next->opcode == EM_BRA || next->opcode == EM_RET;
}

static bool may_change_line(const Emitter *emitter, Opcode opcode)
{
	return opcode == EM_LABEL || opcode == EM_CAL || opcode == EM_CAI || opcode == EM_TRP || opcode == EM_LNI ||
	       (emitter->effects->has_handlers && has_trait(opcode, MAY_TRAP));
}

void choose_line_instructions(Emitter *emitter)
{
	int64_t known = NONE; /* what the last lin is sure to have left */
	for (const Line *line = take_lines(emitter); line->opcode != EM_INVALID; line++) {
		bool is_next = line->place == BETTER_AS_NEXT && known != NONE && is_line(line, EM_LIN, known + 1);
		emit_line(emitter, is_next ? (Line){.opcode = EM_LNI} : *line);
		if (line->opcode == EM_LIN && !is_next && would_be_dropped(line))
			emit_filler(emitter);
		if (line->opcode == EM_LIN)
			known = number_of(line);
		else if (may_change_line(emitter, line->opcode))
			known = NONE;
	}
}
