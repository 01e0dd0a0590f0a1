/* Checks the tables, the blocks and their edges, and that each statement and node has the operands and sizes that its
 * kind calls for. The first broken rule is reported with the statement that breaks it. */
#include "share/ir/verify.h"

#include <string.h>

#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/em/instruction.h"
#include "share/ir/landing.h"
#include "share/ir/print.h"
#include "share/ir/shapes.h"

/* Far beyond what rewrites aim for: a deeper tree is a runaway, or a cycle. */
enum { DEEPEST_TREE = 1024 };

typedef struct Verifier {
	const Procedure *procedure;
	Arena *scratch;
	int word;
	int pointer;
	Map seen; /* nodes and statements, by address */
	const char *broken;
} Verifier;

/* Returns whether no rule has been broken so far. */
static bool expect(Verifier *verifier, bool holds, const char *otherwise)
{
	if (!holds && !verifier->broken)
		verifier->broken = otherwise;
	return !verifier->broken;
}

static bool is_first_sight(Verifier *verifier, const void *thing)
{
	uint64_t key = (uint64_t)(uintptr_t)thing;
	if (map_get(&verifier->seen, key) != NONE)
		return false;
	map_put(verifier->scratch, &verifier->seen, key, 0);
	return true;
}

static bool is_words(const Verifier *verifier, int64_t size)
{
	return size > 0 && size % verifier->word == 0;
}

static bool is_integer(const Verifier *verifier, const Node *node)
{
	return node->size == verifier->word || node->size == 2 * verifier->word;
}

/* Whether so many bytes of memory are loaded as, or stored from, a value of this size. */
static bool is_access(const Verifier *verifier, int64_t bytes, int size)
{
	return bytes == size || (size == verifier->word && bytes > 0 && size % bytes == 0);
}

/* `size` is what an = in the shape stands for. */
static bool have_sizes(const Verifier *verifier, Node *const *values, int count, const char *shape, int size)
{
	if (count != (int)strlen(shape))
		return false;
	for (int i = 0; i < count; i++) {
		int wanted = shape[i] == 'w' ? verifier->word : shape[i] == 'p' ? verifier->pointer : size;
		if (shape[i] == 'i' ? !is_integer(verifier, values[i]) : shape[i] != '*' && values[i]->size != wanted)
			return false;
	}
	return true;
}

static bool is_sound_primitive(const Verifier *verifier, const Node *node)
{
	if (!is_machine_instruction(node->opcode) ||
	    has_trait(node->opcode, READS_MEMORY | WRITES_MEMORY | HAS_HIDDEN_EFFECT | ENDS_FLOW))
		return false;
	const Instruction *instruction = &instructions[node->opcode];
	if (strcmp(instruction->pops, "?ww") == 0)
		return node->kid_count == 1 && is_index(node->value, node->kids[0]->size + 1) && node->id > 0 &&
		       node->kids[0]->size == round_up(node->value, verifier->word) &&
		       node->size == round_up(node->id, verifier->word);
	if (node->kid_count != (int)strlen(instruction->pops))
		return false;
	for (int i = 0; i < node->kid_count; i++)
		if (node->kids[i]->size !=
		    slot_bytes(instruction->pops[i], node->value, verifier->word, verifier->pointer))
			return false;
	return node->size == stack_bytes(instruction->pushes, node->value, verifier->word, verifier->pointer);
}

static void verify_name(Verifier *verifier, const Node *node)
{
	const Procedure *procedure = verifier->procedure;
	const Program *program = procedure->program;
	if (node->op == OP_VARIABLE &&
	    expect(verifier, is_index(node->id, procedure->variables.count), "no such variable"))
		expect(verifier, node->size == procedure->variables.items[node->id].size,
		       "a use has not its variable's size");
	if (node->op == OP_GLOBAL && expect(verifier, is_index(node->id, program->objects.count), "no such object"))
		expect(verifier, !program->objects.items[node->id].is_removed, "a removed object is named");
	if (node->op == OP_PROCEDURE &&
	    expect(verifier, is_index(node->id, program->procedures.count), "no such procedure"))
		expect(verifier, !program->procedures.items[node->id]->is_removed, "a removed procedure is named");
	if (node->op == OP_LOCAL)
		expect(verifier, is_index(node->id, procedure->regions.count), "no such region");
}

