/* Loads, stores and addresses, each in the shortest instruction that EM has for it. */
#include "ca/lower/emitter.h"
#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/selection.h"
#include "share/cost/stack_results.h"
#include "share/ir/data.h"

enum { DESCRIPTOR_WORDS = 3, ELEMENT_SIZE_WORD = 2 };

/* The instructions for one word and for two, to load and to store. */
typedef Opcode Family[2][2];

static const Family IN_FRAME = {{EM_LOL, EM_STL}, {EM_LDL, EM_SDL}};
static const Family GLOBAL = {{EM_LOE, EM_STE}, {EM_LDE, EM_SDE}};
static const Family AT_OFFSET = {{EM_LOF, EM_STF}, {EM_LDF, EM_SDF}};

static Opcode member_of(const Family family, const Emitter *emitter, int64_t bytes, bool is_store)
{
	if (bytes != emitter->word && bytes != INT64_C(2) * emitter->word)
		return EM_INVALID;
	return family[bytes > emitter->word][is_store];
}

static Argument global_argument(const Node *address, int64_t offset)
{
	return (Argument){.kind = ARG_DATA,
	                  .symbol = address->id,
	                  .value = as_signed((uint64_t)(address->value + offset), address->size)};
}

static int64_t frame_offset(const Emitter *emitter, const Node *address)
{
	return emitter->frame.region_shifts[address->id] + address->value;
}

/* The sign of an offset chooses between locals and parameters, and the saved registers lie between the two. */
static bool has_own_sign(const Node *address, int64_t offset)
{
	return (offset >= 0) == (address->id == REGION_PARAMETERS);
}

static void emit_local_address(Emitter *emitter, const Node *address, int64_t extra)
{
	int64_t offset = as_signed((uint64_t)(frame_offset(emitter, address) + extra), address->size);
	bool is_named =
	        has_own_sign(address, offset) && offset >= -emitter->frame.size && offset <= signed_max(emitter->word);
	int64_t start = is_named ? offset : address->id == REGION_PARAMETERS ? 0 : -emitter->word;
	emit_number(emitter, EM_LAL, start);
	if (offset != start)
		emit_number(emitter, EM_ADP, offset - start);
}

static bool is_symbol(const Node *address)
{
	return address->op == OP_GLOBAL || address->op == OP_LOCAL;
}

static void emit_symbol(Emitter *emitter, const Node *address, int64_t offset)
{
	if (address->op == OP_GLOBAL)
		emit_with(emitter, EM_LAE, global_argument(address, offset));
	else
		emit_local_address(emitter, address, offset);
}

static void emit_displaced(Emitter *emitter, Node *tree, int beneath, int64_t displacement)
{
	emit_above(emitter, tree, beneath);
	emit_number(emitter, EM_ADP, displacement);
}

/* The displacement goes on an operand that is fetched or computed anyway, rather than on a register, and is taken
 * off again at the end. Returns false if it has emitted nothing. */
static bool emit_displaced_index(Emitter *emitter, Node *address, int64_t displacement)
{
	Node *base = address->kids[0];
	Node *index = address->kids[1];
	if (!prefers(emitter, IDIOM_DISPLACED_INDEX) || is_index_scale(emitter->machine, index) ||
	    holds_stacked_result(emitter->stacked, address))
		return false;
	bool is_base_held = is_in_register(emitter, base, CLASS_GENERAL);
	if (base->op == OP_GLOBAL && is_computed(emitter, index)) {
		emit_value(emitter, base);
		emit_displaced(emitter, index, 1, displacement);
	} else if (!is_symbol(base) && is_in_register(emitter, index, CLASS_GENERAL)) {
		emit_displaced(emitter, base, 0, displacement);
		emit_above(emitter, index, 1);
	} else if (is_base_held) {
		emit_displaced(emitter, index, 0, displacement);
		emit_above(emitter, base, 1);
	} else {
		return false;
	}
	emit_number(emitter, EM_ADS, index->size);
	return true;
}

/* The back end scales an index only from a scratch register, and would rather shift and add than copy the base to
 * one. Adding the displacement first is that copy. It takes a register more, which a look-up by a byte has to
 * spare. Returns false if it has emitted nothing. */
