/* A last pass over the lines, for what shows only where two statements meet, and for what em_opt2 will do next. */
#include "ca/lower/emitter.h"
#include "share/em/instruction.h"

typedef struct Polisher {
	Emitter *emitter;
	const Lines *lines;
	int64_t line_number; /* that the last lin is sure to have left, or NONE */
} Polisher;

static Opcode opcode_at(const Polisher *polisher, int index)
{
	return index < polisher->lines->count ? polisher->lines->items[index].opcode : EM_INVALID;
}

static int64_t number_at(const Polisher *polisher, int index)
{
	return polisher->lines->items[index].arguments[0].value;
}

/* em_opt2 takes a lin before a jump or a return for dead, but what follows may rely on it. */
static bool would_be_dropped(const Polisher *polisher, int index)
{
	do
		index++;
	while (opcode_at(polisher, index) == EM_LABEL);
	Opcode next = opcode_at(polisher, index);
	return next == EM_BRA || next == EM_RET;
}

static void polish_line_number(Polisher *polisher, int index)
{
	Emitter *emitter = polisher->emitter;
	int64_t number = number_at(polisher, index);
	bool is_next = polisher->line_number != NONE && number == polisher->line_number + 1;
	if (is_next && cost(emitter->machine, COST_NEXT_LINE) < cost(emitter->machine, COST_LINE)) {
		emit(emitter, EM_LNI);
	} else {
		emit_number(emitter, EM_LIN, number);
		if (would_be_dropped(polisher, index)) {
			emit_number(emitter, EM_LOC, 0);
			emit_number(emitter, EM_ASP, emitter->word);
		}
	}
	polisher->line_number = number;
}

static bool tests_sign(Opcode opcode)
{
	return opcode == EM_TLT || opcode == EM_TLE || opcode == EM_TGT || opcode == EM_TGE;
}

/* Before an ior, some back ends let the overflow flag of an earlier sum spoil the test of its sign. */
static bool would_reuse_flags(const Polisher *polisher, int index)
{
	if (index == 0 || !tests_sign(opcode_at(polisher, index)) || opcode_at(polisher, index + 1) != EM_IOR)
		return false;
	Opcode previous = opcode_at(polisher, index - 1);
	return previous != EM_CMI && previous != EM_CMU && previous != EM_CMP;
}

/* em_opt2 moves a negation into the operator before it or the test after it, which is wrong for the lowest integer. */
static bool would_move_negation(Opcode first, Opcode second)
{
	if (first == EM_NGI)
		return tests_sign(second);
	return second == EM_NGI && (first == EM_DVI || first == EM_MLI);
}

static bool shows_shift_count(const Polisher *polisher, int index)
{
	const Emitter *emitter = polisher->emitter;
	return emitter->machine->idioms[IDIOM_HIDDEN_COUNT] && opcode_at(polisher, index) == EM_LOC &&
	       opcode_at(polisher, index + 1) == EM_SRU && number_at(polisher, index + 1) > emitter->word &&
	       number_at(polisher, index) < INT64_C(8) * emitter->word;
}

static bool lines_alike(const Line *a, const Line *b)
{
	return a->opcode == b->opcode && a->argument_count == 1 && b->argument_count == 1 &&
	       a->arguments[0].symbol == b->arguments[0].symbol && a->arguments[0].value == b->arguments[0].value;
}

/* Whether the next lines step the top of the stack through a block, or extend the sign of a part of it. */
static bool changes_in_place(const Polisher *polisher, int index)
{
	if (opcode_at(polisher, index) == EM_BLM)
		return true;
	for (; opcode_at(polisher, index) == EM_LOC && opcode_at(polisher, index + 1) == EM_LOC; index += 3) {
		Opcode conversion = opcode_at(polisher, index + 2);
		if (conversion == EM_CII && number_at(polisher, index) < polisher->emitter->word)
			return true;
		if (conversion != EM_CII && conversion != EM_CIU && conversion != EM_CUU)
			break;
	}
	return false;
}

/* em_opt2 makes a dup of a load that repeats the one or two lines before it. */
static bool would_change_duplicate(const Polisher *polisher, int index)
{
	const Line *lines = polisher->lines->items;
	if (!polisher->emitter->machine->idioms[IDIOM_OWN_COPY])
		return false;
	if (changes_in_place(polisher, index + 2) && lines_alike(&lines[index], &lines[index + 1]))
		return true;
	return index > 0 && changes_in_place(polisher, index + 3) &&
	       lines_alike(&lines[index - 1], &lines[index + 1]) && lines_alike(&lines[index], &lines[index + 2]);
}

static bool is_negative_mask(const Polisher *polisher, int index)
{
	const Machine *machine = polisher->emitter->machine;
	return machine->idioms[IDIOM_POSITIVE_MASKS] && opcode_at(polisher, index) == EM_LOC &&
	       opcode_at(polisher, index + 1) == EM_AND && number_at(polisher, index + 1) == machine->word_size &&
	       number_at(polisher, index) < 0 && is_small_constant(machine, number_at(polisher, index));
}

/* x & mask as ~(~x | ~mask). */
static void emit_negative_mask(Emitter *emitter, int64_t mask)
{
	emit_number(emitter, EM_COM, emitter->word);
	emit_number(emitter, EM_LOC, ~mask);
	emit_number(emitter, EM_IOR, emitter->word);
	emit_number(emitter, EM_COM, emitter->word);
}

static bool may_change_line(Opcode opcode)
{
	return opcode == EM_LABEL || opcode == EM_CAL || opcode == EM_CAI || opcode == EM_TRP || opcode == EM_LNI;
}

void polish(Emitter *emitter, const Lines *lines)
{
	Polisher polisher = {emitter, lines, NONE};
	for (int i = 0; i < lines->count; i++) {
		Opcode opcode = lines->items[i].opcode;
		if (may_change_line(opcode) || (emitter->effects->has_handlers && has_trait(opcode, MAY_TRAP)))
			polisher.line_number = NONE;
		if (opcode == EM_LIN)
			polish_line_number(&polisher, i);
		else if (is_negative_mask(&polisher, i))
			emit_negative_mask(emitter, number_at(&polisher, i++));
		else
			PUSH(emitter->scratch, *emitter->out, lines->items[i]);
		if (would_move_negation(opcode, opcode_at(&polisher, i + 1)) || would_reuse_flags(&polisher, i) ||
		    shows_shift_count(&polisher, i) || would_change_duplicate(&polisher, i))
			emit_barrier(emitter);
	}
}
