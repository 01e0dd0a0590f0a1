/* The linker takes whole members, and all that they mention. So a routine of ours gains nothing while any other name
 * keeps the original in the link, and is wrong if the two would each have their own buffer or heap. A part of ACK's
 * libraries is what stays or goes as one. */
#ifndef EGO_IL_LIBRARY_PARTS_H
#define EGO_IL_LIBRARY_PARTS_H

#include "share/base/map.h"

typedef enum LibraryPart {
	PART_STREAMS = 1 << 0,
	PART_FORMATTER = 1 << 1,
	PART_SCANNER = 1 << 2,
	PART_HEAP = 1 << 3,
	PART_CLASSES = 1 << 4, /* the table of <ctype.h> */
	PART_STRTOL = 1 << 5,
	PART_CASES = 1 << 6, /* toupper */
	PART_CLOSE = 1 << 7, /* a standard descriptor may come to mean something else */
	PART_PASCAL_FILES = 1 << 8,
	PART_IN_OUT = 1 << 9, /* these four are Modula-2's modules */
	PART_CONVERSIONS = 1 << 10,
	PART_STRINGS = 1 << 11,
	PART_TRAPS = 1 << 12,
	PART_FILE_NAMES = 1 << 13, /* on CP/M, reading them takes toupper, the classes and strtol */
	PART_SPANS = 1 << 14,      /* strtok, and what it calls */
	EVERY_PART = (1 << 15) - 1
} LibraryPart;

/* Here and throughout il/library, a list of names is one string, parted by spaces. */
#define PRINTS_TO_STREAMS "printf fprintf vprintf vfprintf"
#define PRINTS_TO_STRINGS "sprintf snprintf vsprintf vsnprintf"
#define STREAM_WRITERS PRINTS_TO_STREAMS " __flushbuf fflush fputc fputs fwrite putc putchar puts"
#define SCANS_STREAMS "scanf fscanf vfscanf"
#define SPAN_NAMES "strcspn strpbrk strspn strtok"
#define IN_OUT_WRITERS                                                                                                 \
	"_InOut__Write _InOut__WriteCard _InOut__WriteHex _InOut__WriteInt _InOut__WriteLn _InOut__WriteOct "          \
	"_InOut__WriteString"
#define IN_OUT_READERS "_InOut__Read _InOut__ReadCard _InOut__ReadInt _InOut__ReadString _InOut__Done _InOut__termCH"
#define IN_OUT_NAMES "_InOut_ " IN_OUT_WRITERS " " IN_OUT_READERS
#define CONVERSIONS_NAMES                                                                                              \
	"_Conversions_ _Conversions__ConvertCardinal _Conversions__ConvertHex _Conversions__ConvertInteger "           \
	"_Conversions__ConvertOctal"
#define STRINGS_NAMES                                                                                                  \
	"_Strings_ _Strings__Assign _Strings__CompareStr _Strings__Concat _Strings__Copy _Strings__Delete "            \
	"_Strings__Insert _Strings__Length _Strings__Pos"

typedef VECTOR(const char *) Names;

Names split_names(const char *names, Arena *arena);
bool is_among(const char *name, const char *names);

/* From each name of ACK's to the parts that it keeps in the link. */
NameMap index_parts(Arena *arena);

#endif