static bool emit_displaced_base(Emitter *emitter, Node *address, int64_t displacement)
{
	Node *index = address->kids[1];
	if (!prefers(emitter, IDIOM_DISPLACED_INDEX) || !is_in_register(emitter, address->kids[0], CLASS_GENERAL) ||
	    !is_index_scale(emitter->machine, index) || holds_stacked_result(emitter->stacked, index) ||
	    !is_computed(emitter, index->kids[0]) || possible_bits(index->kids[0]) > UINT8_MAX)
		return false;
	emit_displaced(emitter, address->kids[0], 0, displacement);
	emit_above(emitter, index, 1);
	emit_number(emitter, EM_ADS, index->size);
	return true;
}

/* em_opt2 makes `p += 1; p[-1]` into `t = p; p += 1; *t`. Without post-increment, a back end then keeps t on the real
 * stack while the register changes. The pointer has just been emitted. */
static bool would_keep_old_pointer(const Emitter *emitter, const Node *pointer, int64_t offset)
{
	const Lines *lines = emitter->out;
	if (emitter->machine->has_post_increment || !is_in_register(emitter, pointer, CLASS_GENERAL) ||
	    lines->count < 3)
		return false;
	const Line *load = &LAST(*lines);
	return load[-2].opcode == EM_ADP && load[-2].arguments[0].value == -offset && load[-1].opcode == EM_STL &&
	       load[-1].arguments[0].value == load->arguments[0].value;
}

/* Pushes all of an address but the constant that is added last, and returns that. */
static int64_t emit_base(Emitter *emitter, Node *address)
{
	int64_t offset = 0;
	while (address->op == OP_OFFSET && address->kids[1]->op == OP_CONSTANT) {
		offset = as_signed((uint64_t)offset + (uint64_t)address->kids[1]->value, address->size);
		address = address->kids[0];
	}
	if (is_symbol(address)) {
		emit_symbol(emitter, address, offset);
		return 0;
	}
	if (address->op != OP_OFFSET) {
		emit_value(emitter, address);
		if (would_keep_old_pointer(emitter, address, offset))
			emit_barrier(emitter);
		return offset;
	}
	if (offset && emit_displaced_base(emitter, address, offset))
		return 0;
	if (emit_displaced_index(emitter, address, emitter->word))
		return offset - emitter->word;
	if (is_symbol(address->kids[0]) && prefers(emitter, IDIOM_CONSTANTS_LAST) &&
	    address->kids[1]->size == address->size) {
		emit_value(emitter, address->kids[1]);
		emit_symbol(emitter, address->kids[0], offset);
		emit_number(emitter, EM_ADU, address->size);
		return 0;
	}
	if (is_better_second_first(emitter, address->kids[0], address->kids[1])) {
		emit_pair(emitter, address->kids[1], address->kids[0]);
		emit_number(emitter, EM_ADU, address->size);
		return offset;
	}
	/* A machine that checks overflow also minds a pointer that strays from its object on the way. */
	if (is_symbol(address->kids[0]) && emitter->machine->on_overflow == REACTION_NONE &&
	    !holds_stacked_result(emitter->stacked, address->kids[1])) {
		emit_symbol(emitter, address->kids[0], offset);
		emit_above(emitter, address->kids[1], 1);
		offset = 0;
	} else {
		emit_pair(emitter, address->kids[0], address->kids[1]);
	}
	emit_number(emitter, EM_ADS, address->kids[1]->size);
	return offset;
}

void emit_address(Emitter *emitter, Node *address)
{
	int64_t offset = emit_base(emitter, address);
	if (offset)
		emit_number(emitter, EM_ADP, offset);
}

void emit_frame_access(Emitter *emitter, int64_t offset, int64_t bytes, bool is_store)
{
	Opcode opcode = member_of(IN_FRAME, emitter, bytes, is_store);
	if (opcode != EM_INVALID && offset % emitter->word == 0) {
		emit_number(emitter, opcode, offset);
	} else {
		emit_number(emitter, EM_LAL, offset);
		emit_number(emitter, is_store ? EM_STI : EM_LOI, bytes);
	}
}

