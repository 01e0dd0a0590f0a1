/* Scalar replacement: frame memory that only plain loads and stores reach becomes variables. Accesses that overlap form
 * a cluster. If they are all alike it is one variable. If not, it is a small record, and is cut into fields wherever an
 * access starts or ends: copies of the whole are first split into copies of the fields, and a load of several fields
 * becomes a pair. Nothing that depends on the order of bytes is promoted. */
#include <inttypes.h>

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/transform/cleanup.h"
#include "share/transform/frame_accesses.h"
#include "share/transform/promotion.h"

enum { MOST_ROUNDS = 3, MOST_RECORD_WORDS = 8, LARGEST_SCALAR = 8 };

/* Field i lies from cuts[i] up to cuts[i + 1]. */
typedef struct Fields {
	int count;
	int64_t cuts[MOST_RECORD_WORDS + 1];
	int variables[MOST_RECORD_WORDS];
} Fields;

typedef struct Promotion {
	Procedure *procedure;
	const Context *context;
	Statements narrowed; /* those that have been given extensions, which may fold */
	bool has_split;
} Promotion;

static bool is_scalar(const FrameAccess *access)
{
	return access->high - access->low <= LARGEST_SCALAR && (access->load || access->statement->kind == ST_STORE);
}

static bool is_written(const Cluster *cluster)
{
	for (int i = 0; i < cluster->count; i++)
		if (cluster->accesses[i].mode == MODE_WRITE)
			return true;
	return false;
}

static bool is_uniform(const Cluster *cluster)
{
	for (int i = 0; i < cluster->count; i++) {
		const FrameAccess *access = &cluster->accesses[i];
		if (access->low != cluster->low || access->high != cluster->high || !is_scalar(access))
			return false;
	}
	return true;
}

static bool is_scalar_at(const Cluster *cluster, int64_t low, int64_t high)
{
	for (int i = 0; i < cluster->count; i++)
		if (cluster->accesses[i].low == low && cluster->accesses[i].high == high &&
		    is_scalar(&cluster->accesses[i]))
			return true;
	return false;
}

/* What is only ever copied is cut into words. */
static bool cut_into_fields(const Cluster *cluster, int word, Fields *fields)
{
	bool is_cut[MOST_RECORD_WORDS + 1] = {0};
	if (cluster->high - cluster->low > MOST_RECORD_WORDS * word)
		return false;
	for (int i = 0; i < cluster->count; i++) {
		const FrameAccess *access = &cluster->accesses[i];
		if (access->low % word || access->high % word)
			return false;
		is_cut[(access->low - cluster->low) / word] = is_cut[(access->high - cluster->low) / word] = true;
	}
	*fields = (Fields){.cuts = {cluster->low}};
	for (int64_t low = cluster->low, high; low < cluster->high; low = high) {
		for (high = low + word; !is_cut[(high - cluster->low) / word];)
			high += word;
		if (!is_scalar_at(cluster, low, high))
			high = low + word;
		fields->cuts[++fields->count] = high;
	}
	return true;
}

static int field_at(const Fields *fields, int64_t offset)
{
	int field = 0;
	while (fields->cuts[field] < offset)
		field++;
	return field;
}

/* Whether the value has a part from `offset`, of `size` bytes, whatever the order of bytes. */
static bool has_part(const Node *value, int64_t offset, int64_t size)
{
	if (size == value->size || value->op == OP_UNDEFINED || value->op == OP_LOAD || is_all_zeros(value))
		return true;
	if (value->op != OP_PAIR)
		return false;
	int64_t middle = value->kids[0]->size, end = offset + size;
	return (offset >= middle || has_part(value->kids[0], offset, smaller(end, middle) - offset)) &&
	       (end <= middle ||
	        has_part(value->kids[1], larger(offset, middle) - middle, end - larger(offset, middle)));
}

