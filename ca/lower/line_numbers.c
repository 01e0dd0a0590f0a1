/* Setting the line number: lni where the number before is known, and a lin that em_opt2 will not take for dead. */
#include "ca/lower/emitter.h"
#include "share/em/instruction.h"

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

static bool sets_any_line(const Lines *lines)
{
	FOR_EACH (Line, line, *lines)
		if (line.opcode == EM_LIN)
			return true;
	return false;
}

void choose_line_instructions(Emitter *emitter)
{
	if (!sets_any_line(emitter->out))
		return;
	bool prefers_next = cost(emitter->machine, COST_NEXT_LINE) < cost(emitter->machine, COST_LINE);
	int64_t known = NONE; /* what the last lin is sure to have left */
	for (const Line *line = take_lines(emitter); line->opcode != EM_INVALID; line++) {
		bool is_next = prefers_next && known != NONE && is_line(line, EM_LIN, known + 1);
		emit_line(emitter, is_next ? (Line){.opcode = EM_LNI} : *line);
		if (line->opcode == EM_LIN && !is_next && would_be_dropped(line))
			emit_filler(emitter);
		if (line->opcode == EM_LIN)
			known = number_of(line);
		else if (may_change_line(emitter, line->opcode))
			known = NONE;
	}
}
