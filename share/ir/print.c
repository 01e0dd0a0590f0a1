/* Prints trees with as few brackets as a reader of C needs, and more where C's own rules are hard to remember. */
#include "share/ir/print.h"

#include <inttypes.h>

#include "share/em/instruction.h"
#include "share/ir/landing.h"

/* Printing stops at this depth, so that even a tree with a cycle can be shown. */
enum { DEEPEST_PRINTED = 200 };

typedef enum Precedence { ANY, COMPARISON, BITS, SUM, PRODUCT, PREFIX } Precedence;

typedef struct Notation {
	const char *symbol;
	Precedence precedence; /* ANY for one that is written as a call */
	bool shows_domain;
} Notation;

static const Notation notations[OP_COUNT] = {[OP_UNDEFINED] = {"undefined", ANY, false},
                                             [OP_FRAME] = {"frame", ANY, false},
                                             [OP_SIZED_LOAD] = {"load", ANY, false},
                                             [OP_ELEMENT] = {"element", ANY, false},
                                             [OP_ARGUMENTS] = {"parameters", ANY, false},
                                             [OP_PAIR] = {"pair", ANY, false},
                                             [OP_TRUNCATE] = {"truncate", ANY, false},
                                             [OP_OFFSET] = {"+p", SUM, false},
                                             [OP_DIFFERENCE] = {"-p", SUM, false},
                                             [OP_ADD] = {"+", SUM, true},
                                             [OP_SUBTRACT] = {"-", SUM, true},
                                             [OP_MULTIPLY] = {"*", PRODUCT, true},
                                             [OP_DIVIDE] = {"/", PRODUCT, true},
                                             [OP_REMAINDER] = {"%", PRODUCT, true},
                                             [OP_NEGATE] = {"-", PREFIX, false},
                                             [OP_COMPLEMENT] = {"~", PREFIX, false},
                                             [OP_SHIFT_LEFT] = {"<<", BITS, true},
                                             [OP_SHIFT_RIGHT] = {">>", BITS, true},
                                             [OP_AND] = {"&", BITS, false},
                                             [OP_OR] = {"|", BITS, false},
                                             [OP_XOR] = {"^", BITS, false},
                                             [OP_EQUAL] = {"==", COMPARISON, false},
                                             [OP_NOT_EQUAL] = {"!=", COMPARISON, false},
                                             [OP_LESS] = {"<", COMPARISON, true},
                                             [OP_LESS_EQUAL] = {"<=", COMPARISON, true},
                                             [OP_GREATER] = {">", COMPARISON, true},
                                             [OP_GREATER_EQUAL] = {">=", COMPARISON, true}};

typedef struct Printer {
	Buffer *out;
	const Procedure *procedure;
	int depth;
} Printer;

static void print_node(Printer printer, const Node *node, Precedence context);

void print_object_name(Buffer *out, const Program *program, int object)
{
	if (is_index(object, program->objects.count) && program->objects.items[object].name[0])
		buffer_put_string(out, program->objects.items[object].name);
	else
		buffer_print(out, "#%d", object);
}

void print_region_name(Buffer *out, int region)
{
	if (region == REGION_PARAMETERS || region == REGION_LOCALS)
		buffer_put_string(out, region == REGION_PARAMETERS ? "param" : "local");
	else
		buffer_print(out, "region%d", region);
}

static void print_place(Printer printer, const Node *address)
{
	if (address->op == OP_GLOBAL)
		print_object_name(printer.out, printer.procedure->program, address->id);
	else
		print_region_name(printer.out, address->id);
	if (address->value)
		buffer_print(printer.out, "%+" PRId64, address->value);
}

static void print_memory(Printer printer, const Node *address, int64_t bytes)
{
	buffer_put_byte(printer.out, '[');
	if (address && (address->op == OP_GLOBAL || address->op == OP_LOCAL))
		print_place(printer, address);
	else
		print_node(printer, address, ANY);
	buffer_put_byte(printer.out, ']');
	if (bytes != word_size(printer.procedure))
		buffer_print(printer.out, ":%" PRId64, bytes);
}

static void print_list(Printer printer, Node *const *trees, int count)
{
	buffer_put_byte(printer.out, '(');
	for (int i = 0; i < count; i++) {
		buffer_put_string(printer.out, i ? ", " : "");
		print_node(printer, trees[i], ANY);
	}
	buffer_put_byte(printer.out, ')');
}

