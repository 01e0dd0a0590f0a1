/* Cuts the lines into segments: after each branch, and before each label that something leads to. A branch over a
 * trap, which is how front ends write a check, cuts nothing. */
#include "cf/lifter.h"

enum { CASE_LABEL = INT32_MAX, MOST_TWINS = 8 };

static bool is_branch(Opcode opcode)
{
	return instructions[opcode].operand == OPERAND_LABEL && is_machine_instruction(opcode);
}

bool skips_trap(const Procedure *procedure, int index)
{
	const Line *line = &procedure->lines.items[index];
	return is_branch(line->opcode) && line->opcode != EM_BRA && opcode_at(procedure, index + 1) == EM_LOC &&
	       opcode_at(procedure, index + 2) == EM_TRP && opcode_at(procedure, index + 3) == EM_LABEL &&
	       number_of(line + 3) == number_of(line);
}

static void note_case_labels(Lifter *lifter, Map *edge_counts, const Object *table)
{
	for (int i = 0; i < table->data.count; i++) {
		const Line *line = &table->data.items[i];
		for (int k = 0; k < line->argument_count; k++)
			if (line->arguments[k].kind == ARG_LABEL)
				map_put(lifter->scratch, edge_counts, (uint64_t)line->arguments[k].value, CASE_LABEL);
	}
}

/* By label: the branches that lead to it, or CASE_LABEL. */
static Map count_branches(Lifter *lifter)
{
	const Procedure *procedure = lifter->procedure;
	Map edge_counts = {0};
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		uint64_t label = (uint64_t)number_of(line);
		if (is_branch(line->opcode) && !skips_trap(procedure, i))
			map_put(lifter->scratch, &edge_counts, label, (int)larger(map_get(&edge_counts, label), 0) + 1);
	}
	const IntVector *tables = &lifter->survey->owned_objects[procedure->index];
	for (int i = 0; i < tables->count; i++) {
		LabelData kind = classify_label_data(lifter->survey, procedure->program, tables->items[i]);
		if (kind != SETJMP_LABEL)
			note_case_labels(lifter, &edge_counts, &procedure->program->objects.items[tables->items[i]]);
		if (kind == GOTO_DESCRIPTOR)
			PUSH(lifter->scratch, lifter->goto_descriptors, tables->items[i]);
	}
	return edge_counts;
}

static void start_segment(Lifter *lifter, int start, int edge_count)
{
	if (lifter->segments.count)
		LAST(lifter->segments).end = start;
	Segment segment = {.start = start, .end = lifter->procedure->lines.count, .edge_count = edge_count};
	PUSH(lifter->scratch, lifter->segments, segment);
}

/* Returns the number of branches to the label, or NONE. */
static int define_label(Lifter *lifter, const Map *edge_counts, int index)
{
	uint64_t label = (uint64_t)number_of(&lifter->procedure->lines.items[index]);
	if (map_get(&lifter->label_lines, label) != NONE)
		give_up(lifter, "a label is defined twice");
	map_put(lifter->scratch, &lifter->label_lines, label, index);
	int branches = map_get(edge_counts, label);
	if (branches != NONE)
		map_put(lifter->scratch, &lifter->label_segments, label, lifter->segments.count);
	return branches;
}

void find_segments(Lifter *lifter)
{
	const Procedure *procedure = lifter->procedure;
	Map edge_counts = count_branches(lifter);
	lifter->moves_stack = lifter->goto_descriptors.count > 0;
	bool is_after_transfer = false;
	bool falls_through = true;
	start_segment(lifter, 0, 1);
	for (int i = 0; i < procedure->lines.count; i++) {
		Opcode opcode = opcode_at(procedure, i);
		int branches = opcode == EM_LABEL ? define_label(lifter, &edge_counts, i) : NONE;
		if (branches == CASE_LABEL)
			start_segment(lifter, i, NONE);
		else if (branches != NONE || is_after_transfer)
			start_segment(lifter, i, (int)larger(branches, 0) + falls_through);
		falls_through = !has_trait(opcode, ENDS_FLOW);
		is_after_transfer = !falls_through || (is_branch(opcode) && !skips_trap(procedure, i));
		lifter->moves_stack |= opcode == EM_ASS || opcode == EM_STR || grows_stack(procedure, i);
	}
	if (is_after_transfer && falls_through)
		start_segment(lifter, procedure->lines.count, 1);

	/* Room for the twins, so that no segment moves while it is lifted. */
	for (int i = 0; i < MOST_TWINS; i++)
		PUSH(lifter->scratch, lifter->segments, (Segment){0});
	lifter->segments.count -= MOST_TWINS;
	lifter->segment_limit = lifter->segments.count + MOST_TWINS;
}

static bool ends_procedure(const Procedure *procedure, const Segment *segment)
{
	Opcode last = segment->end > segment->start ? opcode_at(procedure, segment->end - 1) : EM_INVALID;
	return last == EM_RET ||
	       (segment->end == procedure->lines.count && !is_branch(last) && !has_trait(last, ENDS_FLOW));
}

Segment *segment_for_depth(Lifter *lifter, Segment *target)
{
	while (target->arrivals.count && ends_procedure(lifter->procedure, target) &&
	       pending_bytes(&target->arrivals.items[0].state) != pending_bytes(&lifter->state)) {
		if (!target->twin && lifter->segments.count == lifter->segment_limit)
			break;
		if (!target->twin) {
			target->twin = lifter->segments.count++;
			LAST(lifter->segments) =
			        (Segment){.start = target->start, .end = target->end, .edge_count = NONE};
		}
		target = &lifter->segments.items[target->twin];
	}
	return target;
}

Segment *segment_at_label(Lifter *lifter, int64_t label)
{
	int index = map_get(&lifter->label_segments, (uint64_t)label);
	if (index != NONE)
		return &lifter->segments.items[index];
	give_up(lifter, "a label is not defined");
	return lifter->segment;
}
