# A Pascal program that writes, reads, and may end in a trap. Its input is written to the file `input`.

function width() {
	return sometimes("width", 60) ? ":w(" (has_traps && chance(1) ? -1 : below(chance(5) ? 90 : 12)) ")" : ""
}

function item(    kind) {
	kind = pick(kinds)
	if (kind == "integer")
		return "w(" pick("0|1|-1|10|-100|9999|maxint|-maxint|-maxint - 1|" below(32768)) ")" width()
	if (kind == "real")
		return pick("0.0|1.5|-2.25e3") (chance(50) ? ":12" pick("|:2") : "")
	if (kind == "string")
		return pick("'ab'|'a longer text'") width()
	return (kind == "char" ? pick("'c'|chr(10)|c") : pick("true|false")) width()
}

function statement(    way) {
	way = pick(ways)
	if (way == "write" || way == "writeln")
		return way "(" item() (chance(50) ? ", " item() : "") ")"
	if (way == "ln")
		return pick("writeln|page|through(output)")
	if (way == "number")
		return "if not eof then if input^ in ['0'..'9', '-'] then begin read(i); write(i) end"
	if (way == "character")
		return "if not eof then begin read(c); write(c) end"
	if (way == "heap")
		return "new(p); p^ := 7; write(p^)" pick("|; dispose(p)")
	return "if not eof then " pick("readln|get(input)|write(eoln)")
}

BEGIN {
	reads = is_linux && chance(60)
	kinds = some_of("integer|integer|string|char|boolean", 50) (is_linux && chance(20) ? "|real" : "")
	ways = "write|" some_of("writeln|ln|heap", 50) (reads ? "|" some_of("number|number|character|other", 60) : "")
	print "program random(" (reads || chance(20) ? "input, " : "") "output);"
	print "var i: integer; c: char; small: 0..9; p: ^integer;"
	print "function w(n: integer): integer; begin w := n end;"
	print "function none(n: integer): integer; begin if n = 0 then none := 0 end;"
	print "procedure through(var f: text); begin write(f, 'via') end;"
	print "begin\n  c := 'x';"
	for (n = 0; n < 50; n++)
		print "  " statement() ";"
	if (has_traps)
		print "  " pick("|||small := w(10)|i := 1 mod w(0)|i := none(1)|case w(3) of 1: write(1) end|write(1:w(-1))" \
		                (reads ? "|while true do read(c)|while true do read(i)" : ""))
	print "end."
	for (n = below(40); n >= 0; n--)
		printf "%s", pick("12|-7|+3|99999| |\t|x|\n|\n|0 " (chance(3) ? "|\351" : "")) > "input"
}