static void verify_details(Verifier *verifier, const Node *node)
{
	Node *const *kids = node->kids;
	if (node->op == OP_CONSTANT)
		expect(verifier, node->value == as_signed((uint64_t)node->value, node->size),
		       "a constant is not sign-extended");
	if (node->op == OP_LOAD)
		expect(verifier, is_access(verifier, node->value, node->size), "a load's bytes do not fit its size");
	if (node->op == OP_PAIR)
		expect(verifier, node->size - kids[0]->size == kids[1]->size, "a pair's size is not that of its parts");
	if (node->op == OP_EXTEND)
		expect(verifier, node->value > 0 && node->value <= kids[0]->size && node->value < node->size,
		       "an extension does not widen");
	if (node->op == OP_TRUNCATE)
		expect(verifier, kids[0]->size == 2 * verifier->word, "a truncation does not narrow");
	if (is_comparison(node->op))
		expect(verifier, kids[0]->size == kids[1]->size, "a comparison's operands differ in size");
}

static void verify_tree(Verifier *verifier, Node *node, int depth)
{
	expect(verifier, node != NULL, "an operand is missing");
	if (!node || !expect(verifier, depth < DEEPEST_TREE, "a tree is too deep") ||
	    !expect(verifier, is_first_sight(verifier, node), "a node is in two places") ||
	    !expect(verifier, is_index(node->op, OP_COUNT) && is_index(node->domain, DOMAIN_POINTER + 1),
	            "no such operator") ||
	    !expect(verifier, is_index(node->kid_count, MAX_KIDS + 1), "a node has too many kids") ||
	    !expect(verifier, is_words(verifier, node->size), "a value does not fill whole words"))
		return;
	for (int i = 0; i < node->kid_count; i++)
		verify_tree(verifier, node->kids[i], depth + 1);
	if (verifier->broken)
		return;
	const char *shape = NODE_SHAPES[node->op];
	bool is_sound = node->op == OP_PRIMITIVE
	                        ? is_sound_primitive(verifier, node)
	                        : have_sizes(verifier, &node, 1, (char[]){shape[0], '\0'}, 0) &&
	                                  have_sizes(verifier, node->kids, node->kid_count, shape + 1, node->size);
	if (!expect(verifier, is_sound, "an operator has the wrong size, or operands of the wrong number or size"))
		return;
	verify_name(verifier, node);
	verify_details(verifier, node);
}

static void verify_result(Verifier *verifier, const Statement *statement)
{
	const Procedure *procedure = verifier->procedure;
	StatementKind kind = statement->kind;
	if (statement->variable == NONE && kind != ST_ASSIGN)
		return;
	expect(verifier, kind == ST_ASSIGN || kind == ST_CALL || kind == ST_OPAQUE, "this kind assigns no variable");
	if (expect(verifier, is_index(statement->variable, procedure->variables.count), "no such variable") &&
	    kind == ST_ASSIGN)
		expect(verifier, statement->operands[0]->size == procedure->variables.items[statement->variable].size,
		       "a value has not its variable's size");
}

static void verify_call(Verifier *verifier, const Statement *call)
{
	const Procedure *procedure = verifier->procedure;
	if (!expect(verifier, call->operand_count > 0 && call->operands[0]->size == verifier->pointer,
	            "a call has no procedure") ||
	    call->kept_region == NONE ||
	    !expect(verifier, call->kept_region > REGION_LOCALS && call->kept_region < procedure->regions.count,
	            "no such region"))
		return;
	const Region *kept = &procedure->regions.items[call->kept_region];
	expect(verifier, kept->low == 0 && is_words(verifier, kept->high) && kept->high <= argument_bytes(call),
	       "the kept region does not fit the arguments");
}

static bool has_own_access(const Statement *statement)
{
	if (statement->kind == ST_ASSIGN || statement->kind == ST_EVALUATE)
		return statement->operands[0]->op == OP_LOAD || statement->operands[0]->op == OP_SIZED_LOAD;
	return statement->kind >= ST_STORE && statement->kind <= ST_SIZED_MOVE;
}