static void print_kids(Printer printer, const Node *node)
{
	if (node->kid_count > 0 && node->kid_count <= MAX_KIDS)
		print_list(printer, node->kids, node->kid_count);
}

static const char *safe_mnemonic(Opcode opcode)
{
	return is_machine_instruction(opcode) ? mnemonic_of(opcode) : "?";
}

static void print_operator(Printer printer, const Node *node, Precedence context)
{
	const Notation *notation = &notations[node->op];
	Precedence own = notation->precedence;
	if (own == ANY || own == PREFIX) {
		buffer_put_string(printer.out, notation->symbol);
		if (node->op == OP_UNDEFINED && node->size != word_size(printer.procedure))
			buffer_print(printer.out, ":%d", node->size);
		if (own == PREFIX)
			print_node(printer, node->kids[0], PREFIX);
		else
			print_kids(printer, node);
		return;
	}
	bool is_unsigned = notation->shows_domain && node->domain != DOMAIN_SIGNED;
	buffer_put_string(printer.out, own < context ? "(" : "");
	print_node(printer, node->kids[0], own == BITS ? PREFIX : own == COMPARISON ? SUM : own);
	buffer_print(printer.out, " %s%s ", notation->symbol,
	             !is_unsigned                     ? ""
	             : node->domain == DOMAIN_POINTER ? "p"
	                                              : "u");
	print_node(printer, node->kids[1], own == BITS ? PREFIX : own == COMPARISON ? SUM : own + 1);
	buffer_put_string(printer.out, own < context ? ")" : "");
}

static void print_node(Printer printer, const Node *node, Precedence context)
{
	Buffer *out = printer.out;
	const Program *program = printer.procedure->program;
	if (!node || (unsigned)node->op >= OP_COUNT || ++printer.depth > DEEPEST_PRINTED) {
		buffer_put_byte(out, '?');
		return;
	}
	switch (node->op) {
	case OP_CONSTANT:
		buffer_print(out, "%" PRId64 "%s", node->value, node->size > program->word_size ? "L" : "");
		break;
	case OP_VARIABLE:
		buffer_print(out, "v%d", node->id);
		break;
	case OP_GLOBAL:
	case OP_LOCAL:
		buffer_put_byte(out, '&');
		print_place(printer, node);
		break;
	case OP_PROCEDURE:
		buffer_print(out, "$%s",
		             is_index(node->id, program->procedures.count) ? program->procedures.items[node->id]->name
		                                                           : "?");
		break;
	case OP_LOAD:
		print_memory(printer, node->kids[0], node->value);
		break;
	case OP_EXTEND:
		buffer_print(out, "%s%" PRId64 "%s", node->domain == DOMAIN_SIGNED ? "signed" : "unsigned", node->value,
		             node->size > program->word_size ? "L" : "");
		print_kids(printer, node);
		break;
	case OP_PRIMITIVE:
		buffer_put_string(out, safe_mnemonic(node->opcode));
		if (node->value)
			buffer_print(out, "%" PRId64, node->value);
		if (node->id > 0)
			buffer_print(out, "to%d", node->id);
		print_kids(printer, node);
		break;
	default:
		print_operator(printer, node, context);
		break;
	}
}

static const Node *operand(const Statement *statement, int index)
{
	return index < statement->operand_count ? statement->operands[index] : NULL;
}

static void print_named(Printer printer, const char *name, const Statement *statement)
{
	buffer_put_string(printer.out, name);
	print_list(printer, statement->operands, statement->operand_count);
}

static void print_after(Printer printer, const char *text, const Node *tree)
{
	buffer_put_string(printer.out, text);
	print_node(printer, tree, ANY);
}

static void print_check(Printer printer, const Statement *check)
{
	const Node *condition = operand(check, 0);
	bool is_certain = condition && is_constant(condition, 1);
	if (!is_certain)
		print_after(printer, "if (", condition);
	print_after(printer, is_certain ? "trap " : ") trap ", operand(check, 1));
	if (check->trap_line != NONE)
		buffer_print(printer.out, " at line %d", check->trap_line);
	if (check->trap_file)
		print_after(printer, " in file ", check->trap_file);
}

