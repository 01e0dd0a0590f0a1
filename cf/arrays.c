/* Array elements, range checks, and loads and stores whose size is known only at run time.
 *
 * A value of such a size still goes on to an instruction that has a fixed one, so it waits on the stack without a size
 * until it is popped. The proof is that the stack then balances at every join and return. */
#include "cf/lifter.h"
#include "share/ir/data.h"

enum { DESCRIPTOR_WORDS = 3, ELEMENT_SIZE_WORD = 2 };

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

/* What an earlier access showed of the size that this tree loads from a descriptor among the parameters, or NONE. */
static int inferred_size(const Lifter *lifter, const Node *bytes)
{
	if (bytes->op != OP_LOAD || bytes->kids[0]->op != OP_LOCAL || bytes->kids[0]->id != REGION_PARAMETERS)
		return NONE;
	return map_get(&lifter->element_sizes, (uint64_t)bytes->kids[0]->value);
}

/* The size of the value on top of the stack, which is to be stored as so many bytes. */
static int stored_size(Lifter *lifter, const Node *bytes)
{
	const Item *top = &LAST(lifter->state.stack);
	if (!top->unsized)
		return top->tree->size;
	int size = (int)larger(inferred_size(lifter, bytes), inferred_size(lifter, top->unsized->kids[1]));
	if (size != NONE)
		return size;
	give_up(lifter, unknown_size);
	return lifter->word;
}

static void emit_sized_store(Lifter *lifter, Node *address, Node *bytes)
{
	if (note_access(lifter, address, NULL))
		give_up(lifter, "a volatile access has no fixed size");
	if (!peek(lifter)) {
		give_up(lifter, unknown_size);
		return;
	}
	const Item *top = &LAST(lifter->state.stack);
	bool is_move = top->unsized == top->tree && trees_alike(top->tree->kids[1], bytes);
	Statement *store = new_statement(lifter->procedure, is_move ? ST_SIZED_MOVE : ST_SIZED_STORE, 3);
	store->operands[0] = address;
	if (is_move) {
		LAST(lifter->state.stack).unsized = NULL;
		store->operands[1] = pop(lifter, lifter->word)->kids[0];
	} else {
		store->operands[1] = pop(lifter, stored_size(lifter, bytes));
		lifter->has_sized_store = lifter->has_inferred = true;
	}
	store->operands[2] = bytes;
	emit(lifter, store);
}

static void access_element(Lifter *lifter, bool is_load)
{
	Node *descriptor = pop_leaf(lifter, lifter->pointer);
	int64_t size = fixed_element_size(lifter, descriptor);
	Node *element = pop_element(lifter, descriptor, lifter->word);
	if (size != NONE)
		(is_load ? push_load : emit_store)(lifter, element, size);
	else
		(is_load ? push_sized_load : emit_sized_store)(lifter, element, load_element_size(lifter, descriptor));
}

static void access_sized(Lifter *lifter, bool is_load)
{
	Node *bytes = pop(lifter, lifter->word);
	Node *address = pop(lifter, lifter->pointer);
	if (bytes->op == OP_CONSTANT)
		(is_load ? push_load : emit_store)(lifter, address, bytes->value);
	else
		(is_load ? push_sized_load : emit_sized_store)(lifter, address, bytes);
}

static void check_range(Lifter *lifter, int size)
{
	Statement *check = new_statement(lifter->procedure, ST_RANGE_CHECK, 2);
	check->operands[1] = pop_leaf(lifter, lifter->pointer);
	check->operands[0] = pop_leaf(lifter, size);
	emit(lifter, check);
	push(lifter, copy_tree(lifter->procedure, check->operands[0]));
}

bool lift_array(Lifter *lifter, const Line *line, int64_t size)
{
	if (line->opcode == EM_RCK && size == 2 * lifter->word) {
		check_range(lifter, 2 * lifter->word);
		return true;
	}
	if (size != lifter->word)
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
		check_range(lifter, lifter->word);
		return true;
	default:
		return false;
	}
}
