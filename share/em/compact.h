/* The codes of compact EM, for its reader and its writer. */
#ifndef EGO_EM_COMPACT_H
#define EGO_EM_COMPACT_H

enum {
	/* Where a line starts, the codes from here up to CODE_LABEL_1 define the first instruction labels. */
	CODE_FIRST_LABEL = 180,
	/* In an argument, the codes below CODE_LABEL_1 are small constants, counted from here. */
	CODE_ZERO = 120,

	/* A digit is the number of bytes that follow, lowest first. */
	CODE_LABEL_1 = 240,
	CODE_LABEL_2,
	CODE_DATA_1,
	CODE_DATA_2,
	CODE_DATA_NAME,
	CODE_CONSTANT_2,
	CODE_CONSTANT_4,
	CODE_CONSTANT_8,
	CODE_DATA_OFFSET,
	CODE_PROCEDURE,
	CODE_STRING,
	CODE_INTEGER, /* these three are in the order of ArgumentKind */
	CODE_UNSIGNED,
	CODE_FLOAT,
	CODE_END = 255
};

#endif
