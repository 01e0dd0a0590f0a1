# A C program that writes by printf and its kin, among the other ways of writing. Each seed has its own few features,
# as ego's formatter is cut down to those.

function integer() {
	if (chance(50))
		return pick("0|0|1|-1|7|8|9|10|15|16|99|100|255|256|-128|9999|10000|32767|-32767|INT_MAX|INT_MIN|UINT_MAX")
	return below(2) ? below(32768) - 16384 : "(int)" below(2000000000) "L"
}

function long_integer() {
	if (chance(50))
		return pick("0L|1L|-1L|65535L|65536L|99999L|100000L|-65536L|1000000000L|LONG_MAX|LONG_MIN|ULONG_MAX")
	return (below(2) ? "-" : "") int(below(2000000000) / (below(2) ? 1 : 1 + below(30000))) "L"
}

# Returns the field, and adds to `arguments`. ACK's has room for 16 characters of a number.
function field(    conversion, flags, text, size, is_number) {
	conversion = pick(conversions)
	if (conversion == "%")
		return "%%"
	is_number = conversion ~ /[diuoxXp]/
	flags = (sometimes("-", 40) ? "-" : "") (sometimes("+", 20) ? "+" : "") (sometimes("+", 20) ? " " : "")
	if (sometimes("#", 40))
		flags = flags "#"
	if (sometimes("0", 40) && conversion != "p" && !(flags ~ /#/ && conversion ~ /[xX]/))
		flags = below(2) ? flags "0" : "0" flags
	text = "%" flags
	if (sometimes("width", 60)) {
		text = text (1 + below(chance(3) ? 1500 : 14))
	} else if (sometimes("*", 50)) {
		text = text "*"
		arguments = arguments ", " below(25) - 12
	}
	if (sometimes(is_number ? "digits" : "cut", 40)) {
		if (sometimes(".*", 50)) {
			text = text ".*"
			arguments = arguments ", " below(15) - 3
		} else {
			text = text "." (chance(10) ? "" : below(12))
		}
	}
	size = conversion !~ /[diuoxXn]/ ? "" : sometimes("l", 50) ? "l" : sometimes("h", 40) ? "h" : ""
	if (conversion == "s")
		arguments = arguments ", " pick("\"\"|\"a\"|\"words here\"|\"two\\nlines\"|\"100%d\"|\"\\351\\377\"|(char *)0")
	else if (conversion == "c")
		arguments = arguments ", " pick("'x'|'%'|'\\n'|0|255|-23|0x141")
	else if (conversion == "p")
		arguments = arguments ", (void *)" pick("0|1|0x1234|0xfffe")
	else if (conversion == "n")
		arguments = arguments ", &" (size == "l" ? "long" : size == "h" ? "short" : "int") "_count"
	else
		arguments = arguments ", " (size == "l" ? long_integer() : integer())
	return text size conversion
}

function format(    text, count) {
	arguments = ""
	if (chance(plain_percent))
		return pick("\"\"|\"x\"|\"\\n\"|\"text\"|\"a line\\n\"|\"%c\", 'c'|\"%s\", \"s\"|\"%s\\n\", \"line\"|\"%s\\n\", (char *)0")
	for (count = below(4); count > 0; count--)
		text = text pick("||<|, |ab\\n|\\251") field()
	return "\"" text pick("|\\n|\\n|>") "\"" arguments
}

function formatted(    way) {
	way = pick(ways)
	if (way ~ /^v?sprintf/)
		return way "(text, " format() ")"
	if (way ~ /^v?snprintf/)
		return way "(text, " below(12) ", " format() ")"
	return way "(" (way ~ /fprintf/ ? stream() ", " : "") format() ")"
}

function stream() {
	return sometimes("hidden", 30) ? "hidden" : pick(streams)
}

function plain(    way) {
	way = pick(plain_ways)
	if (way == "puts")
		return "puts(" pick("\"\"|\"line\"") ")"
	if (way == "putchar" || way == "(putchar)")
		return way "(" pick("'c'|'\\n'|-1") ")"
	if (way == "putc" || way == "fputc")
		return way "(" pick("'d'|'\\n'|300") ", " stream() ")"
	if (way == "fputs")
		return "fputs(" pick("\"\"|\"part\"|\"a\\nb\"") ", " stream() ")"
	if (way == "fwrite")
		return "fwrite(\"block\\nof text\", " below(4) ", " below(4) ", " stream() ")"
	if (way == "fflush")
		return "fflush(" (chance(20) ? "NULL" : stream()) ")"
	if (way == "ferror")
		return "ferror(" stream() ")"
	if (way == "clearerr")
		return "(clearerr(" stream() "), 0)"
	return "write(1, \"[w]\", 3)"
}

function wrapper(name, parameters, passed) {
	print "static int " name "_(" parameters "const char *format, ...)"
	print "{ va_list list; int n; va_start(list, format); n = " name "(" passed "format, list); va_end(list); return n; }"
}

BEGIN {
	conversions = some_of("d|d|i|u|o|x|X|s|s|c|p|n|%", pick("10|30|80"))
	ways = some_of("printf|printf|fprintf|sprintf|snprintf|vprintf_|vfprintf_|vsprintf_|vsnprintf_", pick("0|20|60"))
	plain_ways = some_of("puts|putchar|(putchar)|putc|fputc|fputs|fwrite|fflush|ferror|clearerr|write", 25)
	streams = some_of("stdout|stdout|stderr", 30)
	plain_percent = pick("0|10|10|30|100")
	shows_results = chance(50)

	print "#include <assert.h>\n#include <errno.h>\n#include <limits.h>\n#include <stdarg.h>\n#include <stdio.h>\n#include <stdlib.h>"
	print "#include <unistd.h>\nstatic char text[6000];\nint int_count; short short_count; long long_count;"
	print "static void show(unsigned long n)"
	print "{ char digit = '0' + (n & 7); if (n > 7) show(n >> 3); write(2, &digit, 1); }"
	print "static void show_text(void)\n{ int n = 40; while (n < 5999 && text[n - 1]) n++; write(2, text, n); }"
	wrapper("vprintf", "", "")
	wrapper("vfprintf", "FILE *file, ", "file, ")
	wrapper("vsprintf", "char *to, ", "to, ")
	wrapper("vsnprintf", "char *to, int room, ", "to, room, ")
	if (chance(8))
		print "static void last(void) { printf(\"last\"); }\n#define FIRST atexit(last)"
	else if (chance(12))
		print "#define FIRST " pick("setbuf(stdout, NULL)|setvbuf(stdout, NULL, _IONBF, 0)|setbuf(stderr, NULL)")
	else
		print "#define FIRST"
	if ((has["hidden"] = chance(20)))
		print "FILE *hidden = " pick(streams) ";"

	print "int main(void)\n{\n\tint i = 0;\n\tFIRST;"
	if (chance(20))
		print "\tsprintf(text, \"%%d\"); printf(text, 1); /* so that ACK's formatter stays */"
	for (n = 0; n < 60; n++) {
		call = chance(75) ? formatted() : plain()
		print "\t" (chance(10) ? "for (i = 0; i < 3; i++) " : "") (shows_results ? "show(" call "); show(errno);" : call ";")
		if (call ~ /^v?sn?printf/)
			print "\tshow_text();"
		if (call ~ /_count/)
			print "\tshow(int_count); show(short_count); show(long_count);"
	}
	print "\tputchar('\\n');\n\t" pick("return 0|return 3|exit(4)|putchar('.'); _exit(5)|putchar('.'); return 0" \
	                                        (is_linux ? "" : "|putchar('.'); abort()|putchar('.'); assert(i == 99)")) ";\n}"
}
