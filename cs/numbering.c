/* Dominator-based value numbering. It follows the dominator tree, so that every operand has its value before it is
 * used. A variable has the value of the tree that was assigned to it; a phi has a new one, unless all the ways into it
 * agree. */
#include "cs/numbering.h"

#include "share/alias/legality.h"

enum { MAX_HOLDERS_TRIED = 4, MAX_VALUE_WORDS = 4, RANGE_DESCRIPTOR_WORDS = 2 };

/* The oldest that will do, as the others are likely to be its copies. */
static int find_holder(const Numbering *numbering, int newest, const Statement *statement)
{
	int found = NONE;
	for (int version = newest, tried = 0; version != NONE && tried < MAX_HOLDERS_TRIED; tried++) {
		if (version_before(numbering->ssa, numbering->ssa->all.items[version].variable, statement) == version)
			found = version;
		version = numbering->earlier_holder[version];
	}
	return found;
}

static inline void add_instance(Numbering *numbering, Instance instance)
{
	Value *value = value_at(&numbering->values, instance.value);
	/* In x + 0, say, one instance would lie within another of the same value. The inner one will do for both. */
	if (value->last_instance >= instance.first_part ||
	    value->key.size > MAX_VALUE_WORDS * word_size(numbering->procedure))
		return;
	int index = numbering->instances.count;
	instance.next = NONE;
	instance.holder = find_holder(numbering, value->newest_holder, instance.statement);
	PUSH(numbering->context->facts, numbering->instances, instance);
	if (value->last_instance == NONE)
		value->first_instance = index;
	else
		numbering->instances.items[value->last_instance].next = index;
	value->last_instance = index;
}

static int value_of_descriptor(Numbering *numbering, const Node *tree, int address, int words,
                               const Statement *statement)
{
	int version = memory_before(numbering->memory, statement);
	return value_in_memory(numbering->memory, version, tree, address, words * word_size(numbering->procedure));
}

static inline int value_of_node(Numbering *numbering, const Node *node, int *kids, const Statement *statement)
{
	Memory *memory = numbering->memory;
	switch (node->op) {
	case OP_VARIABLE:
		return numbering->values.of_version[node->version];
	case OP_LOAD:
		return value_in_memory(memory, memory_before(memory, statement), node->kids[0], kids[0], node->value);
	case OP_ELEMENT:
		kids[2] = value_of_descriptor(numbering, node->kids[2], kids[2], ARRAY_DESCRIPTOR_WORDS, statement);
		return value_of_operator(&numbering->values, node, kids);
	case OP_UNDEFINED:
	case OP_SIZED_LOAD:
		return unknown_value(&numbering->values, node->size, statement->block);
	default:
		return value_of_operator(&numbering->values, node, kids);
	}
}

int value_before(Numbering *numbering, const Node *tree, const Statement *statement)
{
	int kids[MAX_KIDS] = {0};
	for (int i = 0; i < tree->kid_count; i++)
		kids[i] = value_before(numbering, tree->kids[i], statement);
	return value_of_node(numbering, tree, kids, statement);
}

static int number_tree(Numbering *numbering, Node **place, Statement *statement)
{
	Node *node = *place;
	if (node->op == OP_VARIABLE)
		return numbering->values.of_version[node->version];
	int first_part = numbering->instances.count;
	int kids[MAX_KIDS] = {0};
	for (int i = 0; i < node->kid_count; i++)
		kids[i] = number_tree(numbering, &node->kids[i], statement);
	int value = value_of_node(numbering, node, kids, statement);
	if (node->kid_count && !stays_with_its_test(numbering->procedure, node))
		add_instance(numbering, (Instance){INSTANCE_TREE, value, statement, place, .first_part = first_part});
	return value;
}

/* A store offers its value to the loads that follow, even if that is a bare variable. */
static void number_store(Numbering *numbering, Statement *store)
{
	int address = number_tree(numbering, &store->operands[0], store);
	Instance offer = {.statement = store, .place = &store->operands[1], .first_part = numbering->instances.count};
	int value = number_tree(numbering, offer.place, store);
	const Node *tree = *offer.place;
	if (store->number == tree->size)
		offer.value = value;
	else if (tree->size == word_size(numbering->procedure))
		offer.value = value_of_low_bytes(&numbering->values, value, (int)store->number);
	note_store(numbering->memory, store, address, offer.value);

	offer.kind = offer.value == value ? INSTANCE_TREE : INSTANCE_LOW_BYTES;
	if (offer.value && !is_fixed(tree) && (offer.kind == INSTANCE_LOW_BYTES || tree->op == OP_VARIABLE))
		add_instance(numbering, offer);
}

