/* One drawing in Graphviz's language: a cluster for each procedure's flow graph, with its loops as clusters within, and
 * one for the call graph. */
#include <inttypes.h>

#include "ego/show/show.h"
#include "share/flow/flow.h"
#include "share/ir/print.h"

/* A long switch or call would make its box wider than the page. */
enum { WIDEST_LINE = 72, MOST_CASES_ON_EDGE = 6 };

/* For use within quotes, each line flush left. */
static const char *quoted(const View *view, const char *text)
{
	Buffer out = {.arena = view->scratch};
	for (int column = 0; *text; text++, column++) {
		if (*text == '\n' || (*text == ' ' && column >= WIDEST_LINE)) {
			buffer_put_string(&out, *text == '\n' ? "\\l" : "\\l        ");
			column = -1;
		} else if (*text == '&') {
			buffer_put_string(&out, "&amp;");
		} else {
			buffer_print(&out, *text == '"' || *text == '\\' ? "\\%c" : "%c", *text);
		}
	}
	return buffer_text(&out);
}

static void draw_block(const View *view, const Procedure *procedure, const Block *block)
{
	Buffer text = {.arena = view->scratch};
	buffer_print(&text, "b%d:\n", block->index);
	print_block(&text, procedure, block);
	buffer_print(view->out, "\t\tp%db%d [label=\"%s\"];\n", procedure->index, block->index,
	             quoted(view, buffer_text(&text)));
}

static void draw_edge(Buffer *out, const Procedure *procedure, const Block *from, const Block *to, const char *label)
{
	buffer_print(out, "\t\tp%db%d -> p%db%d [label=\" %s\"%s];\n", procedure->index, from->index, procedure->index,
	             to->index, label, is_back_edge(from, to) ? ", color=firebrick, constraint=false" : "");
}

/* One edge for each target, labelled with the first few cases that lead there. The two arrays are room to work in, by
 * block index; `cases_to` is all 0, before and after. */
static void draw_cases(const View *view, const Procedure *procedure, const Block *block, int *cases_to,
                       const char **labels)
{
	const Blocks *targets = &block->successors;
	for (int i = 0; i < targets->count; i++) {
		int target = targets->items[i]->index;
		int count = cases_to[target]++;
		const char *before = count ? arena_format(view->scratch, "%s, ", labels[target]) : "";
		if (count < MOST_CASES_ON_EDGE)
			labels[target] =
			        i ? arena_format(view->scratch, "%s%" PRId64, before, block->cases[i - 1]) : "else";
		else if (count == MOST_CASES_ON_EDGE)
			labels[target] = arena_format(view->scratch, "%s...", before);
	}
	FOR_EACH (const Block *, target, *targets) {
		if (cases_to[target->index])
			draw_edge(view->out, procedure, block, target, labels[target->index]);
		cases_to[target->index] = 0;
	}
}

static void draw_edges(const View *view, const Procedure *procedure)
{
	int *cases_to = NEW_ARRAY(view->scratch, int, procedure->blocks.count);
	const char **labels = NEW_ARRAY(view->scratch, const char *, procedure->blocks.count);
	FOR_EACH (const Block *, block, procedure->blocks)
		if (block->last->kind == ST_SWITCH) {
			draw_cases(view, procedure, block, cases_to, labels);
		} else if (block->last->kind == ST_BRANCH) {
			draw_edge(view->out, procedure, block, block->successors.items[0], "yes");
			draw_edge(view->out, procedure, block, block->successors.items[1], "no");
		} else if (block->last->kind == ST_JUMP) {
			draw_edge(view->out, procedure, block, block->successors.items[0], "");
		}
}

/* In the flow's order each loop is one stretch that starts with its header. */
static void draw_flow_graph(const View *view, Procedure *procedure)
{
	Buffer *out = view->out;
	const Flow *flow = analyse_flow(procedure, view->scratch);
	buffer_print(out, "\tsubgraph cluster_p%d {\n\t\tlabel=\"%s\";\n", procedure->index,
	             quoted(view, procedure->name));
	const Loop *open = NULL;
	FOR_EACH (const Block *, block, flow->order) {
		for (; open && !loop_contains(open, block); open = open->parent)
			buffer_put_string(out, "\t\t}\n");
		if (is_loop_header(block)) {
			open = block->loop;
			buffer_print(
			        out,
			        "\t\tsubgraph cluster_p%dl%d { label=\"loop b%d\"; style=filled; fillcolor=\"%s\";\n",
			        procedure->index, open->index, block->index, open->depth % 2 ? "#e8f0fa" : "#cddcf0");
		}
		draw_block(view, procedure, block);
	}
	for (; open; open = open->parent)
		buffer_put_string(out, "\t\t}\n");
	draw_edges(view, procedure);
	buffer_put_string(out, "\t}\n");
}

/* With one procedure chosen, only the calls from it and to it. */
static void draw_call_graph(const View *view)
{
	Buffer *out = view->out;
	const Program *program = view->program;
	bool *is_drawn = NEW_ARRAY(view->scratch, bool, program->procedures.count);
	buffer_put_string(out, "\tsubgraph cluster_calls {\n\t\tlabel=\"calls\";\n");
	for (int p = 0; p < program->procedures.count; p++) {
		bool is_caller_shown = is_shown(view, program->procedures.items[p]);
		is_drawn[p] |= is_caller_shown;
		FOR_EACH (int, callee, view->effects->summaries[p].callees) {
			if (!is_caller_shown && !is_shown(view, program->procedures.items[callee]))
				continue;
			is_drawn[p] = is_drawn[callee] = true;
			buffer_print(out, "\t\tp%d -> p%d;\n", p, callee);
		}
	}
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (is_drawn[procedure->index])
			buffer_print(out, "\t\tp%d [shape=ellipse%s, label=\"%s\"];\n", procedure->index,
			             procedure->form == BODY_NONE ? ", style=dashed" : "",
			             quoted(view, procedure->name));
	buffer_put_string(out, "\t}\n");
}

void draw(const View *view, bool has_flow_graphs, bool has_call_graph)
{
	buffer_put_string(view->out,
	                  "digraph program {\n"
	                  "\tgraph [newrank=true, fontname=Helvetica, labeljust=l, color=gray];\n"
	                  "\tnode [shape=box, style=filled, fillcolor=white, fontname=Courier, fontsize=11];\n"
	                  "\tedge [fontname=Helvetica, fontsize=10];\n");
	FOR_EACH (Procedure *, procedure, view->program->procedures) {
		if (has_flow_graphs && procedure->form == BODY_STATEMENTS && is_shown(view, procedure))
			draw_flow_graph(view, procedure);
		arena_release(view->scratch, (ArenaMark){0});
	}
	if (has_call_graph)
		draw_call_graph(view);
	buffer_put_string(view->out, "}\n");
}