void emit_variable_access(Emitter *emitter, int variable, bool is_store)
{
	const Variable *accessed = &emitter->procedure->variables.items[variable];
	if (is_store)
		note_assignment(&emitter->recollection, variable);
	if (is_store && !accessed->score)
		keep_shift_in_register(emitter);
	emit_frame_access(emitter, emitter->frame.slots[variable].offset, accessed->size, is_store);
}

void emit_element(Emitter *emitter, Node *element, Opcode opcode)
{
	for (int k = 0; k < element->kid_count; k++)
		emit_above(emitter, element->kids[k], k);
	emit_number(emitter, opcode, element->kids[1]->size);
}

static bool is_whole_element(Emitter *emitter, const Node *address, int64_t bytes)
{
	int64_t words[DESCRIPTOR_WORDS];
	return address->op == OP_ELEMENT &&
	       read_descriptor(emitter->procedure, address->kids[2], words, DESCRIPTOR_WORDS) &&
	       words[ELEMENT_SIZE_WORD] == bytes;
}

static void emit_access(Emitter *emitter, Node *address, int64_t bytes, bool is_store)
{
	Opcode global = member_of(GLOBAL, emitter, bytes, is_store);
	if (address->op == OP_GLOBAL && global != EM_INVALID) {
		emit_with(emitter, global, global_argument(address, 0));
	} else if (address->op == OP_LOCAL && has_own_sign(address, frame_offset(emitter, address))) {
		emit_frame_access(emitter, frame_offset(emitter, address), bytes, is_store);
	} else if (address->op == OP_VARIABLE && address->value == STEPPED) {
		emit_value(emitter, address);
		emit_number(emitter, EM_DUP, address->size);
		emit_number(emitter, EM_ADP, bytes);
		emit_variable_access(emitter, address->id, true);
		emit_number(emitter, is_store ? EM_STI : EM_LOI, bytes);
	} else if (address->op == OP_VARIABLE && !emitter->stacked[address->id] && bytes == emitter->word) {
		emit_number(emitter, is_store ? EM_SIL : EM_LIL, emitter->frame.slots[address->id].offset);
	} else if (is_whole_element(emitter, address, bytes)) {
		emit_element(emitter, address, is_store ? EM_SAR : EM_LAR);
	} else {
		int64_t offset = emit_base(emitter, address);
		Opcode at_offset = member_of(AT_OFFSET, emitter, bytes, is_store);
		if (offset)
			emit_number(emitter, at_offset == EM_INVALID ? EM_ADP : at_offset, offset);
		if (!offset || at_offset == EM_INVALID)
			emit_number(emitter, is_store ? EM_STI : EM_LOI, bytes);
	}
}

/* With the whole address in a register, the back end does not know the operand again. */
static void emit_fresh_access(Emitter *emitter, Node *address, int64_t bytes, bool is_store)
{
	emit_value(emitter, address);
	emit_fetch(emitter, address->size);
	emit_number(emitter, is_store ? EM_STI : EM_LOI, bytes);
}

void emit_load(Emitter *emitter, Node *load)
{
	if (note_load(&emitter->recollection, emitter->procedure, load->kids[0]))
		emit_fresh_access(emitter, load->kids[0], load->value, false);
	else
		emit_access(emitter, load->kids[0], load->value, false);
	if (may_be_uncut(emitter, load)) {
		emit_barrier(emitter);
		emit_number(emitter, EM_LOC, (int64_t)unsigned_max((int)load->value));
		emit_number(emitter, EM_AND, emitter->word);
	}
}

/* The back end does not load what it has just stored. An empty pop becomes no code. */
static void part_from_store(Emitter *emitter)
{
	Opcode last = LAST(*emitter->out).opcode;
	if (last == EM_STE || last == EM_STL || last == EM_SIL)
		emit_number(emitter, EM_ASP, 0);
}

