/* What later rewrites would save in an inlined body because an argument is a constant or a fixed address. */
#ifndef EGO_IL_FIXED_ARGUMENTS_H
#define EGO_IL_FIXED_ARGUMENTS_H

#include "share/transform/calls.h"

enum { PARAMETER_WORDS_WEIGHED = 8 };

/* Of one callee: work in one call, in FREQUENCY_UNIT, by the parameter's offset in words. It starts zeroed, and is
 * filled when a call first needs it. */
typedef struct ArgumentGains {
	bool is_filled;
	int64_t if_constant[PARAMETER_WORDS_WEIGHED];
	int64_t if_address[PARAMETER_WORDS_WEIGHED];
} ArgumentGains;

/* The work saved in one run of this call. Needs the frequencies of the callee's blocks. */
int64_t gain_from_arguments(Call call, ArgumentGains *gains, Arena *scratch);

#endif