/* If such a call comes back once, it comes back again with the same result. */
static bool is_repeatable_call(const Numbering *numbering, const Statement *call)
{
	const Effects *effects = numbering->context->effects;
	const Summary *summary = call_summary(effects, call);
	if (call->kept_region != NONE || summary->calls_unknown || summary->is_observable || summary->sets_line ||
	    touches_memory(summary, MODE_WRITE) || (summary->may_trap && effects->has_handlers))
		return false;
	return !summary->reads_line || !touches_memory(summary, MODE_READ);
}

static bool is_repeatable(const Numbering *numbering, const Statement *statement)
{
	switch (statement->kind) {
	case ST_CALL:
		return is_repeatable_call(numbering, statement);
	case ST_CHECK:
	case ST_RANGE_CHECK:
		return is_fatal_check(numbering->context->effects, statement);
	default:
		return statement->kind == ST_PROBE || statement->kind == ST_EVALUATE;
	}
}

static int number_repeatable(Numbering *numbering, Statement *statement)
{
	Instance instance = {.statement = statement, .first_part = numbering->instances.count};
	Key key = {.form = FORM_STATEMENT, .variant = statement->kind, .id = FIRST_MEMORY};
	for (int i = 0; i < statement->operand_count; i++) {
		int operand = number_tree(numbering, &statement->operands[i], statement);
		if (statement->kind == ST_RANGE_CHECK && i == 1)
			operand = value_of_descriptor(numbering, statement->operands[i], operand,
			                              RANGE_DESCRIPTOR_WORDS, statement);
		key.kids[0] =
		        value_of_key(&numbering->values, &(Key){.form = FORM_LIST, .kids = {key.kids[0], operand}}, 0);
	}
	if (statement->kind == ST_CALL &&
	    touches_memory(call_summary(numbering->context->effects, statement), MODE_READ))
		key.id = memory_read_by(numbering->memory, statement);
	if (statement->variable != NONE)
		key.size = numbering->procedure->variables.items[statement->variable].size;

	instance.kind = statement->variable == NONE ? INSTANCE_CHECK : INSTANCE_CALL;
	instance.value = value_of_key(&numbering->values, &key, memory_birth(numbering->memory, key.id));
	add_instance(numbering, instance);
	return instance.value;
}

/* Returns the value that the statement gives its variable, if that is known. */
static int number_statement(Numbering *numbering, Statement *statement)
{
	if (is_unsteady(numbering->memory, statement))
		return NO_VALUE;
	if (statement->kind == ST_ASSIGN)
		return number_tree(numbering, &statement->operands[0], statement);
	if (is_repeatable(numbering, statement))
		return number_repeatable(numbering, statement);
	if (statement->kind == ST_STORE)
		number_store(numbering, statement);
	else
		for (int i = 0; i < statement->operand_count; i++)
			number_tree(numbering, &statement->operands[i], statement);
	return NO_VALUE;
}

static int value_agreed_at(const Numbering *numbering, const Version *phi)
{
	const int *of_version = numbering->values.of_version;
	int value = of_version[phi->incoming[0]];
	for (int p = 0; p < phi->block->predecessors.count; p++)
		if (of_version[phi->incoming[p]] != value)
			return NO_VALUE;
	return value_at(&numbering->values, value)->birth < phi->block->order ? value : NO_VALUE;
}

static void define_version(Numbering *numbering, int number, int value)
{
	const Version *version = &numbering->ssa->all.items[number];
	Values *values = &numbering->values;
	if (!value)
		value = unknown_value(values, numbering->procedure->variables.items[version->variable].size,
		                      version->block);
	values->of_version[number] = value;
	numbering->earlier_holder[number] = value_at(values, value)->newest_holder;
	value_at(values, value)->newest_holder = number;
}

static void number_block(Numbering *numbering, Block *block)
{
	FOR_EACH (int, phi, numbering->ssa->phis_at[block->index])
		define_version(numbering, phi, value_agreed_at(numbering, &numbering->ssa->all.items[phi]));
	FOR_EACH_STATEMENT (statement, block) {
		int value = number_statement(numbering, statement);
		if (statement->variable != NONE)
			define_version(numbering, statement->version, value);
	}
}

void number_values(Numbering *numbering, Procedure *procedure)
{
	const Context *context = numbering->context;
	Analyses *analyses = open_analyses(procedure, context);
	numbering->procedure = procedure;
	numbering->flow = get_flow(analyses);
	numbering->aliases = get_aliases(analyses);
	numbering->ssa = get_ssa(analyses);
	restart_values(&numbering->values, procedure, numbering->ssa, context);
	numbering->memory = build_memory(&numbering->values, analyses);
	numbering->pricer = new_pricer(procedure, numbering->flow, context->scratch);
	numbering->earlier_holder = NEW_ARRAY(context->scratch, int, numbering->ssa->all.count);
	numbering->instances.count = 0;

	for (int variable = 0; variable < procedure->variables.count; variable++)
		define_version(numbering, variable, NO_VALUE);
	for (int i = 0; i < numbering->flow->order.count; i++)
		number_block(numbering, numbering->flow->preorder[i]);
}
