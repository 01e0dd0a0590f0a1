/* The addresses that a tree may yield. They pass through offsets, loads, and the cutting and joining of values.
 * Arithmetic exposes its operands, and yields the outside. */
#include "share/alias/pointer_model.h"
#include "share/alias/points_to.h"
#include "share/ir/data.h"

enum { ELEMENT_SIZE_WORD = 2, LARGEST_STEP = 1 << 14, LARGEST_SHIFT = 14 };

static Offsets multiples_of(int64_t step)
{
	return step && magnitude(step) <= LARGEST_STEP ? (Offsets){0, (int32_t)magnitude(step)} : ANY_OFFSET;
}

static Offsets offsets_of_index(const PointerFlow *flow, const Node *index)
{
	if (index->op == OP_CONSTANT)
		return exact_offset(flow, index->value);
	if (index->op == OP_ADD)
		return add_offsets(flow, offsets_of_index(flow, index->kids[0]),
		                   offsets_of_index(flow, index->kids[1]));
	if (index->kid_count != 2 || index->kids[1]->op != OP_CONSTANT)
		return ANY_OFFSET;
	int64_t constant = index->kids[1]->value;
	if (index->op == OP_SHIFT_LEFT && constant >= 0 && constant <= LARGEST_SHIFT)
		return multiples_of(INT64_C(1) << constant);
	return index->op == OP_MULTIPLY ? multiples_of(constant) : ANY_OFFSET;
}

static Offsets offsets_of_element(const LocalFlow *local, const Node *element)
{
	int64_t words[ARRAY_DESCRIPTOR_WORDS];
	if (read_descriptor(local->procedure, element->kids[2], words, ARRAY_DESCRIPTOR_WORDS))
		return multiples_of(words[ELEMENT_SIZE_WORD]);
	if (local->is_solving) {
		Address descriptor = evaluate_address(local, element->kids[2]);
		load_from(local, &descriptor, descriptor_bytes(element));
	}
	return ANY_OFFSET;
}

/* A link reaches the locals, which lie below it. Only code that is written by hand goes upwards from one. */
static void note_step_from_link(const LocalFlow *local, const Value *pointer, Offsets step)
{
	if (!local->is_solving || step.stride || step.start <= 0 || pointer->offsets.stride ||
	    pointer->offsets.start < 0)
		return;
	FOR_EACH_PLACE (place, pointer)
		if (local->flow->places[place].is_link && !*local->procedure->source_file) {
			Value link = only_place(place);
			expose_value(local->flow, &link);
		}
}

static Address step_along(const LocalFlow *local, const Node *step)
{
	Address address = evaluate_address(local, step->kids[0]);
	Offsets offsets =
	        step->op == OP_OFFSET ? offsets_of_index(local->flow, step->kids[1]) : offsets_of_element(local, step);
	consume(local, step->kids[1]);
	if (step->kids[0]->op == OP_CONSTANT)
		return (Address){NONE, only_place(PLACE_NUMBER)};
	note_step_from_link(local, &address.value, offsets);
	address.value.offsets = add_offsets(local->flow, address.value.offsets, offsets);
	return address;
}

static Address named(const LocalFlow *local, int memory, int64_t offset)
{
	Address address = start_of(memory);
	address.value.offsets = exact_offset(local->flow, offset);
	return address;
}

Address evaluate_address(const LocalFlow *local, const Node *tree)
{
	const PointerFlow *flow = local->flow;
	if (tree->op == OP_OFFSET || tree->op == OP_ELEMENT)
		return step_along(local, tree);
	if (tree->op == OP_GLOBAL && tree->id < flow->object_count)
		return named(local, flow->object_memories[tree->id],
		             flow->program->objects.items[tree->id].leader_offset + tree->value);
	if (tree->op == OP_LOCAL && tree->id < local->body->region_count)
		return named(local, local->body->first_region + tree->id, tree->value);
	if (tree->op == OP_GLOBAL || tree->op == OP_LOCAL)
		return (Address){NONE, only_place(PLACE_ANYWHERE)};
	return (Address){NONE, evaluate_pointer(local, tree)};
}

/* Where a frame has become static, its link is a plain address, and the parameters start just there. */
static Value parameters_behind(const LocalFlow *local, const Node *tree)
{
	Value link = evaluate_pointer(local, tree), parameters = link;
	FOR_EACH_PLACE (place, &link)
		if (local->flow->places[place].is_link)
			parameters.places[place / 64] &= ~(UINT64_C(1) << place % 64);
	FOR_EACH_PLACE (place, &link)
		if (local->flow->places[place].is_link) {
			Value start = value_of(local, start_of(local->flow->places[place].memory - 1));
			join_value(local->flow, &parameters, &start);
		}
	return parameters;
}

/* NONE unless the address surely leads into one memory. */
static int sole_memory(const PointerFlow *flow, const Address *address)
{
	int memory = address->memory;
	FOR_EACH_PLACE (place, &address->value) {
		if (memory != NONE && memory != flow->places[place].memory)
			return NONE;
		memory = flow->places[place].memory;
	}
	return is_vague(&address->value) ? NONE : memory;
}

