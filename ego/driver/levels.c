#include "ego/driver/levels.h"

static const char *const level_0[] = {NULL};
static const char *const level_2[] = {"cj", "bo", "sp", NULL};
static const char *const level_3[] = {"ud", "lv", "cj", "cs", "bo", "sr", "ud", "cs",
                                      "lv", "bo", "cj", "ra", "bo", "sp", NULL};
static const char *const level_4[] = {"il", "ud", "lv", "il", "ud", "cj", "cs", "lv", "bo", "sr",
                                      "ud", "cs", "lv", "bo", "cj", "ra", "bo", "sp", NULL};

const char *const *phases_of_level(int level)
{
	static const char *const *const levels[HIGHEST_LEVEL + 1] = {level_0, level_2, level_2, level_3, level_4};
	return levels[level];
}