static Node *part_of(Procedure *procedure, const Node *value, int64_t offset, int size)
{
	if (size == value->size)
		return copy_tree(procedure, value);
	if (value->op == OP_UNDEFINED)
		return new_node(procedure, OP_UNDEFINED, size);
	if (value->op == OP_LOAD)
		return new_load(procedure, address_plus(procedure, value->kids[0], offset), size);
	if (is_all_zeros(value) && size <= 2 * word_size(procedure))
		return new_constant(procedure, 0, size);
	int middle = value->op == OP_PAIR ? value->kids[0]->size : (int)offset + word_size(procedure);
	if (offset >= middle)
		return part_of(procedure, value->kids[1], offset - middle, size);
	if (offset + size <= middle)
		return part_of(procedure, value->kids[0], offset, size);
	Node *low = part_of(procedure, value, offset, (int)(middle - offset));
	return new_pair(procedure, low, part_of(procedure, value, middle, size - low->size));
}

/* Whether the access is one side of a copy that covers several fields, or is a block move. */
static bool needs_splitting(const FrameAccess *access, const Fields *fields)
{
	const Statement *statement = access->statement;
	if (!access->load && statement->kind == ST_BLOCK_MOVE)
		return true;
	if (access->load && (statement->kind != ST_STORE || statement->operands[1] != access->load))
		return false;
	return fields->cuts[field_at(fields, access->low) + 1] != access->high;
}

static bool can_split(const Procedure *procedure, const FrameAccess *access, const Fields *fields)
{
	const Statement *copy = access->statement;
	if (copy->kind == ST_BLOCK_MOVE)
		return true;
	const Node *value = copy->operands[1];
	if (copy->number != value->size || (value->op != OP_LOAD && tree_may_trap(procedure, value)))
		return false;
	for (int i = field_at(fields, access->low); fields->cuts[i] < access->high; i++)
		if (!has_part(value, fields->cuts[i] - access->low, fields->cuts[i + 1] - fields->cuts[i]))
			return false;
	return true;
}

static void compute_once(Procedure *procedure, Node **address, Statement *before)
{
	if ((*address)->kid_count)
		move_to_temporary(procedure, address, before);
}

/* Reads every part before it writes any. */
static void split_copy(Procedure *procedure, const FrameAccess *access, const Fields *fields)
{
	Statement *copy = access->statement;
	Node *value = copy->operands[1];
	if (copy->kind == ST_BLOCK_MOVE) {
		compute_once(procedure, &copy->operands[1], copy);
		compute_once(procedure, &copy->operands[0], copy);
		value = new_load(procedure, copy->operands[1], (int)copy->number);
	} else if (value->op == OP_LOAD) {
		compute_once(procedure, &value->kids[0], copy);
	}

	int first = field_at(fields, access->low), end = field_at(fields, access->high), parts[MOST_RECORD_WORDS];
	for (int i = first; i < end; i++) {
		int size = (int)(fields->cuts[i + 1] - fields->cuts[i]);
		parts[i] = add_variable(procedure, size);
		Node *part = part_of(procedure, value, fields->cuts[i] - access->low, size);
		insert_before(copy, new_assignment(procedure, parts[i], part));
	}
	compute_once(procedure, &copy->operands[0], copy);
	for (int i = first; i < end; i++) {
		Node *address = address_plus(procedure, copy->operands[0], fields->cuts[i] - access->low);
		Node *part = new_use(procedure, parts[i]);
		insert_before(copy, new_store(procedure, address, part, part->size));
	}
	remove_statement(copy);
}

static void split_copies(Promotion *promotion, const Cluster *cluster, const Fields *fields)
{
	for (int i = 0; i < cluster->count; i++) {
		const FrameAccess *access = &cluster->accesses[i];
		if (!access->statement->block || !needs_splitting(access, fields) ||
		    !rewrite(promotion->context, promotion->procedure, access->statement, "record copied by fields",
		             NULL))
			continue;
		split_copy(promotion->procedure, access, fields);
		promotion->has_split = true;
	}
}

