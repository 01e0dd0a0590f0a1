/* A probe reads a byte for the fault that a bad pointer gives. It can go if the address is known to be good, or if the
 * same pointer has passed a probe on every path to it. */
#include "lv/lv.h"
#include "share/pass/analyses.h"

static bool is_probe(const Statement *statement)
{
	return statement->kind == ST_PROBE;
}

/* `probed_in` has, by version, the last block in which a probe of it was kept. */
static bool is_needless(Procedure *procedure, Statement *probe, const Block **probed_in)
{
	Node *address = probe->operands[0];
	if (address->op != OP_VARIABLE)
		return is_safe_anywhere(procedure, new_load(procedure, address, 1));
	if (probed_in[address->version] && dominates(probed_in[address->version], probe->block))
		return true;
	probed_in[address->version] = probe->block;
	return false;
}

bool remove_needless_probes(Procedure *procedure, const Context *context)
{
	if (!any_statement(procedure, is_probe))
		return false;
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	const Ssa *ssa = get_ssa(analyses);
	const Block **probed_in = NEW_ARRAY(context->scratch, const Block *, ssa->all.count);
	bool has_changed = false;
	FOR_EACH (Block *, block, flow->order)
		FOR_EACH_STATEMENT (statement, block)
			if (is_probe(statement) && is_needless(procedure, statement, probed_in) &&
			    rewrite(context, procedure, statement, "probe removed", NULL)) {
				remove_statement(statement);
				has_changed = true;
			}
	return report_change(analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}
