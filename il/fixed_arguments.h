/* What later rewrites would save in an inlined body because an argument is a constant or a fixed address. */
#ifndef EGO_IL_FIXED_ARGUMENTS_H
#define EGO_IL_FIXED_ARGUMENTS_H

#include "share/ir/program.h"

enum { PARAMETER_WORDS_WEIGHED = 8 };

/* Work in one call, in FREQUENCY_UNIT, by the parameter's offset in words. */
typedef struct ArgumentGains {
	int64_t if_constant[PARAMETER_WORDS_WEIGHED];
	int64_t if_address[PARAMETER_WORDS_WEIGHED];
} ArgumentGains;

/* Needs the frequencies of the blocks. */
ArgumentGains weigh_parameters(const Procedure *procedure, Arena *scratch);
/* The work saved in one run of this call. */
int64_t gain_from_arguments(const Procedure *caller, const Statement *call, const ArgumentGains *gains);

#endif
