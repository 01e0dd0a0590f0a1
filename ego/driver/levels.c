#include "ego/driver/levels.h"

/* IL comes first, while array descriptors still bound the arrays in a frame, and again once UD has shown what the
 * calls are. SR wants loops inverted, and leaves work for UD, CS and LV. The BO after RA lays out the moves that RA
 * added, and SP, which goes by that layout, is last. For size, CJ also runs before CS can make equal tails unequal. */
/* clang-format off */
static const char *const nothing[] = {NULL};
static const char *const jumps[] = {"cj", "bo", "sp", NULL};
static const char *const quick[] = {
	"il", "ud", "lv", "il", "ud", "cs", "bo", "sr", "ud", "cs", "lv", "cj", "ra", "bo", "sp", NULL};
static const char *const small[] = {
	"il", "ud", "lv", "il", "ud", "cj", "cs", "lv", "bo", "sr", "ud", "cs", "lv", "bo", "cj", "ra", "bo", "sp", NULL};
/* clang-format on */

/* -O3 is -O4 from after its last IL. */
enum { PHASES_UP_TO_LAST_IL = 4 };

const char *const *phases_of_level(int level, Goal goal)
{
	if (level <= DEFAULT_LEVEL)
		return level ? jumps : nothing;
	return (goal == GOAL_SIZE ? small : quick) + (level < HIGHEST_LEVEL ? PHASES_UP_TO_LAST_IL : 0);
}