static void verify_fields(Verifier *verifier, const Statement *statement)
{
	StatementKind kind = statement->kind;
	expect(verifier, !statement->is_volatile || has_own_access(statement), "a volatile statement makes no access");
	expect(verifier, kind == ST_CALL || (statement->kept_region == NONE && !statement->defers_pop),
	       "only a call has arguments to keep or to pop");
	expect(verifier, kind == ST_CHECK || (statement->trap_line == NONE && !statement->trap_file),
	       "only a check has a line and a file for its trap");
	expect(verifier, statement->trap_line >= NONE && (kind != ST_SET_LINE || statement->number >= 0),
	       "a line number is negative");
	const Node *file = kind == ST_SET_FILE ? statement->operands[0] : statement->trap_file;
	expect(verifier, !file || file->op == OP_GLOBAL, "a file's name is not a global address");
	if (kind == ST_STORE)
		expect(verifier, is_access(verifier, statement->number, statement->operands[1]->size),
		       "a store's bytes do not fit its value");
	if (kind == ST_BLOCK_MOVE)
		expect(verifier, is_words(verifier, statement->number), "a block is not whole words");
	if (kind == ST_OPAQUE && !is_landing(statement))
		expect(verifier, is_machine_instruction(statement->opcode) && !has_trait(statement->opcode, ENDS_FLOW),
		       "this instruction cannot be an opaque statement");
	if (kind == ST_RETURN)
		expect(verifier, statement->operand_count <= 1, "a return has several results");
	if (kind == ST_CALL)
		verify_call(verifier, statement);
}

static void verify_statement(Verifier *verifier, const Statement *statement)
{
	expect(verifier, is_index(statement->kind, STATEMENT_KIND_COUNT), "no such kind of statement");
	for (int i = 0; i < statement->operand_count; i++)
		verify_tree(verifier, statement->operands[i], 0);
	if (statement->trap_file)
		verify_tree(verifier, statement->trap_file, 0);
	if (verifier->broken)
		return;
	const char *shape = STATEMENT_SHAPES[statement->kind];
	if (!expect(verifier,
	            shape[0] == VARYING ||
	                    have_sizes(verifier, statement->operands, statement->operand_count, shape, 0),
	            "a statement has operands of the wrong number or size"))
		return;
	verify_result(verifier, statement);
	verify_fields(verifier, statement);
}

static void verify_cases(Verifier *verifier, const Block *block)
{
	int size = block->last->operands[0]->size;
	int count = block->successors.count - 1;
	expect(verifier, count == 0 || block->cases, "a switch has no cases");
	for (int i = 0; i < count && !verifier->broken; i++) {
		expect(verifier, block->cases[i] == as_signed((uint64_t)block->cases[i], size),
		       "a case is not sign-extended");
		expect(verifier, i == 0 || block->cases[i - 1] < block->cases[i], "the cases are not ascending");
	}
}

static void verify_edges(Verifier *verifier, const Block *block)
{
	const Blocks *blocks = &verifier->procedure->blocks;
	expect(verifier, has_due_successors(block), "the terminator has the wrong number of successors");
	FOR_EACH (const Block *, target, block->successors) {
		bool is_here =
		        target && is_index(target->index, blocks->count) && blocks->items[target->index] == target;
		expect(verifier, is_here, "an edge leads to a block that is not in the procedure");
		expect(verifier, target != blocks->items[0], "an edge leads to the entry");
	}
	if (block->last->kind == ST_SWITCH)
		verify_cases(verifier, block);
}

static void blame(Verifier *verifier, const Statement *statement)
{
	Buffer text = {0};
	print_statement(&text, verifier->procedure, statement);
	verifier->broken = arena_format(verifier->scratch, "%s: %s", verifier->broken, buffer_text(&text));
	buffer_free(&text);
}

static void verify_block(Verifier *verifier, const Block *block)
{
	const Statement *previous = NULL;
	for (const Statement *statement = block->first; statement; previous = statement, statement = statement->next) {
		expect(verifier, is_first_sight(verifier, statement), "a statement is in two places");
		expect(verifier, statement->block == block && statement->previous == previous,
		       "a statement's links are wrong");
		expect(verifier, is_terminator(statement) == !statement->next,
		       "a block must end in its only terminator");
		verify_statement(verifier, statement);
		if (verifier->broken) {
			blame(verifier, statement);
			return;
		}
	}
	if (expect(verifier, previous && previous == block->last, "it does not end in its last statement"))
		verify_edges(verifier, block);
}

