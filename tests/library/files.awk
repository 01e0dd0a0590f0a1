# A C program that opens, reads, writes and moves in files. The models of the small machines have none, so there it
# uses the standard streams, and the opening fails.

# C does not define reading from a stream that is being written, nor the converse.
function stream(way) {
	if (way ~ /get|read|scan/)
		return "input(" below(2) ")"
	return chance(75) ? (way ~ /put|write|print/ ? "output(" below(2) ")" : "files[" below(2) "]") : pick("stdout|stderr")
}

function call(    way, file) {
	way = pick(ways)
	file = stream(way)
	if (way == "open")
		return "reopen(" below(2) ", \"" pick("one|one|two|no/such") "\", \"" pick(modes) "\")"
	if (way == "putc" || way == "fputc")
		return way "(" pick("'d'|'\\n'|-1") ", " file ")"
	if (way == "fputs")
		return "fputs(" pick("\"\"|\"12 part\"|\"a\\n\\351b\"") ", " file ")"
	if (way == "puts")
		return "puts(\"line\")"
	if (way == "fprintf")
		return "fprintf(" file ", \"%" (1 + below(chance(30) ? 1500 : 5)) "d\\n\", " below(100) ")"
	if (way == "fwrite")
		return "fwrite(text, " below(4) ", " below(chance(30) ? 500 : 5) ", " file ")"
	if (way == "ferror" || way == "feof" || way == "ftell")
		return way "(" file ")"
	if (way == "fflush")
		return "fflush(" (chance(20) ? "NULL" : file) ")"
	if (!is_linux)
		return "0"
	if (way == "fread")
		return "fread(text, " below(4) ", " below(chance(30) ? 500 : 5) ", " file ")"
	if (way == "fgets")
		return "!fgets(text, " 2 + below(20) ", " file ")"
	if (way == "fscanf")
		return "fscanf(" file ", \"%9s\", text)"
	if (way == "ungetc")
		return "(getc(" file ") == EOF ? 0 : ungetc('u', " file "))"
	if (way == "fseek")
		return "turn(" below(2) ", " below(9) "L, " below(3) ")"
	if (way == "rewind")
		return "(rewind(" file "), 0)"
	return way "(" file ")"
}

BEGIN {
	modes = some_of("r|w|w|a|rb|r+|w+|a+|wb+|x", pick("20|60")) "|r|w"
	ways = "open|" some_of("putc|fputc|fputs|puts|fprintf|fwrite|fflush|fread|fgets|getc|fgetc|ferror|feof", 60)
	if (chance(50))
		ways = ways "|" some_of("fscanf|ungetc|fseek|rewind|ftell", 40)
	print "#include <errno.h>\n#include <stdio.h>\n#include <string.h>\n#include <unistd.h>\nFILE *files[2];\nchar reads[2], updates[2];\nchar text[2000] = \"some\\ntext\";"
	print "static void show(unsigned long n)"
	print "{ char digit = '0' + (n & 7); if (n > 7) show(n >> 3); write(2, &digit, 1); }"
	print "static void report(long result)\n{ show(result); show(errno); show(text[1] & 255); write(2, \"\\n\", 1); errno = 0; }"
	print "#define input(n) (reads[n] ? files[n] : stdin)\n#define output(n) (reads[n] ? stdout : files[n])"
	print "#define turn(n, to, from) (reads[n] ^= updates[n], fseek(files[n], to, from))"
	print "static int reopen(int n, const char *name, const char *mode)\n{"
	print "\tif (files[n] != stdout)\n\t\tshow(fclose(files[n]));\n\tif (!(files[n] = fopen(name, mode)))\n\t\tfiles[n] = stdout;"
	if (chance(25))
		print "\telse\n\t\tsetvbuf(files[n], NULL, " pick("_IONBF|_IOLBF|_IOFBF") ", 20);"
	print "\treads[n] = files[n] != stdout && *mode == 'r';\n\tupdates[n] = files[n] != stdout && strchr(mode, '+');"
	print "\treturn files[n] == stdout;\n}\nint main(void)\n{\n\tfiles[0] = files[1] = stdout;"
	for (n = 0; n < 120; n++)
		print "\treport(" call() ");"
	print "\treturn 0;\n}"
	print "a line of input\nand 2 more words" > "input"
}