/* A narrow variable is kept extended in the way that most of its loads want. */
static Domain favoured_extension(const Cluster *cluster)
{
	int balance = 0;
	for (int i = 0; i < cluster->count; i++)
		if (cluster->accesses[i].load)
			balance += cluster->accesses[i].signed_extension ? 1 : -1;
	return balance > 0 ? DOMAIN_SIGNED : DOMAIN_UNSIGNED;
}

static void replace_load(Procedure *procedure, const FrameAccess *access, const Fields *fields, Domain domain)
{
	int field = field_at(fields, access->high) - 1;
	Node *value = new_use(procedure, fields->variables[field]);
	while (fields->cuts[field] > access->low)
		value = new_pair(procedure, new_use(procedure, fields->variables[--field]), value);
	if (domain == DOMAIN_UNSIGNED)
		*access->load = *value;
	else if (access->signed_extension)
		*access->signed_extension = *value;
	else
		*access->load = *as_stored(procedure, value, access->high - access->low, DOMAIN_UNSIGNED);
}

/* A narrow parameter is loaded on entry, since which bytes of its word it fills depends on the machine. */
static void load_on_entry(Procedure *procedure, const Cluster *cluster, int variable, Domain domain)
{
	int bytes = (int)(cluster->high - cluster->low);
	Node *load = new_load(procedure, new_address(procedure, OP_LOCAL, REGION_PARAMETERS, cluster->low), bytes);
	Node *value = domain == DOMAIN_SIGNED ? as_stored(procedure, load, bytes, domain) : load;
	insert_before(procedure->blocks.items[0]->first, new_assignment(procedure, variable, value));
}

static void promote_fields(Promotion *promotion, const Cluster *cluster, Fields *fields)
{
	Procedure *procedure = promotion->procedure;
	int word = word_size(procedure);
	bool is_narrow = cluster->high - cluster->low < word, is_parameter = cluster->region == REGION_PARAMETERS;
	Domain domain = is_narrow ? favoured_extension(cluster) : DOMAIN_UNSIGNED;
	for (int i = 0; i < fields->count; i++) {
		fields->variables[i] =
		        add_variable(procedure, (int)round_up(fields->cuts[i + 1] - fields->cuts[i], word));
		if (is_parameter && !is_narrow)
			LAST(procedure->variables).parameter = fields->cuts[i];
	}
	for (int i = 0; i < cluster->count; i++) {
		const FrameAccess *access = &cluster->accesses[i];
		if (access->load)
			replace_load(procedure, access, fields, domain);
		else
			promote_store(procedure, access->statement, fields->variables[field_at(fields, access->low)],
			              domain);
		if (is_narrow)
			PUSH(promotion->context->scratch, promotion->narrowed, access->statement);
		else if (is_parameter && !access->load)
			procedure->variables.items[access->statement->variable].may_overwrite_parameter = true;
	}
	Span span = {cluster->low, cluster->high - cluster->low};
	if (is_parameter && is_narrow)
		load_on_entry(procedure, cluster, fields->variables[0], domain);
	else
		PUSH(&procedure->program->arena, procedure->regions.items[cluster->region].vacant, span);
}

/* C narrows a char or short parameter in place: it reads the word, and stores the byte. Reads in the entry block
 * before any write can stay as they are, and the rest of the cluster may then be uniform. */
static Cluster without_early_reads(const Cluster *cluster, Arena *scratch)
{
	int first_write = INT32_MAX;
	for (int i = 0; i < cluster->count; i++)
		if (cluster->accesses[i].mode == MODE_WRITE)
			first_write = (int)smaller(first_write, cluster->accesses[i].sequence);
	Cluster rest = {.region = cluster->region, .accesses = NEW_ARRAY(scratch, FrameAccess, cluster->count)};
	for (int i = 0; i < cluster->count; i++) {
		const FrameAccess *access = &cluster->accesses[i];
		if (access->sequence >= first_write || access->statement->block->index)
			rest.accesses[rest.count++] = *access;
	}
	rest.low = rest.accesses[0].low;
	rest.high = rest.accesses[0].high;
	return rest;
}

