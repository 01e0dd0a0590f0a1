# A Modula-2 program that uses InOut, Strings and Conversions, and may end in a trap. Its input is written to `input`.

function array() {
	return pick("three|eight|eight|twenty")
}

function text() {
	return chance(50) ? array() : pick("''|'a'|'ab'|'abc'|'bca'|'1234567'|'12345678'|'abcabcabcabc'")
}

function cardinal() {
	return pick("0|1|9|10|255|4096|MAX(CARDINAL)|" below(32768))
}

function integer() {
	return pick("0|-1|10|MAX(INTEGER)|MIN(INTEGER)|-" below(32768))
}

function statement(    way) {
	way = pick(ways)
	if (way == "WriteString")
		return way "(" text() ")"
	if (way == "WriteInt")
		return way "(" integer() ", " below(chance(10) ? 400 : 9) ")"
	if (way ~ /^Write(Card|Oct|Hex)/)
		return way "(" cardinal() ", " below(9) ")"
	if (way ~ /^Convert/)
		return way "(" (way ~ /Integer/ ? integer() : cardinal()) ", " below(11) ", " array() "); Show"
	if (way == "Assign")
		return way "(" text() ", " array() "); Show"
	if (way == "Concat")
		return way "(" text() ", " text() ", " array() "); Show"
	if (way == "Copy")
		return way "(" text() ", " below(6) ", " below(12) ", " array() "); Show"
	if (way == "Delete")
		return way "(" array() ", " below(6) ", " below(6) "); Show"
	if (way == "Insert")
		return "Assign(" pick("''|'xy'|'uvwxyz'") ", twenty); Insert(" text() ", twenty, " below(8) "); Show"
	if (way == "Pos" || way == "CompareStr")
		return (way == "Pos" ? "WriteCard(" : "WriteInt(") way "(" text() ", " text() "), 1)"
	if (way == "Length")
		return "WriteCard(Length(" text() "), 1)"
	if (way == "Read")
		return "Read(c); Write(c); Write(CHR(48 + ORD(Done)))"
	if (way == "ReadString")
		return "ReadString(" array() "); Show; Write(termCH); Write(CHR(48 + ORD(Done)))"
	if (way == "ReadInt")
		return "ReadInt(i); WriteInt(i, 1)"
	if (way == "ReadCard")
		return "ReadCard(n); WriteCard(n, 1)"
	if (way == "ALLOCATE")
		return "ALLOCATE(p, 6); DEALLOCATE(p, " pick("6|6|6|5") ")"
	return way
}

BEGIN {
	ways = some_of("WriteString|WriteInt|WriteCard|WriteOct|WriteHex|WriteLn|ConvertCardinal|ConvertInteger|" \
	               "ConvertOctal|ConvertHex|Assign|Concat|Concat|Copy|Delete|Insert|Pos|CompareStr|Length", 50)
	if (is_linux && chance(60))
		ways = ways "|" some_of("Read|ReadString|ReadInt|ReadCard", 40)
	print "MODULE Random;\nFROM SYSTEM IMPORT ADDRESS;"
	print "FROM InOut IMPORT Write, WriteString, WriteInt, WriteCard, WriteOct, WriteHex, WriteLn,"
	print "  Read, ReadString, ReadInt, ReadCard, Done, termCH;"
	print "FROM Strings IMPORT Assign, Concat, Copy, Delete, Insert, Pos, CompareStr, Length;"
	print "FROM Conversions IMPORT ConvertCardinal, ConvertInteger, ConvertOctal, ConvertHex;"
	if (chance(30)) {
		print "FROM Storage IMPORT ALLOCATE, DEALLOCATE;"
		ways = ways "|ALLOCATE"
	}
	print "VAR three: ARRAY [0..2] OF CHAR; eight: ARRAY [0..7] OF CHAR; twenty: ARRAY [0..19] OF CHAR;"
	print "  c: CHAR; i: INTEGER; n: CARDINAL; small: [0..9]; p: ADDRESS;"
	print "PROCEDURE Dump(VAR a: ARRAY OF CHAR); VAR k: CARDINAL; BEGIN FOR k := 0 TO HIGH(a) DO Write(a[k]) END END Dump;"
	print "PROCEDURE Show; BEGIN Dump(three); Dump(eight); Dump(twenty); WriteLn END Show;"
	print "PROCEDURE None(k: CARDINAL): CARDINAL; BEGIN IF k = 0 THEN RETURN 0 END END None;"
	print "BEGIN\n  three := 'abc'; eight := 'abcdefgh'; twenty := '01234567890123456789'; i := 10; n := 1; c := 'c';"
	for (k = 0; k < 50; k++)
		print "  " statement() ";"
	print "  WriteString('the end'); n := 1; i := 10;"
	if (has_traps)
		print "  " pick("||HALT|small := i|n := n - 2|n := None(n)|i := i DIV (i - 10)|CASE n OF 2: i := 1 END")
	print "END Random."
	words = chance(70) ? "12|7|0|30000" : "-7|+3|99999|4294967295|4294967296|-2147483648|2147483648|x|12x|a_long_word"
	for (k = below(40); k >= 0; k--)
		printf "%s%s", pick(words), pick(" | |\n|\t ") > "input"
}
