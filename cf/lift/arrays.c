/* Array elements, range checks, and loads and stores whose size is known only at run time.
 *
 * A value of such a size still goes on to an instruction that has a fixed one, so it waits on the stack without a size
 * until it is popped. The proof is that the stack then balances at every join and return. */
#include "cf/lift/lifter.h"
#include "share/ir/data.h"

/* The most statements that are searched for the load of a value. */
enum { CHECKS_PER_INDEX = 32 };

static const char *const unknown_size = "the size of an array's elements cannot be told";

static Node *pop_element(Lifter *lifter, Node *descriptor, int index_size)
{
	Node *element = new_node(lifter->procedure, OP_ELEMENT, lifter->pointer);
	element->kid_count = 3;
	element->kids[2] = descriptor;
	element->kids[1] = pop(lifter, index_size);
	element->kids[0] = pop(lifter, lifter->pointer);
	return element;
}

/* The size of the elements if it is constant, and one that loi and sti take; else NONE. */
static int64_t fixed_element_size(Lifter *lifter, const Node *descriptor)
{
	int64_t words[DESCRIPTOR_WORDS];
	if (!read_descriptor(lifter->procedure, descriptor, words, DESCRIPTOR_WORDS))
		return NONE;
	int64_t size = words[ELEMENT_SIZE_WORD];
	return size > 0 && (size % lifter->word == 0 || lifter->word % size == 0) ? size : NONE;
}

static Node *load_element_size(Lifter *lifter, const Node *descriptor)
{
	Node *copy = copy_tree(lifter->procedure, descriptor);
	return new_load(lifter->procedure, add_offset(lifter, copy, ELEMENT_SIZE_WORD * lifter->word), lifter->word);
}

static void push_sized_load(Lifter *lifter, Node *address, Node *bytes)
{
	if (note_access(lifter, address, NULL))
		give_up(lifter, "a volatile access has no fixed size");
	Node *load = new_binary(lifter->procedure, OP_SIZED_LOAD, DOMAIN_UNSIGNED, lifter->word, address, bytes);
	lifter->has_inferred = true;
	push_item(lifter, (Item){.tree = load, .unsized = load});
}

/* Whether the tree loads a size from a descriptor among the parameters. */
static bool is_parameter_load(const Node *bytes)
{
	return bytes->op == OP_LOAD && is_parameter_address(bytes->kids[0]);
}

void note_element_size(Lifter *lifter, const Node *load, int size)
{
	if (is_parameter_load(load->kids[1]))
		map_put(lifter->scratch, &lifter->element_sizes, (uint64_t)load->kids[1]->kids[0]->value, size);
}

/* What an earlier access showed of that size, or NONE. */
static int inferred_size(const Lifter *lifter, const Node *bytes)
{
	return is_parameter_load(bytes) ? map_get(&lifter->element_sizes, (uint64_t)bytes->kids[0]->value) : NONE;
}

/* Whether the statement leaves memory, and the variables in the tree, as they are. */
static bool only_checks(const Lifter *lifter, const Statement *statement, const Node *tree)
{
	if (statement->variable != NONE && count_uses(tree, statement->variable))
		return false;
	if (statement->kind == ST_CALL) {
		const Routine *routine = routine_of(lifter, statement->operands[0]);
		return routine && routine->intrinsic != INTRINSIC_NONE;
	}
	return statement->kind == ST_ASSIGN || statement->kind == ST_CHECK || statement->kind == ST_RANGE_CHECK ||
	       statement->kind == ST_SET_LINE || statement->kind == ST_SET_FILE;
}

/* The item was loaded into a temporary, to be ahead of the checks of an index. If they cannot change it after all, the
 * temporary holds its address instead, and the load is pending again. */
static void take_back_load(Lifter *lifter, Item *item)
{
	Node *load = item->unsized;
	Statement *statement = lifter->block->last;
	for (int i = 0; i < CHECKS_PER_INDEX && statement && !lifter->survey->world->has_handlers; i++) {
		if (statement->kind == ST_ASSIGN && statement->operands[0] == load) {
			statement->operands[0] = load->kids[0];
			lifter->procedure->variables.items[statement->variable].size = lifter->pointer;
			load->kids[0] = new_use(lifter->procedure, statement->variable);
			item->tree = load;
			return;
		}
		statement = only_checks(lifter, statement, load->kids[1]) ? statement->previous : NULL;
	}
}

static Statement *new_sized(Lifter *lifter, StatementKind kind, Node *to, Node *source, Node *bytes)
{
	Statement *statement = new_statement(lifter->procedure, kind, 3);
	statement->operands[0] = to;
	statement->operands[1] = source;
	statement->operands[2] = bytes;
	statement->source_line = lifter->source_line;
	return statement;
}