static bool share_one_memory(const PointerFlow *flow, const Address *a, const Address *b)
{
	return sole_memory(flow, a) != NONE && sole_memory(flow, a) == sole_memory(flow, b);
}

void expose_address(PointerFlow *flow, const Address *address)
{
	if (address->memory != NONE)
		expose_memory(flow, address->memory);
	expose_value(flow, &address->value);
}

/* The distance between two memories may carry a pointer from one to the other. */
static void consume_difference(const LocalFlow *local, const Node *difference)
{
	PointerFlow *flow = local->flow;
	Address left = evaluate_address(local, difference->kids[0]),
	        right = evaluate_address(local, difference->kids[1]);
	bool is_unsettled = (leads_nowhere(&left) || leads_nowhere(&right)) && !flow->follows_null;
	local->body->has_null |= is_unsettled;
	if (is_unsettled || share_one_memory(flow, &left, &right))
		return;
	expose_address(flow, &left);
	expose_address(flow, &right);
}

static void note_comparison(const LocalFlow *local, const Node *comparison)
{
	PointerFlow *flow = local->flow;
	Address left = evaluate_address(local, comparison->kids[0]),
	        right = evaluate_address(local, comparison->kids[1]);
	bool has_two = (left.memory != NONE || has_targets(&left.value)) &&
	               (right.memory != NONE || has_targets(&right.value));
	if (!has_two || share_one_memory(flow, &left, &right))
		return;
	FOR_EACH_MEMORY (at, flow, &left)
		memory_at(flow, at.memory)->has_identity = true;
	FOR_EACH_MEMORY (at, flow, &right)
		memory_at(flow, at.memory)->has_identity = true;
}

void inspect(const LocalFlow *local, const Node *tree)
{
	if (tree->kid_count && local->is_solving)
		evaluate_address(local, tree);
}

void consume(const LocalFlow *local, const Node *tree)
{
	if (tree->op == OP_CONSTANT || !local->is_solving)
		return;
	if (tree->op == OP_VARIABLE) {
		local->is_read[tree->id] = true;
		expose_value(local->flow, &local->variables[tree->id]);
	} else if (tree->op == OP_DIFFERENCE) {
		consume_difference(local, tree);
	} else if (is_comparison(tree->op) && local->flow->singled_out.words) {
		note_comparison(local, tree);
	} else if (is_computed(tree)) {
		for (int i = 0; i < tree->kid_count; i++)
			(is_comparison(tree->op) ? inspect : consume)(local, tree->kids[i]);
	} else {
		Address address = evaluate_address(local, tree);
		expose_address(local->flow, &address);
	}
}

static Value evaluate_load(const LocalFlow *local, const Node *load)
{
	Address address = evaluate_address(local, load->kids[0]);
	if (load->op == OP_SIZED_LOAD)
		consume(local, load->kids[1]);
	return load_from(local, &address, load->op == OP_LOAD ? load->value : NONE);
}

static Value evaluate_pair(const LocalFlow *local, const Node *pair)
{
	Value low = evaluate_pointer(local, pair->kids[0]), high = evaluate_pointer(local, pair->kids[1]);
	join_value(local->flow, &low, &high);
	return low;
}

Value evaluate_pointer(const LocalFlow *local, const Node *tree)
{
	switch (tree->op) {
	case OP_CONSTANT:
		return tree->value ? only_place(PLACE_NUMBER) : (Value){0};
	case OP_UNDEFINED:
		return (Value){0};
	case OP_VARIABLE:
		if (local->is_solving)
			local->is_read[tree->id] = true;
		return tree->id < local->variable_count ? local->variables[tree->id] : only_place(PLACE_ANYWHERE);
	case OP_GLOBAL:
	case OP_LOCAL:
	case OP_OFFSET:
	case OP_ELEMENT:
		return value_of(local, evaluate_address(local, tree));
	case OP_PROCEDURE:
		return procedure_value(local, tree->id);
	case OP_FRAME:
		return link_value(local);
	case OP_ARGUMENTS:
		return parameters_behind(local, tree->kids[0]);
	case OP_LOAD:
	case OP_SIZED_LOAD:
		return evaluate_load(local, tree);
	case OP_PAIR:
		return evaluate_pair(local, tree);
	case OP_EXTEND:
	case OP_TRUNCATE:
		return evaluate_pointer(local, tree->kids[0]);
	default:
		/* A rewrite may have put an address into arithmetic without exposing it. */
		consume(local, tree);
		return only_place(local->is_solving ? PLACE_OUTSIDE : PLACE_ANYWHERE);
	}
}

Value parameter_value(const LocalFlow *local, const Variable *variable)
{
	Value value = {0};
	read_memory(local, local->body->first_region + REGION_PARAMETERS,
	            exact_offset(local->flow, variable->parameter), variable->size, &value);
	return value;
}

/* The result's memory is exposed for the sake of unseen callers, who do not write to it. */
Value result_value(const LocalFlow *local, int callee)
{
	int index = result_memory(&local->flow->bodies[callee]);
	const Memory *memory = memory_at(local->flow, index);
	read_memory(local, index, ANY_OFFSET, 1, &(Value){0});
	return memory->fields.count ? memory->fields.items[0].content : (Value){0};
}
