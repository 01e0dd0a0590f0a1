/* The phases of each level, in their order. */
#include "ego/driver/levels.h"

#include <string.h>

/* IL comes first, while array descriptors still bound the arrays in a frame, and again once UD has shown what the
 * calls are. SR wants loops inverted, and leaves work for UD, CS and LV. The BO after RA lays out the moves that RA
 * added, and SP, which goes by that layout, is last. For size, CJ also runs before CS can make equal tails unequal. */
/* clang-format off */
static const char *const nothing[] = {NULL};
static const char *const jumps[] = {"cj", "bo", "sp", NULL};
static const char *const quick[] = {
	"il", "ud", "il", "ud", "cs", "bo", "sr", "ud", "cs", "lv", "cj", "ra", "bo", "sp", NULL};
static const char *const small[] = {
	"il", "ud", "lv", "il", "ud", "cj", "cs", "lv", "bo", "sr", "ud", "cs", "lv", "bo", "cj", "ra", "bo", "sp", NULL};
/* clang-format on */

static const char *const *after_inlining(const char *const *phases)
{
	const char *const *rest = phases;
	for (; *phases; phases++)
		if (strcmp(*phases, "il") == 0)
			rest = phases + 1;
	return rest;
}

const char *const *phases_of_level(int level, Goal goal)
{
	if (level <= DEFAULT_LEVEL)
		return level ? jumps : nothing;
	const char *const *phases = goal == GOAL_SIZE ? small : quick;
	return level < HIGHEST_LEVEL ? after_inlining(phases) : phases;
}
