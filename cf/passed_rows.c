#include "cf/passed_rows.h"

/* In `sum(&x, 1)` the scalar stands for an array of one, and nothing runs past it. */
static bool passes_count_of_one(const Statement *call)
{
	for (int i = 1; i < call->operand_count; i++)
		if (is_constant(call->operands[i], 1))
			return true;
	return false;
}

/* Whether the callee takes the argument for an array of words. */
static bool walks_words(const ArgumentUses *uses, ArgumentSet argument)
{
	return argument & uses->accessed & (uses->stepped | uses->indexed);
}

/* Whether two arguments are the ends of one range: the callee compares them, and steps one while the other stands
 * still. A memmove compares its arguments too, but goes along both. */
static bool walks_between(const ArgumentUses *uses, ArgumentSet pair)
{
	ArgumentSet walked = (uses->stepped | uses->indexed) & pair;
	return (uses->compared & pair) == pair && uses->stepped & pair && walked != pair;
}

void tie_passed_rows(Merging *merging, const ArgumentUses *uses, const PassedGlobals *passed, int word_size)
{
	for (int i = 0; i < passed->count; i++) {
		const PassedGlobal *global = &passed->items[i];
		const ArgumentUses *callee = &uses[global->call->operands[0]->id];
		if (walks_words(callee, global->argument) && !passes_count_of_one(global->call))
			tie_scalars(merging, global->object, word_size);
		const PassedGlobal *before = i ? global - 1 : NULL;
		if (before && before->call == global->call &&
		    walks_between(callee, before->argument | global->argument))
			tie_between(merging, before->object, global->object);
	}
}
