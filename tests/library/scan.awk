# A C program that reads by scanf and its kin, by strtol, and byte by byte. Its input is written to the file `input`.

function token() {
	return pick("0|7|-5|+12|-|+|010|089|0x1F|0X|-0xg|ff|32767|32768|-32769|65536|2147483647|2147483648|-2147483648|" \
	            "-2147483649|4294967295|4294967296|-4294967295|99999999999z9|abc|a-c]|x|%|,|:|^|Zz|" below(100000))
}

function text(newline,    result, count) {
	for (count = below(6); count > 0; count--)
		result = result token() pick(" | |  |,|:||" newline)
	return result
}

# Returns the field, and adds to `arguments`.
function field(    conversion, spelling, size) {
	conversion = pick(conversions)
	if (conversion == "%")
		return "%%"
	if (conversion == "[")
		conversion = pick("[a-z]|[^,]|[0-9a-f]|[]a-c]|[^]:]|[a-]|[z-a]|[-0-9]|[^\\n]|[]-a]|[a-c-f]")
	size = conversion !~ /^[diuoxXn]/ ? "" : sometimes("l", 50) ? "l" : sometimes("h", 40) ? "h" : ""
	spelling = (sometimes("width", 40) ? 1 + below(6) : "") size conversion
	if (sometimes("*", 30))
		return "%*" spelling
	arguments = arguments ", " (conversion ~ /^[sc[]/ ? "texts[" used++ "]" : \
	            "&" (size == "l" ? "longs" : size == "h" ? "shorts" : "ints") "[" used++ "]")
	return "%" spelling
}

function format(    result, count) {
	arguments = ""
	used = 0
	for (count = below(5); count > 0; count--)
		result = result (sometimes("literal", 30) ? pick(",|:|x") : pick("|| |\\n ")) field()
	return "\"" result pick("||| ") "\"" arguments
}

function call(    way) {
	way = pick(ways)
	if (way == "sscanf")
		return "sscanf(\"" text("\\n") "\", " format() ")"
	if (way == "scanf" || way == "fscanf")
		return way "(" (way == "fscanf" ? "stdin, " : "") format() ")"
	if (way == "strtol" || way == "strtoul")
		return "(start = \"" pick("|| \\t") text("") "\", longs[0] = " way "(start, &end, " pick(bases) "), end - start)"
	if (way == "atoi" || way == "atol")
		return way "(\"" pick("|| \\n") text("") "\")"
	if (way == "fgets")
		return "!fgets(texts[0], " 2 + below(12) ", stdin)"
	if (way == "gets")
		return "!gets(texts[0])"
	if (way == "fread")
		return "fread(texts[0], " below(3) ", " below(4) ", stdin)"
	if (way == "ungetc")
		return "ungetc(" pick("'4'|' '|EOF") ", stdin)"
	if (way == "ctype")
		return pick(classes) "(input = " below(257) - 1 ")"
	return way
}

BEGIN {
	conversions = some_of("d|d|i|u|o|x|X|s|s|c|[|n|%", pick("10|30|80"))
	ways = some_of("sscanf|sscanf|sscanf|scanf|fscanf", 20) "|" \
	       some_of("strtol|strtoul|atoi|atol|ctype|ctype|fgets|gets|fread|ungetc|getchar()|fgetc(stdin)|feof(stdin)", 12)
	if (!is_linux)
		gsub(/(^|\|)f?scanf|fgets|gets|fread|ungetc|getchar\(\)|fgetc\(stdin\)/, "|sscanf", ways)
	bases = some_of("10|10|0|16|8|2|36", 20)
	classes = some_of("isalpha|isspace|iscntrl|isxdigit|isalnum|isgraph|ispunct|toupper|tolower", 15)

	print "#include <ctype.h>\n#include <errno.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>"
	print "int ints[4], input; short shorts[4]; long longs[4]; char texts[4][400], *start, *end;"
	print "static void show(unsigned long n)\n{ if (n > 7) show(n >> 3); putchar('0' + (int)(n & 7)); }"
	print "static void report(long result)\n{\n\tint i;\n\tshow(result); putchar(' '); show(errno); errno = 0;"
	print "\tfor (i = 0; i < 4; i++) {\n\t\tputchar(' '); show(ints[i] + shorts[i] + longs[i]); fputs(texts[i], stdout);"
	print "\t\tints[i] = shorts[i] = longs[i] = 1; memset(texts[i], 0, 400); strcpy(texts[i], \"??\");\n\t}\n\tputchar('\\n');\n}"
	print "int main(void)\n{"
	if (chance(25))
		print "\tstrcpy(texts[1], \"%d\"); report(" (is_linux ? "scanf(" : "sscanf(\"1\", ") "texts[1], ints)); /* ACK's stays */"
	for (n = 0; n < 60; n++)
		if ((statement = call()) != "")
			print "\treport(" statement ");"
	print "\treturn 0;\n}"
	for (n = below(60); n >= 0; n--)
		print text("\n") > "input"
}
