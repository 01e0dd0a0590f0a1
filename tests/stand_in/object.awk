# Makes an object file in ACK's format of the stand-in's EM and assembly, and prints it as a format for printf.
# The EM itself is the code. Each bss takes its room in the fourth section.

function number(value, size,    bytes) {
	for (bytes = ""; size > 0; size--) {
		bytes = bytes sprintf("\\%03o", value % 256)
		value = int(value / 256)
	}
	return bytes
}

function quoted(text) {
	gsub(/\\/, "&&", text)
	gsub(/%/, "%%", text)
	return text
}

function mention(name) {
	if (!(name in place)) {
		names[++count] = name
		place[name] = UNDEFINED
	}
}

function define(name, section, offset) {
	mention(name)
	place[name] = section
	value[name] = offset
}

function section_header(base, size, length_in_file) {
	return number(base, 4) number(size, 4) number(CODE_START, 4) number(length_in_file, 4) number(1, 4)
}

BEGIN {
	UNDEFINED = 0; TEXT = 2; BSS = 5; EXTERNAL = 128; CODE_START = 100
	code_size = bss_size = count = 0
}

$1 == ".define" { define($2, TEXT, 0); next }
$1 == "call" { mention($2); next }
$1 == "inp" || $1 == "ina" { internal["_" substr($2, 1 + ($1 == "inp"))] = 1 }
$1 == "pro" { define("_" substr($2, 2, index($2, ",") - 2), TEXT, code_size) }
$1 == "cal" || $1 == "lpi" { mention("_" substr($2, 2)) }
/^[a-z_]/ { define("_" $1, BSS, bss_size) }
$1 == "bss" { bss_size += $2 }
{
	code = code quoted($0) "\\n"
	code_size += length($0) + 1
}

END {
	for (i = 1; i <= count; i++) {
		name = names[i]
		type = place[name] + (name in internal ? 0 : EXTERNAL)
		symbols = symbols number(CODE_START + code_size + 12 * count + names_size, 4) number(type, 4)
		symbols = symbols number(value[name] + (place[name] == BSS ? code_size : 0), 4)
		strings = strings name "\\000"
		names_size += length(name) + 1
	}
	printf "%s", number(514, 2) number(0, 4) number(4, 2) number(0, 2) number(count, 2)
	printf "%s", number(code_size, 4) number(names_size, 4) section_header(0, code_size, code_size)
	printf "%s", section_header(code_size, 0, 0) section_header(code_size, 0, 0)
	printf "%s", section_header(code_size, bss_size, 0) code symbols strings
}
