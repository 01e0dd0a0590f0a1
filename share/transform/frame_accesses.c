/* EM gives locals no bounds, so a region is private only if no address in it escapes and every access to it is
 * known to lie between two offsets. */
#include "share/transform/frame_accesses.h"

#include "share/base/integer.h"
#include "share/base/ranking.h"

typedef struct Gathering {
	Procedure *procedure;
	const Aliases *aliases;
	Arena *scratch;
	bool *is_open; /* by region: some access may be anywhere in it */
	VECTOR(FrameAccess) accesses;
} Gathering;

static void add_access(Gathering *gathering, const Location *location, FrameAccess access)
{
	TargetIds regions = target_regions(&location->points_to);
	Span bytes;
	bool is_bounded = find_covered_bytes(&location->points_to, location->size, &bytes);
	for (int i = 0; i < regions.count && !is_bounded; i++)
		gathering->is_open[regions.ids[i]] = true;
	if (!is_bounded || !regions.count)
		return;
	access.region = regions.ids[0];
	access.low = bytes.offset;
	access.high = bytes.offset + bytes.size;
	access.sequence = gathering->accesses.count;
	access.is_plain = access.is_plain && location->size > 0 && bytes.size == location->size &&
	                  !access.statement->is_volatile && !tree_may_trap(gathering->procedure, location->address);
	PUSH(gathering->scratch, gathering->accesses, access);
}

static void gather_reads(Gathering *gathering, Statement *statement, Node *node, Node *parent)
{
	for (int i = 0; i < node->kid_count; i++)
		gather_reads(gathering, statement, node->kids[i], node);
	if (node->op != OP_LOAD && node->op != OP_SIZED_LOAD && node->op != OP_ELEMENT)
		return;
	FrameAccess access = {.mode = MODE_READ, .is_plain = node->op == OP_LOAD, .statement = statement, .load = node};
	if (parent && parent->op == OP_EXTEND && parent->domain == DOMAIN_SIGNED && parent->value == node->value &&
	    parent->size == node->size)
		access.signed_extension = parent;
	Location location = locate_read(gathering->aliases, node);
	add_access(gathering, &location, access);
}

static void gather_operand(Gathering *gathering, Statement *statement, int operand, Mode mode, int64_t size,
                           bool is_plain)
{
	Location location = locate(gathering->aliases, statement->operands[operand], size);
	add_access(gathering, &location, (FrameAccess){.mode = mode, .is_plain = is_plain, .statement = statement});
}

/* How blm moves between places that overlap is up to the machine. */
static bool moves_apart(const Gathering *gathering, const Statement *move)
{
	Location to = locate(gathering->aliases, move->operands[0], move->number);
	Location from = locate(gathering->aliases, move->operands[1], move->number);
	return overlap(gathering->aliases, &to, &from) == APART;
}

static void gather_store(Gathering *gathering, Statement *store)
{
	bool is_plain = store->kind == ST_STORE
	                        ? store->operands[1]->size == round_up(store->number, word_size(gathering->procedure))
	                        : store->kind == ST_BLOCK_MOVE && moves_apart(gathering, store);
	if (store->kind == ST_BLOCK_MOVE || store->kind == ST_SIZED_MOVE)
		gather_operand(gathering, store, 1, MODE_READ, stored_bytes(store), is_plain);
	gather_operand(gathering, store, 0, MODE_WRITE, stored_bytes(store), is_plain);
}

static void gather_statement(Gathering *gathering, Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		gather_reads(gathering, statement, statement->operands[i], NULL);
	if (stores_to_memory(statement))
		gather_store(gathering, statement);
	else if (statement->kind == ST_PROBE)
		gather_operand(gathering, statement, 0, MODE_READ, 1, false);
	else if (statement->kind == ST_RANGE_CHECK)
		gather_operand(gathering, statement, 1, MODE_READ, 2 * statement->operands[0]->size, false);
	else if (statement->kept_region != NONE)
		gathering->is_open[statement->kept_region] = true;
}

/* A bounded offset fits in half of a rank. */
Clusters cluster_accesses(const FrameAccess *accesses, int count, Arena *scratch)
{
	Ranking ranking = {0};
	for (int i = 0; i < count; i++)
		add_ranked(scratch, &ranking, i, -(((int64_t)accesses[i].region << 32) + accesses[i].low));
	sort_ranking(&ranking);
	Clusters clusters = {0};
	FrameAccess *access = NEW_ARRAY(scratch, FrameAccess, count);
	for (int i = 0; i < count; i++, access++) {
		*access = accesses[ranking.items[i].index];
		if (i == 0 || access->region != LAST(clusters).region || access->low >= LAST(clusters).high)
			PUSH(scratch, clusters, ((Cluster){access->region, access->low, access->high, access, 0}));
		LAST(clusters).high = larger(LAST(clusters).high, access->high);
		LAST(clusters).count++;
	}
	return clusters;
}

static bool is_private(const Gathering *gathering, const Cluster *cluster)
{
	const Region *region = &gathering->procedure->regions.items[cluster->region];
	if (gathering->is_open[cluster->region] || region_escapes(gathering->aliases, cluster->region) ||
	    cluster->low < region->low || (cluster->region != REGION_PARAMETERS && cluster->high > region->high))
		return false;
	for (int i = 0; i < cluster->count; i++)
		if (!cluster->accesses[i].is_plain)
			return false;
	return true;
}

static bool names_frame(const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_has(statement->operands[i], OP_LOCAL))
			return true;
	return false;
}

Clusters find_private_clusters(Procedure *procedure, const Effects *effects, Arena *scratch)
{
	Clusters clusters = {0};
	if (!any_statement(procedure, names_frame))
		return clusters;
	Gathering gathering = {
	        .procedure = procedure, .aliases = analyse_aliases(procedure, effects, scratch), .scratch = scratch};
	gathering.is_open = NEW_ARRAY(scratch, bool, procedure->regions.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			gather_statement(&gathering, statement);
	Clusters all = cluster_accesses(gathering.accesses.items, gathering.accesses.count, scratch);
	FOR_EACH (Cluster, cluster, all)
		if (is_private(&gathering, &cluster))
			PUSH(scratch, clusters, cluster);
	return clusters;
}
