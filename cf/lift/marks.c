/* C's front end marks a volatile access with a nop after it, but only most of them. So a mark counts for all that is
 * like its access: everywhere for the same object, or for what the same global pointer leads to; within the procedure
 * for all its frame memory, or for all that its other pointers lead to. A constant address is always volatile. */
#include "cf/lift/lifter.h"

/* How far back from a mark a procedure that is not lifted may have named the object. */
enum { MARK_DISTANCE = 8 };

/* What an address starts from, seen through temporaries. */
static const Node *base_of(const Lifter *lifter, const Node *address)
{
	while (address->op == OP_OFFSET || address->op == OP_ELEMENT)
		address = address->kids[0];
	if (address->op == OP_VARIABLE && address->id < lifter->origins.count && lifter->origins.items[address->id])
		return lifter->origins.items[address->id];
	return address;
}

void note_temporary(Lifter *lifter, int variable, const Node *value)
{
	if (value->size != lifter->pointer)
		return;
	while (lifter->origins.count <= variable)
		PUSH(lifter->scratch, lifter->origins, NULL);
	lifter->origins.items[variable] = base_of(lifter, value);
}

static int leader_of(const Lifter *lifter, const Node *address)
{
	return lifter->procedure->program->objects.items[address->id].leader;
}

/* The object that a pointer was loaded from, or NONE. */
static int holder_of(const Lifter *lifter, const Node *pointer)
{
	const Node *base = pointer->op == OP_LOAD ? base_of(lifter, pointer->kids[0]) : NULL;
	return base && base->op == OP_GLOBAL ? leader_of(lifter, base) : NONE;
}

static bool is_volatile(const Lifter *lifter, const Node *address)
{
	const Procedure *procedure = lifter->procedure;
	const Node *base = base_of(lifter, address);
	if (base->op == OP_CONSTANT)
		return base == address || base->value != 0;
	if (!lifter->survey->marks.is_any)
		return false;
	if (base->op == OP_GLOBAL)
		return procedure->program->objects.items[leader_of(lifter, base)].is_volatile;
	if (base->op == OP_LOCAL)
		return bitset_has(lifter->survey->marks.frames, procedure->index);
	int holder = holder_of(lifter, base);
	if (holder != NONE)
		return bitset_has(lifter->survey->marks.pointer_holders, holder);
	return bitset_has(lifter->survey->marks.pointer_users, procedure->index);
}

bool note_access(Lifter *lifter, Node *address, Node *other_address)
{
	lifter->accessed[0] = address;
	lifter->accessed[1] = other_address;
	return is_volatile(lifter, address) || (other_address && is_volatile(lifter, other_address));
}

static void mark_object(Program *program, int object)
{
	program->objects.items[object].is_volatile = true;
	program->objects.items[program->objects.items[object].leader].is_volatile = true;
}

static void mark(Lifter *lifter, const Node *address)
{
	Procedure *procedure = lifter->procedure;
	const Node *base = base_of(lifter, address);
	int holder = holder_of(lifter, base);
	if (base->op == OP_GLOBAL)
		mark_object(procedure->program, base->id);
	else if (base->op == OP_LOCAL)
		bitset_add(lifter->survey->marks.frames, procedure->index);
	else if (holder != NONE)
		bitset_add(lifter->survey->marks.pointer_holders, holder);
	else if (base->op != OP_CONSTANT || base->value == 0)
		bitset_add(lifter->survey->marks.pointer_users, procedure->index);
}

void mark_last_access(Lifter *lifter)
{
	for (int i = 0; i < LENGTH(lifter->accessed); i++)
		if (lifter->accessed[i])
			mark(lifter, lifter->accessed[i]);
}

void mark_objects_before_marks(const Procedure *procedure)
{
	int object = NONE;
	int named_at = 0;
	for (int i = 0; i < procedure->lines.count; i++) {
		if (names_object(&procedure->lines.items[i])) {
			object = procedure->lines.items[i].arguments[0].symbol;
			named_at = i;
		}
		if (opcode_at(procedure, i) == EM_NOP && object != NONE && i - named_at <= MARK_DISTANCE)
			mark_object(procedure->program, object);
	}
}
