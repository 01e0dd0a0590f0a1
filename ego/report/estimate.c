/* A report's figures from the cost model, for when there is no machine code to measure. */
#include "ego/report/report.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "share/cost/stack_limits.h"
#include "share/em/syntax.h"
#include "share/runtime/library_names.h"
#include "share/runtime/source_names.h"

static ItemKind kind_of_object(const Object *object)
{
	Opcode storage = object->data.count ? object->data.items[0].opcode : EM_BSS;
	return storage == EM_ROM ? ITEM_CONSTANT : storage == EM_CON ? ITEM_DATA : ITEM_ZEROED;
}

static void estimate_data(Arena *arena, Report *report, const Program *program)
{
	int64_t unnamed[ITEM_KIND_COUNT] = {0};
	for (int o = 0; o < program->objects.count; o++) {
		const Object *object = &program->objects.items[o];
		if (!object->is_defined || object->is_removed || !object->size)
			continue;
		if (!*object->name || data_label_number(object->name) != NONE)
			unnamed[kind_of_object(object)] += object->size;
		else
			PUSH(arena, report->items,
			     ((Item){name_in_source(arena, object->name), "", kind_of_object(object),
			             .bytes = object->size}));
	}
	for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
		if (unnamed[kind])
			PUSH(arena, report->items, ((Item){name_for_unnamed(kind), "", kind, .bytes = unnamed[kind]}));
}

void estimate_items(Arena *arena, Report *report, const Program *program)
{
	report->is_estimate = true;
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form != BODY_NONE)
			PUSH(arena, report->items,
			     ((Item){name_in_source(arena, procedure->name), procedure->source_file, ITEM_CODE,
			             .bytes = procedure_bytes(procedure)}));
	estimate_data(arena, report, program);
	for (int i = 0; i < report->items.count; i++) {
		report->memory_bytes += report->items.items[i].bytes;
		report->file_bytes += report->items.items[i].kind == ITEM_ZEROED ? 0 : report->items.items[i].bytes;
	}
}

static StackNode estimate_node(Arena *arena, const Procedure *procedure, const FrameUse *frame, IntVector taken)
{
	StackNode node = {.name = name_in_source(arena, procedure->name), .is_library = procedure->form == BODY_NONE};
	if (procedure->form == BODY_NONE) {
		node.doubt = "their code is not seen";
		return node;
	}
	node.own_bytes = frame->bytes + frame->most_pending;
	node.doubt = frame->is_dynamic ? "the size of their frames varies" : NULL;
	for (int i = 0; i < frame->calls.count; i++) {
		const StackCall *call = &frame->calls.items[i];
		if (call->callee != NONE)
			add_stack_edge(arena, &node,
			               (StackEdge){call->callee, frame->bytes + call->pending, CALL_DIRECT});
		for (int k = 0; call->callee == NONE && k < taken.count; k++)
			add_stack_edge(arena, &node,
			               (StackEdge){taken.items[k], frame->bytes + call->pending, CALL_BY_POINTER});
	}
	return node;
}

static IntVector list_addresses_taken(Arena *arena, const Program *program, const FrameUse *frames)
{
	bool *is_taken = NEW_ARRAY(arena, bool, program->procedures.count);
	for (int p = 0; p < program->procedures.count; p++)
		for (int i = 0; i < frames[p].addresses_taken.count; i++)
			is_taken[frames[p].addresses_taken.items[i]] = true;
	for (int o = 0; o < program->objects.count; o++) {
		const Object *object = &program->objects.items[o];
		for (int i = 0; !object->is_removed && i < object->data.count; i++)
			for (int k = 0; k < object->data.items[i].argument_count; k++)
				if (object->data.items[i].arguments[k].kind == ARG_PROCEDURE)
					is_taken[object->data.items[i].arguments[k].symbol] = true;
	}
	IntVector taken = {0};
	for (int p = 0; p < program->procedures.count; p++)
		if (is_taken[p])
			PUSH(arena, taken, p);
	return taken;
}

/* With no main program, the deepest chain is that of any external procedure. */
static int add_start(Arena *arena, StackGraph *graph, const Program *program)
{
	StackNode outside = {.name = "(caller)", .is_library = true};
	for (int p = 0; p < program->procedures.count; p++) {
		const Procedure *procedure = program->procedures.items[p];
		if (procedure->form == BODY_NONE || !procedure->is_external)
			continue;
		if (is_main_name(procedure->name))
			return p;
		PUSH(arena, outside.calls, ((StackEdge){p, 0, CALL_DIRECT}));
	}
	PUSH(arena, graph->nodes, outside);
	return graph->nodes.count - 1;
}

void estimate_stack(Arena *arena, Report *report, const Program *program)
{
	FrameUse *frames = NEW_ARRAY(arena, FrameUse, program->procedures.count);
	for (int p = 0; p < program->procedures.count; p++)
		if (program->procedures.items[p]->form != BODY_NONE)
			frames[p] = measure_frame(program->procedures.items[p], arena);
	IntVector taken = list_addresses_taken(arena, program, frames);
	for (int p = 0; p < program->procedures.count; p++) {
		const Procedure *procedure = program->procedures.items[p];
		PUSH(arena, report->stack.nodes, estimate_node(arena, procedure, &frames[p], taken));
		LAST(report->stack.nodes).is_entered_from_outside =
		        procedure->form != BODY_NONE && !is_main_name(procedure->name) &&
		        is_listed(&program->directives, NAMES_EXPORTED, procedure->name);
	}
	report->stack.start = add_start(arena, &report->stack, program);
	report->is_stack_estimated = true;
	report->stack_size = stack_size(program);
}
