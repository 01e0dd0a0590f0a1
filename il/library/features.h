/* What a format asks of the formatter or the scanner, as the settings of routines/format.c and scan.c. */
#ifndef EGO_IL_LIBRARY_FEATURES_H
#define EGO_IL_LIBRARY_FEATURES_H

#include "share/transform/import.h"

/* A set of the features of one of the two. */
typedef uint32_t Features;

typedef enum PrintFeature {
	PRINT_LEFT,
	PRINT_ZEROS,
	PRINT_SIGNS,
	PRINT_ALTERNATE,
	PRINT_WIDTH,
	PRINT_WIDTH_ARGUMENT,
	PRINT_PRECISION_ARGUMENT,
	PRINT_STRING_PRECISION,
	PRINT_NUMBER_PRECISION,
	PRINT_SHORT,
	PRINT_LONG,
	PRINT_SIGNED,
	PRINT_UNSIGNED,
	PRINT_POINTER,
	PRINT_STRING,
	PRINT_CHARACTER,
	PRINT_COUNT_SO_FAR,
	PRINT_PERCENT,
	PRINT_DECIMAL,
	PRINT_OCTAL,
	PRINT_HEXADECIMAL,
	PRINT_LONG_DIGITS,
	PRINT_CAPITALS, /* no setting: ACK's calls toupper for them */
	PRINT_FEATURE_COUNT
} PrintFeature;

typedef enum ScanFeature {
	SCAN_LITERAL,
	SCAN_PERCENT,
	SCAN_SKIP,
	SCAN_WIDTH,
	SCAN_SHORT,
	SCAN_LONG,
	SCAN_DECIMAL,
	SCAN_OCTAL,
	SCAN_HEXADECIMAL,
	SCAN_ANY_BASE,
	SCAN_STRING,
	SCAN_CHARACTER,
	SCAN_SET,
	SCAN_COUNT,
	SCAN_UNSIGNED, /* no setting of the scanner's */
	SCAN_FEATURE_COUNT
} ScanFeature;

/* Each adds the format's features. If ours cannot do what ACK's does with the format, it returns why; else NULL. */
typedef const char *FormatReader(const Program *program, const char *format, Features *features);
FormatReader read_print_format, read_scan_format;

void give_print_settings(Importer *importer, Features features);
void give_scan_settings(Importer *importer, Features features);

static inline Features feature(int number)
{
	return (Features)1 << number;
}

#endif
