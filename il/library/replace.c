/* Two thirds of a small executable are ACK's library, which must serve any program. Where the whole program is known,
 * routines of ego's own replace it, cut down to what this one does and then optimized with it. */
#include "il/library/replace.h"

#include "il/il.h"

bool may_replace(const Link *link, const char *what, int instructions)
{
	if (!rewrite(link->context, NULL, NULL, what, NULL))
		return false;
	credit_bytes(link->program, instructions * instruction_bytes(link));
	return true;
}

bool replace_group(Link *link, const char *what, const char *names, LibraryPart part, int instructions)
{
	if (!needs_any(link, names) || what_keeps(link, part, names) || !may_replace(link, what, instructions))
		return false;
	replace_names(link, names);
	return true;
}

bool is_kept_by(const Link *link, const char *keeper, const char *refusal)
{
	if (keeper)
		decline(link->context, NULL, NULL, refusal, "%s may need ACK's", keeper);
	return keeper != NULL;
}

void replace_library_parts(Context *context)
{
	Program *program = context->program;
	if (!is_link_known(program))
		return;
	int64_t rewrites = program->rewrites;
	Link link = survey_link(context);
	give_setting(link.importer, "setting_quick", program->goal == GOAL_TIME);
	give_setting(link.importer, "setting_console", link.console);
	/* Modula-2's start-up fills the program's zeroed data with junk, and our routines for C have such data. */
	if (has_language(context->effects->world->languages, LANGUAGE_MODULA)) {
		replace_modula(&link);
	} else {
		replace_pascal(&link);
		FormatSettings scanned = replace_stdio(&link);
		replace_stdlib(&link, &scanned);
		replace_class_table(&link);
	}
	if (program->rewrites == rewrites)
		return;
	finish_link(&link);

	/* The settings have left constants in variables, and code behind them that would mislead the other steps. */
	remove_unreachable(context);
	refresh_effects(context);
	estimate_heat(program, context->effects, context->scratch);
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (is_imported(procedure))
			PUSH(context->scratch, link.edited, procedure);
	FOR_EACH (Procedure *, procedure, link.edited)
		if (procedure->form == BODY_STATEMENTS)
			clean_up(procedure, context);
}
