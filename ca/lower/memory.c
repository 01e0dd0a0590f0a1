/* Loads, stores and addresses, each in the shortest instruction that EM has for it. */
#include "ca/lower/emitter.h"
#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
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

static void emit_global(Emitter *emitter, Opcode opcode, const Node *address, int64_t offset)
{
	emit_data(emitter, opcode, address->id, as_signed((uint64_t)(address->value + offset), address->size));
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

static void emit_symbol(Emitter *emitter, const Node *address, int64_t offset)
{
	if (address->op == OP_GLOBAL)
		emit_global(emitter, EM_LAE, address, offset);
	else
		emit_local_address(emitter, address, offset);
}

static void emit_displaced(Emitter *emitter, Node *tree, int beneath, int64_t displacement)
{
	emit_above(emitter, tree, beneath);
	emit_number(emitter, EM_ADP, displacement);
}

/* The displacement goes on an operand that is fetched or computed anyway, rather than on a register, and is taken
 * off again at the end. */
static bool emit_displaced_index(Emitter *emitter, Node *address, int64_t displacement)
{
	Node *base = address->kids[0];
	Node *index = address->kids[1];
	if (!prefers(emitter, IDIOM_DISPLACED_INDEX) || is_index_scale(emitter->machine, index) ||
	    holds_stacked(emitter, address))
		return false;
	if (base->op == OP_GLOBAL && is_computed(emitter, index)) {
		emit_value(emitter, base);
		emit_displaced(emitter, index, 1, displacement);
	} else if (!is_bare_address(base) && is_in_register(emitter, index, CLASS_GENERAL)) {
		emit_displaced(emitter, base, 0, displacement);
		emit_above(emitter, index, 1);
	} else if (is_in_register(emitter, base, CLASS_GENERAL)) {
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
 * spare. */
static bool emit_displaced_base(Emitter *emitter, Node *address, int64_t displacement)
{
	Node *index = address->kids[1];
	if (!prefers(emitter, IDIOM_DISPLACED_INDEX) || !is_in_register(emitter, address->kids[0], CLASS_GENERAL) ||
	    !is_index_scale(emitter->machine, index) || holds_stacked(emitter, index) ||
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
	const Line *load = last_line(emitter);
	return !emitter->machine->has_post_increment && is_in_register(emitter, pointer, CLASS_GENERAL) &&
	       is_line(load - 1, EM_STL, number_of(load)) && is_line(load - 2, EM_ADP, -offset);
}

/* Pushes base + index, and returns the part of `offset` that is still to be added. */
static int64_t emit_indexed(Emitter *emitter, Node *address, int64_t offset)
{
	Node *base = address->kids[0], *index = address->kids[1];
	if (offset && emit_displaced_base(emitter, address, offset))
		return 0;
	if (emit_displaced_index(emitter, address, emitter->word))
		return offset - emitter->word;
	if (is_bare_address(base) && prefers(emitter, IDIOM_CONSTANTS_LAST) && index->size == address->size) {
		emit_value(emitter, index);
		emit_symbol(emitter, base, offset);
		emit_number(emitter, EM_ADU, address->size);
		return 0;
	}
	if (is_better_second_first(emitter, base, index)) {
		emit_pair(emitter, index, base);
		emit_number(emitter, EM_ADU, address->size);
		return offset;
	}
	/* A machine that checks overflow also minds a pointer that strays from its object on the way. */
	if (is_bare_address(base) && !checks_overflow(emitter) && !holds_stacked(emitter, index)) {
		emit_symbol(emitter, base, offset);
		emit_above(emitter, index, 1);
		offset = 0;
	} else {
		emit_pair(emitter, base, index);
	}
	emit_number(emitter, EM_ADS, index->size);
	return offset;
}

/* Pushes all of an address but the constant that is added last, and returns that. */
static int64_t emit_base(Emitter *emitter, Node *address)
{
	int64_t offset = 0;
	for (; has_constant(address, OP_OFFSET); address = address->kids[0])
		offset = as_signed((uint64_t)offset + (uint64_t)constant_of(address), address->size);
	if (address->op == OP_OFFSET)
		return emit_indexed(emitter, address, offset);
	if (is_bare_address(address)) {
		emit_symbol(emitter, address, offset);
		return 0;
	}
	emit_value(emitter, address);
	if (would_keep_old_pointer(emitter, address, offset))
		emit_barrier(emitter);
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
		note_assignment(emitter, variable);
	if (is_store && !accessed->score)
		keep_shift_in_register(emitter);
	emit_frame_access(emitter, emitter->frame.slots[variable].offset, accessed->size, is_store);
}

void emit_element(Emitter *emitter, Node *element, Opcode opcode)
{
	emit_in_turn(emitter, element->kids, element->kid_count);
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
		emit_global(emitter, global, address, 0);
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
	if (note_load(emitter, load->kids[0]))
		emit_fresh_access(emitter, load->kids[0], load->value, false);
	else
		emit_access(emitter, load->kids[0], load->value, false);
	if (may_be_uncut(emitter, load)) {
		emit_barrier(emitter);
		emit_mask(emitter, load->value);
	}
}

/* The back end does not load what it has just stored. An empty pop becomes no code. */
static void part_from_store(Emitter *emitter)
{
	Opcode last = last_line(emitter)->opcode;
	if (last == EM_STE || last == EM_STL || last == EM_SIL)
		emit_number(emitter, EM_ASP, 0);
}

/* Where the mark cannot be written, a barrier keeps em_opt2 from fusing the load with the access before it. */
void emit_volatile_load(Emitter *emitter, Node *load)
{
	if (omits_volatile_marks(emitter)) {
		part_from_store(emitter);
		emit_value(emitter, load);
	} else if (has_nop(emitter)) {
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
	return !is_bare_address(address) && address->op != OP_ELEMENT &&
	       is_better_second_first(emitter, value, address);
}

void emit_store(Emitter *emitter, const Statement *store)
{
	Node *address = store->operands[0];
	Node *value = store->operands[1];
	bool is_held = may_be_held(emitter, address);
	if (prefers(emitter, IDIOM_REGISTER_PAIRS) && value->op == OP_EXTEND && value->value >= store->number &&
	    value->kids[0]->size == value->size)
		value = value->kids[0];
	if (holds_stacked(emitter, address)) {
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

void emit_sized_access(Emitter *emitter, Node *address, Node *bytes, bool is_store)
{
	if (is_own_size(emitter, address, bytes)) {
		emit_element(emitter, address, is_store ? EM_SAR : EM_LAR);
	} else {
		emit_value(emitter, address);
		emit_above(emitter, bytes, 1);
		emit_number(emitter, is_store ? EM_STS : EM_LOS, bytes->size);
	}
}
