# A C program that sorts records with equal keys, allocates, and splits strings. It shows each comparison of the sort.

BEGIN {
	print "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>"
	print "typedef struct { char key, name[" pick("1|2|3|7") "]; } Record;\nRecord records[60];\nchar *blocks[8], text[20];\nunsigned sum, sizes[8];"
	print "static int compare(const void *a, const void *b)\n{\n\tconst Record *x = a, *y = b;"
	print "\tsum = sum * 31 + x->name[0] * 7 + y->name[0];\n\treturn x->key - y->key;\n}"
	print "static void sort(const char *keys)\n{\n\tint i, count = strlen(keys);"
	print "\tfor (i = 0; i < count; i++)\n\t\trecords[i].key = keys[i], records[i].name[0] = '0' + i;"
	print "\tqsort(records, count, sizeof *records, compare);"
	print "\tfor (i = 0; i < count; i++)\n\t\tputchar(records[i].name[0]);\n\tprintf(\" %u\\n\", sum);\n}"
	print "static void keep(int n, char *block, unsigned size, unsigned valid)\n{\n\tunsigned i;"
	print "\tfor (i = 0; block && i < valid && i < size; i++)\n\t\tsum += block[i];"
	print "\tif ((blocks[n] = block) != 0)\n\t\tmemset(block, n + 1, size);\n\tsizes[n] = block ? size : 0;"
	print "\tfor (n = 0; n < 8; n++)\n\t\tfor (i = 0; i < sizes[n]; i++)\n\t\t\tsum += blocks[n][i];"
	print "\tprintf(\"%d %u\\n\", !block, sum);\n}\nint main(void)\n{"
	ways = "sort|" some_of("malloc|calloc|free|realloc|strspn|strcspn|strpbrk|strtok", 40)
	for (n = 0; n < 50; n++) {
		way = pick(ways)
		slot = below(8)
		size = below(chance(20) ? 900 : 30)
		if (way == "sort") {
			keys = ""
			kinds = 1 + below(12)
			for (count = below(40); count > 0; count--)
				keys = keys substr("abcdefghijkl", 1 + below(kinds), 1)
			print "\tsort(\"" keys "\");"
		} else if (way ~ /^str/) {
			call = way "(" (way == "strtok" && chance(70) ? "NULL" : "strcpy(text, \"" pick("|a|  ab c,|,,d ,\\351e f") "\")")
			call = call ", \"" pick("| |, |ab\\351") "\")"
			print "\t" (way ~ /spn/ ? "printf(\"%d\\n\", (int)" call ");" : "printf(\"[%s]\\n\", " call ");")
		} else if (way == "free") {
			print "\tfree(blocks[" slot "]); keep(" slot ", 0, 0, 0);"
		} else if (way == "realloc") {
			# ACK's copies more than the old block, so the new one must be larger by a margin.
			print "\tkeep(" slot ", realloc(blocks[" slot "], sizes[" slot "] + " size + 16 "), sizes[" slot "] + " size + 16 ", sizes[" slot "]);"
		} else if (chance(5)) {
			print "\tkeep(" slot ", " (way == "malloc" ? "malloc(" pick("-1|-9|-600") : "calloc(-1, 2") "), 0, 0);"
		} else {
			print "\tkeep(" slot ", " (way == "malloc" ? "malloc(" size "), " size ", 0" : "calloc(" size ", 3), 3 * " size ", -1") ");"
		}
	}
	print "\treturn 0;\n}"
}