static void print_call(Printer printer, const Statement *call)
{
	print_node(printer, operand(call, 0), PREFIX);
	if (call->operand_count > 0)
		print_list(printer, call->operands + 1, call->operand_count - 1);
	if (call->kept_region != NONE) {
		buffer_put_string(printer.out, " keeping ");
		print_region_name(printer.out, call->kept_region);
	}
	buffer_put_string(printer.out, call->defers_pop ? " deferring the pop" : "");
}

static void print_successor(Printer printer, const char *text, const Block *block, int index)
{
	if (block && index < block->successors.count && block->successors.items[index])
		buffer_print(printer.out, "%sb%d", text, block->successors.items[index]->index);
	else
		buffer_print(printer.out, "%s?", text);
}

static void print_switch(Printer printer, const Statement *statement)
{
	const Block *block = statement->block;
	print_named(printer, "switch ", statement);
	for (int i = 1; block && block->cases && i < block->successors.count; i++) {
		buffer_print(printer.out, " %" PRId64, block->cases[i - 1]);
		print_successor(printer, ": ", block, i);
		buffer_put_byte(printer.out, ',');
	}
	print_successor(printer, " else ", block, 0);
}

static void print_terminator(Printer printer, const Statement *statement)
{
	switch (statement->kind) {
	case ST_JUMP:
		print_successor(printer, "goto ", statement->block, 0);
		break;
	case ST_BRANCH:
		print_named(printer, "if ", statement);
		print_successor(printer, " goto ", statement->block, 0);
		print_successor(printer, " else ", statement->block, 1);
		break;
	case ST_SWITCH:
		print_switch(printer, statement);
		break;
	case ST_RETURN:
		buffer_put_string(printer.out, "return");
		if (statement->operand_count)
			print_after(printer, " ", operand(statement, 0));
		break;
	default:
		buffer_put_string(printer.out, statement->kind == ST_STOP ? "stop" : "?");
		break;
	}
}

void print_statement(Buffer *out, const Procedure *procedure, const Statement *statement)
{
	static const char *const names[STATEMENT_KIND_COUNT] = {[ST_SIZED_STORE] = "store",
	                                                        [ST_SIZED_MOVE] = "move",
	                                                        [ST_EVALUATE] = "evaluate",
	                                                        [ST_PROBE] = "probe",
	                                                        [ST_RANGE_CHECK] = "range_check"};
	Printer printer = {out, procedure, 0};
	buffer_put_string(out, statement->is_volatile ? "volatile " : "");
	if (statement->variable != NONE)
		buffer_print(out, "v%d = ", statement->variable);
	switch (statement->kind) {
	case ST_ASSIGN:
		print_node(printer, operand(statement, 0), ANY);
		break;
	case ST_STORE:
		print_memory(printer, operand(statement, 0), statement->number);
		print_after(printer, " = ", operand(statement, 1));
		break;
	case ST_BLOCK_MOVE:
		buffer_print(out, "move%" PRId64, statement->number);
		print_named(printer, "", statement);
		break;
	case ST_CHECK:
		print_check(printer, statement);
		break;
	case ST_SET_LINE:
		buffer_print(out, "line %" PRId64, statement->number);
		break;
	case ST_SET_FILE:
		print_after(printer, "file ", operand(statement, 0));
		break;
	case ST_CALL:
		print_call(printer, statement);
		break;
	case ST_OPAQUE:
		if (is_landing(statement))
			buffer_print(out, "landing");
		else
			buffer_print(out, "opaque %s", safe_mnemonic(statement->opcode));
		if (statement->has_number)
			buffer_print(out, " %" PRId64, statement->number);
		if (statement->operand_count)
			print_named(printer, " ", statement);
		break;
	default:
		if ((unsigned)statement->kind < STATEMENT_KIND_COUNT && names[statement->kind])
			print_named(printer, names[statement->kind], statement);
		else
			print_terminator(printer, statement);
		break;
	}
}

void print_block(Buffer *out, const Procedure *procedure, const Block *block)
{
	FOR_EACH_STATEMENT (statement, block) {
		buffer_put_string(out, "    ");
		print_statement(out, procedure, statement);
		buffer_put_byte(out, '\n');
	}
}

void print_procedure(Buffer *out, const Procedure *procedure)
{
	buffer_print(out, "procedure %s\n", procedure->name);
	for (int b = 0; b < procedure->blocks.count; b++) {
		buffer_print(out, "b%d:\n", b);
		print_block(out, procedure, procedure->blocks.items[b]);
	}
}