/* Where the mark cannot be written, a barrier keeps em_opt2 from fusing the load with the access before it. */
void emit_volatile_load(Emitter *emitter, Node *load)
{
	if (omits_volatile_marks(emitter)) {
		part_from_store(emitter);
		emit_value(emitter, load);
	} else if (can_translate(emitter->machine, EM_NOP, emitter->word)) {
		emit_value(emitter, load);
		emit(emitter, EM_NOP);
	} else if (load->op == OP_LOAD && load->kids[0]->size == emitter->word) {
		emit_value(emitter, load->kids[0]);
		emit_barrier(emitter);
		emit_number(emitter, EM_LOI, load->value);
	} else {
		emit_value(emitter, load);
	}
}

static bool is_better_addressed_first(const Emitter *emitter, const Node *address, const Node *value)
{
	if (value->op == OP_CONSTANT && address->op == OP_OFFSET && value->size == address->size &&
	    prefers(emitter, IDIOM_CONSTANTS_LAST))
		return true;
	return !is_symbol(address) && address->op != OP_ELEMENT && is_better_second_first(emitter, value, address);
}

void emit_store(Emitter *emitter, const Statement *store)
{
	Node *address = store->operands[0];
	Node *value = store->operands[1];
	bool is_held = may_be_held(&emitter->recollection, emitter->procedure, address);
	if (prefers(emitter, IDIOM_REGISTER_PAIRS) && value->op == OP_EXTEND && value->value >= store->number &&
	    value->kids[0]->size == value->size)
		value = value->kids[0];
	if (holds_stacked_result(emitter->stacked, address)) {
		emit_pair(emitter, value, address);
		if (is_held)
			emit_fetch(emitter, address->size);
		if (spoils_test(emitter, store)) {
			emit_number(emitter, EM_EXG, emitter->word);
			emit_low_bytes(emitter, store->number);
			emit_number(emitter, EM_EXG, emitter->word);
		}
		emit_number(emitter, EM_STI, store->number);
		return;
	}
	if (is_better_addressed_first(emitter, address, value)) {
		emit_pair(emitter, address, value);
		emit_number(emitter, EM_EXG, value->size);
		emit_number(emitter, EM_STI, store->number);
		return;
	}
	if (!emit_memory_update(emitter, store))
		emit_bits(emitter, value, unsigned_max((int)smaller(store->number, sizeof(uint64_t))));
	free_address_register(emitter, value, address, true);
	protect_stored_value(emitter, store);
	emitter->values_beneath++;
	if (is_held)
		emit_fresh_access(emitter, address, store->number, true);
	else
		emit_access(emitter, address, store->number, true);
	emitter->values_beneath--;
}

/* Whether `bytes` is the size in the element's own descriptor, so that lar and sar do the whole job. */
static bool is_own_size(const Emitter *emitter, const Node *address, const Node *bytes)
{
	int64_t distance = 0;
	return address->op == OP_ELEMENT && bytes->op == OP_LOAD && bytes->value == address->kids[1]->size &&
	       !tree_may_trap(emitter->procedure, bytes) &&
	       constant_difference(emitter->procedure, bytes->kids[0], address->kids[2], &distance) &&
	       distance == ELEMENT_SIZE_WORD * bytes->value;
}

static void emit_sized_access(Emitter *emitter, Node *address, Node *bytes, bool is_store)
{
	if (is_own_size(emitter, address, bytes)) {
		emit_element(emitter, address, is_store ? EM_SAR : EM_LAR);
	} else {
		emit_value(emitter, address);
		emit_above(emitter, bytes, 1);
		emit_number(emitter, is_store ? EM_STS : EM_LOS, bytes->size);
	}
}

void emit_sized_load(Emitter *emitter, Node *load)
{
	emit_sized_access(emitter, load->kids[0], load->kids[1], false);
}

void emit_sized_store(Emitter *emitter, const Statement *store)
{
	emit_value(emitter, store->operands[1]);
	emit_sized_access(emitter, store->operands[0], store->operands[2], true);
}

void emit_sized_move(Emitter *emitter, const Statement *move)
{
	emit_sized_access(emitter, move->operands[1], move->operands[2], false);
	emit_sized_access(emitter, move->operands[0], move->operands[2], true);
}
