/* Bytes, on a machine that widens a byte before it does anything with it but store it or compare it with a constant.
 * Where the ranges show that the low byte decides a test for equality, only that is compared. A variable that holds
 * no more than a byte, or of which no more is read, may then be one byte in its cell. */
#include "ra/homes.h"
#include "share/pass/analyses.h"
#include "share/values/implication.h"

typedef struct Narrower {
	Procedure *procedure;
	const Context *context;
	Ranges *ranges;
	const Statement *statement;
} Narrower;

static bool is_within(Range range, int64_t low, int64_t high)
{
	return range.low >= low && range.high <= high;
}

static bool is_cut_to_byte(const Node *tree)
{
	return (tree->op == OP_LOAD || (tree->op == OP_EXTEND && tree->domain == DOMAIN_UNSIGNED)) && tree->value == 1;
}

static bool is_sign_extended_byte(const Node *tree)
{
	return tree->op == OP_EXTEND && tree->value == 1 && tree->domain == DOMAIN_SIGNED;
}

static Node *low_byte_of(Procedure *procedure, Node *tree)
{
	if (tree->op == OP_CONSTANT)
		return new_word(procedure, tree->value & UINT8_MAX);
	if (is_sign_extended_byte(tree))
		tree = tree->kids[0];
	return is_cut_to_byte(tree) ? tree : new_extension(procedure, DOMAIN_UNSIGNED, word_size(procedure), tree, 1);
}

/* Two values that are less than 256 apart are equal if their low bytes are. */
static bool do_low_bytes_decide(const Narrower *narrower, const Node *left, const Node *right)
{
	Range a = range_before(narrower->ranges, left, narrower->statement);
	Range b = range_before(narrower->ranges, right, narrower->statement);
	return a.high - b.low <= UINT8_MAX && b.high - a.low <= UINT8_MAX;
}

static bool is_masked_to_byte(const Node *tree)
{
	return has_constant(tree, OP_AND) && constant_of(tree) >= 0 && constant_of(tree) <= UINT8_MAX;
}

static void narrow_equality(const Narrower *narrower, Node *test)
{
	Node *left = test->kids[0], *right = test->kids[1];
	bool gains = right->op == OP_CONSTANT ? !is_cut_to_byte(left) && !is_masked_to_byte(left)
	                                      : is_sign_extended_byte(left) || is_sign_extended_byte(right);
	/* BO is still to make branches of `a < b & c < d`. */
	if (!gains || is_truth_value(left) || left->size != word_size(narrower->procedure) ||
	    !do_low_bytes_decide(narrower, left, right) ||
	    !rewrite(narrower->context, narrower->procedure, narrower->statement, "test narrowed to a byte", NULL))
		return;
	test->kids[0] = low_byte_of(narrower->procedure, left);
	test->kids[1] = low_byte_of(narrower->procedure, right);
}

static void narrow_branch(const Narrower *narrower, Statement *branch)
{
	Procedure *procedure = narrower->procedure;
	Node *condition = branch->operands[0];
	if (is_equality(condition->op)) {
		narrow_equality(narrower, condition);
	} else if (!is_comparison(condition->op) && condition->op != OP_UNDEFINED) {
		Node *test = new_binary(procedure, OP_NOT_EQUAL, DOMAIN_UNSIGNED, condition->size, condition,
		                        new_word(procedure, 0));
		narrow_equality(narrower, test);
		branch->operands[0] = test->kids[0];
	}
}

/* What each variable's assignments and reads say of its width. */
typedef struct ByteUse {
	bool exceeds_unsigned;
	bool exceeds_signed;
	Sites byte_writes; /* of a value that is a byte until it is widened */
	Sites word_writes;
	Sites word_reads;
} ByteUse;

static void note_word_reads(ByteUse *uses, const Node *tree, Sites site)
{
	if (tree->op == OP_VARIABLE)
		add_sites(&uses[tree->id].word_reads, site);
	if (tree->op == OP_EXTEND && tree->value == 1 && tree->kids[0]->op == OP_VARIABLE)
		return;
	for (int k = 0; k < tree->kid_count; k++)
		note_word_reads(uses, tree->kids[k], site);
}

static void note_statement(const Narrower *narrower, ByteUse *uses, const Statement *statement, Sites site)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (!stores_byte_of_variable(statement) || i == 0)
			note_word_reads(uses, statement->operands[i], site);
	if (statement->variable == NONE || is_undefining(statement))
		return;
	ByteUse *use = &uses[statement->variable];
	Range range = range_of_version(narrower->ranges, statement->version);
	use->exceeds_unsigned |= !is_within(range, 0, UINT8_MAX);
	use->exceeds_signed |= !is_within(range, INT8_MIN, INT8_MAX);
	const Node *value = statement->kind == ST_ASSIGN ? statement->operands[0] : NULL;
	bool is_byte = value && (is_cut_to_byte(value) || is_sign_extended_byte(value) || is_masked_to_byte(value));
	if (!value || value->op != OP_CONSTANT)
		add_sites(is_byte ? &use->byte_writes : &use->word_writes, site);
}

/* The byte is widened where it is read, not where it is written. */
static Width choose_width(const Procedure *procedure, const Variable *variable, const ByteUse *use)
{
	const Machine *machine = machine_of(procedure);
	if (variable->size != word_size(procedure) || variable->parameter != NONE ||
	    (use->word_reads.count && use->exceeds_unsigned && use->exceeds_signed) ||
	    weigh_key(machine, use->byte_writes, COST_EXTEND) <=
	            weigh_key(machine, use->word_reads, COST_EXTEND) + weigh_key(machine, use->word_writes, COST_MOVE))
		return WIDTH_WHOLE;
	return use->exceeds_unsigned ? WIDTH_SIGNED_BYTE : WIDTH_UNSIGNED_BYTE;
}

Width *find_bytes(Procedure *procedure, const Context *context)
{
	Width *widths = NEW_ARRAY(context->scratch, Width, procedure->variables.count);
	if (!context->machine->idioms[IDIOM_REGISTER_PAIRS] || !context->machine->has_low_byte_first)
		return widths;
	Analyses *analyses = open_analyses(procedure, context);
	report_change(analyses, CHANGED_FLOW);
	Narrower narrower = {procedure, context, get_ranges(analyses), NULL};
	ByteUse *uses = NEW_ARRAY(context->scratch, ByteUse, procedure->variables.count);
	FOR_EACH (Block *, block, procedure->blocks) {
		narrower.statement = block->last;
		if (block->last->kind == ST_BRANCH)
			narrow_branch(&narrower, block->last);
		Sites site = site_in(procedure, block);
		FOR_EACH_STATEMENT (statement, block)
			note_statement(&narrower, uses, statement, site);
	}
	report_change(analyses, CHANGED_FLOW);
	for (int v = 0; v < procedure->variables.count; v++)
		widths[v] = choose_width(procedure, &procedure->variables.items[v], &uses[v]);
	return widths;
}