/* Two sizes that take the same room on the stack are equal, or else both are a word at most. */
static void move_between_sizes(Lifter *lifter, Statement *move, Statement *store)
{
	Procedure *procedure = lifter->procedure;
	Node *differ =
	        new_binary(procedure, OP_NOT_EQUAL, DOMAIN_UNSIGNED, lifter->word,
	                   copy_tree(procedure, store->operands[1]->kids[1]), copy_tree(procedure, store->operands[2]));
	spill_all(lifter);
	Block *converting = add_block(lifter, lifter->segment);
	Block *moving = add_block(lifter, lifter->segment);
	Block *after = add_block(lifter, lifter->segment);
	end_with_branch(procedure, lifter->block, differ, converting, moving);
	append_statement(converting, store);
	append_statement(moving, move);
	end_with_jump(procedure, converting, after);
	end_with_jump(procedure, moving, after);
	lifter->block = after;
}

/* Stores a value that nothing has told the size of: it goes from memory to memory. */
static void emit_sized_move(Lifter *lifter, Node *address, Node *bytes)
{
	Item *top = &LAST(lifter->state.stack);
	if (top->tree != top->unsized)
		take_back_load(lifter, top);
	if (top->tree != top->unsized) {
		give_up(lifter, unknown_size);
		return;
	}
	top->unsized = NULL;
	Node *load = pop(lifter, lifter->word);
	Statement *move = new_sized(lifter, ST_SIZED_MOVE, address, load->kids[0], bytes);
	if (trees_alike(load->kids[1], bytes))
		emit_statement_in_order(lifter, move);
	else
		move_between_sizes(lifter, copy_statement(lifter->procedure, move),
		                   new_sized(lifter, ST_SIZED_STORE, address, load, bytes));
}

/* The room on the stack of the value that is to be stored as so many bytes, or NONE. */
static int stored_size(const Lifter *lifter, const Node *bytes)
{
	const Item *top = &LAST(lifter->state.stack);
	if (!top->unsized)
		return top->tree->size;
	return (int)larger(inferred_size(lifter, bytes), inferred_size(lifter, top->unsized->kids[1]));
}

static void emit_sized_store(Lifter *lifter, Node *address, Node *bytes)
{
	if (note_access(lifter, address, NULL))
		give_up(lifter, "a volatile access has no fixed size");
	if (!peek(lifter)) {
		give_up(lifter, unknown_size);
		return;
	}
	int size = stored_size(lifter, bytes);
	lifter->has_inferred = true;
	lifter->has_sized_store |= size != NONE;
	if (size == NONE)
		emit_sized_move(lifter, address, bytes);
	else
		emit_statement_in_order(lifter, new_sized(lifter, ST_SIZED_STORE, address, pop(lifter, size), bytes));
}

static void access_element(Lifter *lifter, bool is_load)
{
	Node *descriptor = as_leaf(lifter, pop(lifter, lifter->pointer));
	int64_t size = fixed_element_size(lifter, descriptor);
	Node *element = pop_element(lifter, descriptor, lifter->word);
	if (size != NONE)
		(is_load ? push_load : lift_store)(lifter, element, size);
	else
		(is_load ? push_sized_load : emit_sized_store)(lifter, element, load_element_size(lifter, descriptor));
}

static void access_sized(Lifter *lifter, bool is_load)
{
	Node *bytes = pop(lifter, lifter->word);
	Node *address = pop(lifter, lifter->pointer);
	if (bytes->op == OP_CONSTANT)
		(is_load ? push_load : lift_store)(lifter, address, bytes->value);
	else
		(is_load ? push_sized_load : emit_sized_store)(lifter, address, bytes);
}

static void check_range(Lifter *lifter, int size)
{
	Node *descriptor = as_leaf(lifter, pop(lifter, lifter->pointer));
	Node *value = as_leaf(lifter, pop(lifter, size));
	emit_new(lifter, ST_RANGE_CHECK, value, descriptor);
	push(lifter, copy_tree(lifter->procedure, value));
}

bool lift_array(Lifter *lifter, const Line *line, int64_t size)
{
	if (size != lifter->word && !(line->opcode == EM_RCK && size == 2 * lifter->word))
		return false;
	switch (line->opcode) {
	case EM_AAR:
		push(lifter, pop_element(lifter, pop(lifter, lifter->pointer), lifter->word));
		return true;
	case EM_LAR:
	case EM_SAR:
		access_element(lifter, line->opcode == EM_LAR);
		return true;
	case EM_LOS:
	case EM_STS:
		access_sized(lifter, line->opcode == EM_LOS);
		return true;
	case EM_RCK:
		check_range(lifter, (int)size);
		return true;
	default:
		return false;
	}
}
