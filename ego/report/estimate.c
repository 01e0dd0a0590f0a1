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
	FOR_EACH (Object, object, program->objects) {
		if (!object.is_defined || object.is_removed || !object.size)
			continue;
		ItemKind kind = kind_of_object(&object);
		if (!*object.name || data_label_number(object.name) != NONE)
			unnamed[kind] += object.size;
		else
			PUSH(arena, report->items,
			     ((Item){name_in_source(arena, object.name), "", kind, .bytes = object.size}));
	}
	add_totals(arena, &report->items, unnamed, false);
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
	report->memory_bytes = bytes_of_items(report->items);
	FOR_EACH (Item, item, report->items)
		report->file_bytes += item.kind == ITEM_ZEROED ? 0 : item.bytes;
}

/* `pointers` is a frame that calls every procedure whose address is taken. */
static StackNode estimate_node(Arena *arena, const Procedure *procedure, const FrameUse *frame,
                               const FrameUse *pointers)
{
	StackNode node = {.name = name_in_source(arena, procedure->name), .is_library = procedure->form == BODY_NONE};
	if (procedure->form == BODY_NONE) {
		node.doubt = "their code is not seen";
		return node;
	}
	node.own_bytes = frame->bytes + frame->most_pending;
	node.doubt = frame->is_dynamic ? "the size of their frames varies" : NULL;
	node.is_entered_from_outside = is_named_in(procedure, NAMES_EXPORTED) && !is_main_name(procedure->name);
	int64_t by_pointer = NONE; /* the bytes at the deepest such call */
	FOR_EACH (StackCall, call, frame->calls)
		if (call.callee != NONE)
			add_stack_edge(arena, &node,
			               (StackEdge){call.callee, frame->bytes + call.pending, CALL_DIRECT});
		else
			by_pointer = larger(by_pointer, frame->bytes + call.pending);
	for (int i = 0; by_pointer != NONE && i < pointers->calls.count; i++)
		PUSH(arena, node.calls, ((StackEdge){pointers->calls.items[i].callee, by_pointer, CALL_BY_POINTER}));
	return node;
}

/* With no main program, the deepest chain is that of any external procedure. */
static int add_start(Arena *arena, StackGraph *graph, const Program *program)
{
	StackNode outside = {.name = "(caller)", .is_library = true};
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		if (procedure->form == BODY_NONE || !procedure->is_external)
			continue;
		if (is_main_name(procedure->name))
			return procedure->index;
		PUSH(arena, outside.calls, ((StackEdge){procedure->index, 0, CALL_DIRECT}));
	}
	PUSH(arena, graph->nodes, outside);
	return graph->nodes.count - 1;
}

void estimate_stack(Arena *arena, Report *report, const Program *program)
{
	const StackUse *use = analyse_stack_use(program, NULL, arena);
	FOR_EACH (const Procedure *, procedure, program->procedures)
		PUSH(arena, report->stack.nodes,
		     estimate_node(arena, procedure, &use->of[procedure->index].frame, &use->of[use->indirect].frame));
	report->stack.start = add_start(arena, &report->stack, program);
	report->is_stack_estimated = true;
	report->stack_size = stack_size(program);
}