/* Leaves the accesses to be replaced in `cluster`. */
static bool plan_fields(const Promotion *promotion, Cluster *cluster, Fields *fields)
{
	const Procedure *procedure = promotion->procedure;
	int word = word_size(procedure);
	bool is_parameter = cluster->region == REGION_PARAMETERS;
	if (is_parameter && is_written(cluster) &&
	    promotion->context->effects->summaries[procedure->index].shows_parameters)
		return false;
	if (cut_into_fields(cluster, word, fields))
		return true;
	if (is_parameter)
		*cluster = without_early_reads(cluster, promotion->context->scratch);
	*fields = (Fields){.count = 1, .cuts = {cluster->low, cluster->high}};
	return cluster->count && cluster->high - cluster->low < word && is_uniform(cluster);
}

typedef enum Verdict { LEAVE, SPLIT_FIRST, PROMOTE } Verdict;

static Verdict judge(const Promotion *promotion, Cluster *cluster, Fields *fields)
{
	if (!plan_fields(promotion, cluster, fields))
		return LEAVE;
	Verdict verdict = PROMOTE;
	for (int i = 0; i < cluster->count; i++) {
		if (!needs_splitting(&cluster->accesses[i], fields))
			continue;
		if (!can_split(promotion->procedure, &cluster->accesses[i], fields))
			return LEAVE;
		verdict = SPLIT_FIRST;
	}
	return verdict;
}

/* A round either splits copies or promotes, since splitting makes the other clusters stale. */
static bool run_round(Promotion *promotion, bool may_split)
{
	const Context *context = promotion->context;
	Procedure *procedure = promotion->procedure;
	Clusters clusters = find_private_clusters(procedure, context->effects, context->scratch);
	Fields *fields = NEW_ARRAY(context->scratch, Fields, clusters.count);
	Verdict *verdicts = NEW_ARRAY(context->scratch, Verdict, clusters.count);
	for (int i = 0; i < clusters.count; i++)
		verdicts[i] = judge(promotion, &clusters.items[i], &fields[i]);
	for (int i = 0; i < clusters.count && may_split; i++)
		if (verdicts[i] == SPLIT_FIRST)
			split_copies(promotion, &clusters.items[i], &fields[i]);
	if (promotion->has_split)
		return true;

	bool is_changed = false;
	for (int i = 0; i < clusters.count; i++) {
		const Cluster *cluster = &clusters.items[i];
		if (verdicts[i] != PROMOTE ||
		    !rewrite(context, procedure, cluster->accesses[0].statement, "local promoted",
		             "%" PRId64 " bytes at %" PRId64, cluster->high - cluster->low, cluster->low))
			continue;
		promote_fields(promotion, cluster, &fields[i]);
		is_changed = true;
	}
	for (int i = 0; i < promotion->narrowed.count; i++)
		if (i == 0 || promotion->narrowed.items[i] != promotion->narrowed.items[i - 1])
			simplify_operands(procedure, promotion->narrowed.items[i]);
	return is_changed;
}

/* A slot that held an address hid it, so promoting one may free another. */
bool promote_locals(Procedure *procedure, const Context *context)
{
	bool is_changed = false;
	for (int round = 0, splits = 0; round < MOST_ROUNDS + splits; round++) {
		ArenaMark mark = arena_mark(context->scratch);
		Promotion promotion = {.procedure = procedure, .context = context};
		bool has_gained = run_round(&promotion, splits < MOST_ROUNDS);
		arena_release(context->scratch, mark);
		if (!has_gained)
			break;
		splits += promotion.has_split;
		is_changed = true;
	}
	return is_changed;
}
