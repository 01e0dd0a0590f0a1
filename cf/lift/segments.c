/* Cuts the lines into segments: after each branch, and before each label that something leads to. A branch over a
 * trap, which is how front ends write a check, cuts nothing. */
#include "cf/lift/lifter.h"

enum { IN_DATA = INT32_MAX, MOST_COPIES = 8 };

static bool is_branch(Opcode opcode)
{
	return instructions[opcode].operand == OPERAND_LABEL;
}

bool skips_trap(const Procedure *procedure, int index)
{
	const Line *line = &procedure->lines.items[index];
	return is_branch(line->opcode) && line->opcode != EM_BRA && opcode_at(procedure, index + 1) == EM_LOC &&
	       opcode_at(procedure, index + 2) == EM_TRP && opcode_at(procedure, index + 3) == EM_LABEL &&
	       number_of(line + 3) == number_of(line);
}

bool grows_stack(const Procedure *procedure, int index)
{
	return opcode_at(procedure, index) == EM_LOS && opcode_at(procedure, index + 1) == EM_LOR &&
	       number_of(&procedure->lines.items[index + 1]) == STACK_POINTER;
}

/* By label: the branches that lead to it, or IN_DATA. Also makes room for the segments, so that none ever moves. */
static Map count_branches(Lifter *lifter)
{
	const Procedure *procedure = lifter->procedure;
	Map edge_counts = {0};
	int most_cuts = 0;
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		most_cuts += line->opcode == EM_LABEL || is_branch(line->opcode) || has_trait(line->opcode, ENDS_FLOW);
		if (is_branch(line->opcode) && !skips_trap(procedure, i)) {
			uint64_t label = (uint64_t)number_of(line);
			map_put(lifter->scratch, &edge_counts, label, (int)larger(map_get(&edge_counts, label), 0) + 1);
		}
	}
	RESERVE(lifter->scratch, lifter->segments, 1 + most_cuts + MOST_COPIES);
	FOR_EACH (int, object, lifter->survey->owned_objects[procedure->index]) {
		const LabelData *data = &lifter->survey->label_data[object];
		FOR_EACH (const Argument *, item, data->items)
			if (item->kind == ARG_LABEL && data->use != SETJMP_LABEL)
				map_put(lifter->scratch, &edge_counts, (uint64_t)item->value, IN_DATA);
		if (data->use == GOTO_DESCRIPTOR)
			PUSH(lifter->scratch, lifter->goto_descriptors, object);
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

/* A label that something leads to starts a segment, unless a transfer has just done so. */
static void define_label(Lifter *lifter, const Map *edge_counts, int index)
{
	uint64_t label = (uint64_t)number_of(&lifter->procedure->lines.items[index]);
	if (map_get(&lifter->label_lines, label) != NONE)
		give_up(lifter, "a label is defined twice");
	map_put(lifter->scratch, &lifter->label_lines, label, index);
	int branches = map_get(edge_counts, label);
	if (branches == NONE)
		return;
	if (LAST(lifter->segments).start != index || index == 0)
		start_segment(lifter, index, 1);
	Segment *segment = &LAST(lifter->segments);
	segment->edge_count = branches == IN_DATA ? NONE : segment->edge_count + branches;
	map_put(lifter->scratch, &lifter->label_segments, label, lifter->segments.count - 1);
}

void find_segments(Lifter *lifter)
{
	const Procedure *procedure = lifter->procedure;
	Map edge_counts = count_branches(lifter);
	lifter->moves_stack = lifter->goto_descriptors.count > 0;
	start_segment(lifter, 0, 1);
	for (int i = 0; i < procedure->lines.count; i++) {
		Opcode opcode = procedure->lines.items[i].opcode;
		if (opcode == EM_LABEL)
			define_label(lifter, &edge_counts, i);
		else if (has_trait(opcode, ENDS_FLOW))
			start_segment(lifter, i + 1, 0);
		else if (is_branch(opcode) && !skips_trap(procedure, i))
			start_segment(lifter, i + 1, 1);
		else if (opcode == EM_ASS || opcode == EM_STR || grows_stack(procedure, i))
			lifter->moves_stack = true;
	}
	lifter->segment_limit = lifter->segments.count + MOST_COPIES;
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
		if (!target->copy && lifter->segments.count == lifter->segment_limit)
			break;
		if (!target->copy) {
			target->copy = lifter->segments.count++;
			LAST(lifter->segments) =
			        (Segment){.start = target->start, .end = target->end, .edge_count = NONE};
		}
		target = &lifter->segments.items[target->copy];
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
