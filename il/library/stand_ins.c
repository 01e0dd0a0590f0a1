/* Two thirds of a small executable are ACK's library, which must serve any program. Where the whole program is known,
 * routines of ego's own stand in for it, cut down to what this one does and then optimized with it. */
#include "il/il.h"
#include "il/library/plans.h"
#include "share/cost/budget.h"

int instruction_bytes(const Machine *machine)
{
	return machine->word_size == 2 ? 3 : 4;
}

bool may_replace(const Link *link, const char *what, int instructions)
{
	if (!rewrite(link->context, NULL, NULL, what, NULL))
		return false;
	credit_bytes(link->program, instructions * instruction_bytes(&link->program->machine));
	return true;
}

bool plan_group(Link *link, const char *what, const char *names, Facility facility, int instructions)
{
	if (!needs_any(link, names) || (facility && find_keeper(link, facility, names)) ||
	    !may_replace(link, what, instructions))
		return false;
	plan_stand_ins(link, names);
	return true;
}

/* Modula-2's start-up fills the program's zeroed data with junk, and ours for C have some. */
static bool plan(Link *link)
{
	int64_t rewrites = link->program->rewrites;
	if (has_language(link->context->effects->world->languages, LANGUAGE_MODULA)) {
		plan_modula(link);
	} else {
		plan_pascal(link);
		plan_stdlib(link, plan_stdio(link));
		replace_class_table(link);
	}
	return link->program->rewrites != rewrites;
}

bool supply_stand_ins(Context *context)
{
	Program *program = context->program;
	if (!is_link_known(program))
		return false;
	Link link = survey_link(context);
	give_setting(link.importer, "setting_quick", program->goal == GOAL_TIME);
	give_setting(link.importer, "setting_console", link.console);
	if (!plan(&link))
		return false;
	finish_link(&link);

	/* The settings have left constants in variables, and code behind them that would mislead the other steps. */
	remove_unreachable(context);
	refresh_effects(context);
	estimate_heat(program, context->effects, context->scratch);
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (is_imported(procedure))
			PUSH(context->scratch, link.edited, procedure);
	for (int i = 0; i < link.edited.count; i++)
		if (link.edited.items[i]->form == BODY_STATEMENTS)
			settle(link.edited.items[i], context);
	return true;
}