static void verify_frame(Verifier *verifier)
{
	const Procedure *procedure = verifier->procedure;
	for (int i = 0; i < procedure->variables.count; i++) {
		const Variable *variable = &procedure->variables.items[i];
		expect(verifier, is_words(verifier, variable->size), "a variable does not fill whole words");
		expect(verifier, variable->parameter >= NONE, "a variable comes from below the parameters");
		expect(verifier, is_index(variable->register_class, CLASS_COUNT), "no such class of registers");
	}
	expect(verifier, procedure->regions.count > REGION_LOCALS, "the source's two regions are missing");
	for (int i = 0; i < procedure->regions.count; i++) {
		const Region *region = &procedure->regions.items[i];
		expect(verifier, region->low <= region->high, "a region ends before it starts");
		for (int k = 0; k < region->vacant.count; k++)
			expect(verifier, region->vacant.items[k].size > 0, "a vacant span is empty");
	}
}

static const char *verify_blocks(const Procedure *procedure, Arena *scratch)
{
	Verifier verifier = {procedure, scratch, word_size(procedure), pointer_size(procedure), {0}, NULL};
	expect(&verifier, procedure->blocks.count > 0, "there is no entry block");
	for (int b = 0; b < procedure->blocks.count; b++)
		expect(&verifier, procedure->blocks.items[b]->index == b, "the blocks' indexes are not their places");
	verify_frame(&verifier);
	if (verifier.broken)
		return verifier.broken;
	for (int b = 0; b < procedure->blocks.count; b++) {
		verify_block(&verifier, procedure->blocks.items[b]);
		if (verifier.broken)
			return arena_format(scratch, "block b%d: %s", b, verifier.broken);
	}
	return NULL;
}

static const char *verify_lines(const Program *program, const Line *lines, int count)
{
	for (int i = 0; i < count; i++)
		for (int k = 0; k < lines[i].argument_count; k++) {
			const Argument *name = &lines[i].arguments[k];
			if (name->kind == ARG_DATA && (!is_index(name->symbol, program->objects.count) ||
			                               program->objects.items[name->symbol].is_removed))
				return "a line names an object that is not there";
			if (name->kind == ARG_PROCEDURE && (!is_index(name->symbol, program->procedures.count) ||
			                                    program->procedures.items[name->symbol]->is_removed))
				return "a line names a procedure that is not there";
		}
	return NULL;
}

static const char *verify_procedure(const Procedure *procedure, Arena *scratch)
{
	const char *broken = NULL;
	if (procedure->is_removed && procedure->form != BODY_NONE)
		broken = "it is removed, but has a body";
	else if (procedure->form == BODY_LINES)
		broken = verify_lines(procedure->program, procedure->lines.items, procedure->lines.count);
	else if (procedure->form == BODY_STATEMENTS)
		broken = verify_blocks(procedure, scratch);
	return broken ? arena_format(scratch, "procedure %s: %s", procedure->name, broken) : NULL;
}

static const char *verify_object(const Program *program, const Object *object)
{
	if (!is_index(object->leader, program->objects.count))
		return "it has no leader";
	const Object *leader = &program->objects.items[object->leader];
	if (leader->leader != object->leader || leader->leader_offset != 0)
		return "its leader is not at the start of a piece";
	if (object->is_removed)
		return NULL;
	if (leader->is_removed)
		return "its leader is removed";
	if (object->owner != NONE && (!is_index(object->owner, program->procedures.count) ||
	                              program->procedures.items[object->owner]->form != BODY_LINES))
		return "it holds labels of a procedure that has none";
	return verify_lines(program, object->data.items, object->data.count);
}

const char *verify_program(const Program *program, Arena *scratch)
{
	for (int i = 0; i < program->objects.count; i++) {
		const char *broken = verify_object(program, &program->objects.items[i]);
		if (broken)
			return arena_format(scratch, "object %s: %s", program->objects.items[i].name, broken);
	}
	FOR_EACH (Procedure *, procedure, program->procedures) {
		ArenaMark mark = arena_mark(scratch);
		const char *broken = verify_procedure(procedure, scratch);
		if (broken)
			return broken;
		arena_release(scratch, mark);
	}
	return NULL;
}
