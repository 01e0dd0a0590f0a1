/* The facts are those of EM's definition. A trait holds if it does on any machine. */
#include "share/em/instruction.h"

#include <string.h>

enum {
	UPDATES_MEMORY = READS_MEMORY | WRITES_MEMORY,
	DOES_ANYTHING = UPDATES_MEMORY | HAS_HIDDEN_EFFECT | MAY_TRAP,
	MNEMONIC_LENGTH = 3
};

/* clang-format off */
const Instruction instructions[OPCODE_COUNT] = {
	[EM_AAR] = {"aar", OPERAND_OPTIONAL_SIZE, "pap",  "p",  READS_MEMORY | MAY_TRAP},
	[EM_ADF] = {"adf", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP | FLOATING},
	[EM_ADI] = {"adi", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP},
	[EM_ADP] = {"adp", OPERAND_CONSTANT,      "p",    "p",  0},
	[EM_ADS] = {"ads", OPERAND_OPTIONAL_SIZE, "pa",   "p",  0},
	[EM_ADU] = {"adu", OPERAND_OPTIONAL_SIZE, "aa",   "a",  0},
	[EM_AND] = {"and", OPERAND_OPTIONAL_SIZE, "aa",   "a",  0},
	[EM_ASP] = {"asp", OPERAND_SIZE,          "a",    "",   0},
	[EM_ASS] = {"ass", OPERAND_OPTIONAL_SIZE, "?a",   "?",  HAS_HIDDEN_EFFECT},
	[EM_BEQ] = {"beq", OPERAND_LABEL,         "ww",   "",   0},
	[EM_BGE] = {"bge", OPERAND_LABEL,         "ww",   "",   0},
	[EM_BGT] = {"bgt", OPERAND_LABEL,         "ww",   "",   0},
	[EM_BLE] = {"ble", OPERAND_LABEL,         "ww",   "",   0},
	[EM_BLM] = {"blm", OPERAND_SIZE,          "pp",   "",   UPDATES_MEMORY},
	[EM_BLS] = {"bls", OPERAND_OPTIONAL_SIZE, "ppa",  "",   UPDATES_MEMORY},
	[EM_BLT] = {"blt", OPERAND_LABEL,         "ww",   "",   0},
	[EM_BNE] = {"bne", OPERAND_LABEL,         "ww",   "",   0},
	[EM_BRA] = {"bra", OPERAND_LABEL,         "",     "",   ENDS_FLOW},
	[EM_CAI] = {"cai", OPERAND_NONE,          "p",    "",   DOES_ANYTHING},
	[EM_CAL] = {"cal", OPERAND_PROCEDURE,     "",     "",   DOES_ANYTHING},
	[EM_CFF] = {"cff", OPERAND_NONE,          "?ww",  "?",  MAY_TRAP | FLOATING},
	[EM_CFI] = {"cfi", OPERAND_NONE,          "?ww",  "?",  MAY_TRAP | TAKES_FLOAT},
	[EM_CFU] = {"cfu", OPERAND_NONE,          "?ww",  "?",  MAY_TRAP | TAKES_FLOAT},
	[EM_CIF] = {"cif", OPERAND_NONE,          "?ww",  "?",  MAY_TRAP | GIVES_FLOAT},
	[EM_CII] = {"cii", OPERAND_NONE,          "?ww",  "?",  MAY_TRAP},
	[EM_CIU] = {"ciu", OPERAND_NONE,          "?ww",  "?",  0},
	[EM_CMF] = {"cmf", OPERAND_OPTIONAL_SIZE, "aa",   "w",  MAY_TRAP | TAKES_FLOAT},
	[EM_CMI] = {"cmi", OPERAND_OPTIONAL_SIZE, "aa",   "w",  0},
	[EM_CMP] = {"cmp", OPERAND_NONE,          "pp",   "w",  0},
	[EM_CMS] = {"cms", OPERAND_OPTIONAL_SIZE, "aa",   "w",  0},
	[EM_CMU] = {"cmu", OPERAND_OPTIONAL_SIZE, "aa",   "w",  0},
	[EM_COM] = {"com", OPERAND_OPTIONAL_SIZE, "a",    "a",  0},
	[EM_CSA] = {"csa", OPERAND_OPTIONAL_SIZE, "ap",   "",   READS_MEMORY | MAY_TRAP | ENDS_FLOW},
	[EM_CSB] = {"csb", OPERAND_OPTIONAL_SIZE, "ap",   "",   READS_MEMORY | MAY_TRAP | ENDS_FLOW},
	[EM_CUF] = {"cuf", OPERAND_NONE,          "?ww",  "?",  MAY_TRAP | GIVES_FLOAT},
	[EM_CUI] = {"cui", OPERAND_NONE,          "?ww",  "?",  MAY_TRAP},
	[EM_CUU] = {"cuu", OPERAND_NONE,          "?ww",  "?",  0},
	[EM_DCH] = {"dch", OPERAND_NONE,          "p",    "p",  READS_MEMORY | HAS_HIDDEN_EFFECT},
	[EM_DEC] = {"dec", OPERAND_NONE,          "w",    "w",  MAY_TRAP},
	[EM_DEE] = {"dee", OPERAND_GLOBAL,        "",     "",   UPDATES_MEMORY | MAY_TRAP},
	[EM_DEL] = {"del", OPERAND_LOCAL,         "",     "",   UPDATES_MEMORY | MAY_TRAP},
	[EM_DUP] = {"dup", OPERAND_SIZE,          "a",    "aa", 0},
	[EM_DUS] = {"dus", OPERAND_OPTIONAL_SIZE, "?a",   "??", 0},
	[EM_DVF] = {"dvf", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP | FLOATING},
	[EM_DVI] = {"dvi", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP},
	[EM_DVU] = {"dvu", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP},
	[EM_EXG] = {"exg", OPERAND_OPTIONAL_SIZE, "aa",   "aa", 0},
	[EM_FEF] = {"fef", OPERAND_OPTIONAL_SIZE, "a",    "aw", MAY_TRAP | TAKES_FLOAT},
	[EM_FIF] = {"fif", OPERAND_OPTIONAL_SIZE, "aa",   "aa", MAY_TRAP | TAKES_FLOAT},
	[EM_FIL] = {"fil", OPERAND_GLOBAL,        "",     "",   WRITES_MEMORY},
	[EM_GTO] = {"gto", OPERAND_GLOBAL,        "",     "",   READS_MEMORY | HAS_HIDDEN_EFFECT | ENDS_FLOW},
	[EM_INC] = {"inc", OPERAND_NONE,          "w",    "w",  MAY_TRAP},
	[EM_INE] = {"ine", OPERAND_GLOBAL,        "",     "",   UPDATES_MEMORY | MAY_TRAP},
	[EM_INL] = {"inl", OPERAND_LOCAL,         "",     "",   UPDATES_MEMORY | MAY_TRAP},
	[EM_INN] = {"inn", OPERAND_OPTIONAL_SIZE, "aw",   "w",  MAY_TRAP},
	[EM_IOR] = {"ior", OPERAND_OPTIONAL_SIZE, "aa",   "a",  0},
	[EM_LAE] = {"lae", OPERAND_GLOBAL,        "",     "p",  0},
	[EM_LAL] = {"lal", OPERAND_LOCAL,         "",     "p",  0},
	[EM_LAR] = {"lar", OPERAND_OPTIONAL_SIZE, "pap",  "?",  READS_MEMORY | MAY_TRAP},
	[EM_LDC] = {"ldc", OPERAND_CONSTANT,      "",     "d",  0},
	[EM_LDE] = {"lde", OPERAND_GLOBAL,        "",     "d",  READS_MEMORY},
	[EM_LDF] = {"ldf", OPERAND_CONSTANT,      "p",    "d",  READS_MEMORY},
	[EM_LDL] = {"ldl", OPERAND_LOCAL,         "",     "d",  READS_MEMORY},
	[EM_LFR] = {"lfr", OPERAND_SIZE,          "",     "a",  HAS_HIDDEN_EFFECT},
	[EM_LIL] = {"lil", OPERAND_LOCAL,         "",     "w",  READS_MEMORY},
	[EM_LIM] = {"lim", OPERAND_NONE,          "",     "w",  HAS_HIDDEN_EFFECT},
	[EM_LIN] = {"lin", OPERAND_CONSTANT,      "",     "",   WRITES_MEMORY},
	[EM_LNI] = {"lni", OPERAND_NONE,          "",     "",   UPDATES_MEMORY},
	[EM_LOC] = {"loc", OPERAND_CONSTANT,      "",     "w",  0},
	[EM_LOE] = {"loe", OPERAND_GLOBAL,        "",     "w",  READS_MEMORY},
	[EM_LOF] = {"lof", OPERAND_CONSTANT,      "p",    "w",  READS_MEMORY},
	[EM_LOI] = {"loi", OPERAND_SIZE,          "p",    "a",  READS_MEMORY},
	[EM_LOL] = {"lol", OPERAND_LOCAL,         "",     "w",  READS_MEMORY},
	[EM_LOR] = {"lor", OPERAND_CONSTANT,      "",     "p",  HAS_HIDDEN_EFFECT},
	[EM_LOS] = {"los", OPERAND_OPTIONAL_SIZE, "pa",   "?",  READS_MEMORY},
	[EM_LPB] = {"lpb", OPERAND_NONE,          "p",    "p",  0},
	[EM_LPI] = {"lpi", OPERAND_PROCEDURE,     "",     "p",  0},
	[EM_LXA] = {"lxa", OPERAND_CONSTANT,      "",     "p",  READS_MEMORY},
	[EM_LXL] = {"lxl", OPERAND_CONSTANT,      "",     "p",  READS_MEMORY},
	[EM_MLF] = {"mlf", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP | FLOATING},
	[EM_MLI] = {"mli", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP},
	[EM_MLU] = {"mlu", OPERAND_OPTIONAL_SIZE, "aa",   "a",  0},
	[EM_MON] = {"mon", OPERAND_NONE,          "?w",   "?",  DOES_ANYTHING},
	[EM_NGF] = {"ngf", OPERAND_OPTIONAL_SIZE, "a",    "a",  MAY_TRAP | FLOATING},
	[EM_NGI] = {"ngi", OPERAND_OPTIONAL_SIZE, "a",    "a",  MAY_TRAP},
	[EM_NOP] = {"nop", OPERAND_NONE,          "",     "",   0},
	[EM_RCK] = {"rck", OPERAND_OPTIONAL_SIZE, "ap",   "a",  READS_MEMORY | MAY_TRAP},
	[EM_RET] = {"ret", OPERAND_SIZE,          "a",    "",   HAS_HIDDEN_EFFECT | ENDS_FLOW},
	[EM_RMI] = {"rmi", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP},
	[EM_RMU] = {"rmu", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP},
	[EM_ROL] = {"rol", OPERAND_OPTIONAL_SIZE, "aw",   "a",  0},
	[EM_ROR] = {"ror", OPERAND_OPTIONAL_SIZE, "aw",   "a",  0},
	[EM_RTT] = {"rtt", OPERAND_NONE,          "?",    "",   UPDATES_MEMORY | HAS_HIDDEN_EFFECT | ENDS_FLOW},
	[EM_SAR] = {"sar", OPERAND_OPTIONAL_SIZE, "?pap", "",   UPDATES_MEMORY | MAY_TRAP},
	[EM_SBF] = {"sbf", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP | FLOATING},
	[EM_SBI] = {"sbi", OPERAND_OPTIONAL_SIZE, "aa",   "a",  MAY_TRAP},
	[EM_SBS] = {"sbs", OPERAND_OPTIONAL_SIZE, "pp",   "a",  0},
	[EM_SBU] = {"sbu", OPERAND_OPTIONAL_SIZE, "aa",   "a",  0},
	[EM_SDE] = {"sde", OPERAND_GLOBAL,        "d",    "",   WRITES_MEMORY},
	[EM_SDF] = {"sdf", OPERAND_CONSTANT,      "dp",   "",   WRITES_MEMORY},
	[EM_SDL] = {"sdl", OPERAND_LOCAL,         "d",    "",   WRITES_MEMORY},
	[EM_SET] = {"set", OPERAND_OPTIONAL_SIZE, "w",    "a",  MAY_TRAP},
	[EM_SIG] = {"sig", OPERAND_NONE,          "p",    "p",  HAS_HIDDEN_EFFECT},
	[EM_SIL] = {"sil", OPERAND_LOCAL,         "w",    "",   UPDATES_MEMORY},
	[EM_SIM] = {"sim", OPERAND_NONE,          "w",    "",   HAS_HIDDEN_EFFECT},
	[EM_SLI] = {"sli", OPERAND_OPTIONAL_SIZE, "aw",   "a",  MAY_TRAP},
	[EM_SLU] = {"slu", OPERAND_OPTIONAL_SIZE, "aw",   "a",  0},
	[EM_SRI] = {"sri", OPERAND_OPTIONAL_SIZE, "aw",   "a",  0},
	[EM_SRU] = {"sru", OPERAND_OPTIONAL_SIZE, "aw",   "a",  0},
	[EM_STE] = {"ste", OPERAND_GLOBAL,        "w",    "",   WRITES_MEMORY},
	[EM_STF] = {"stf", OPERAND_CONSTANT,      "wp",   "",   WRITES_MEMORY},
	[EM_STI] = {"sti", OPERAND_SIZE,          "ap",   "",   WRITES_MEMORY},
	[EM_STL] = {"stl", OPERAND_LOCAL,         "w",    "",   WRITES_MEMORY},
	[EM_STR] = {"str", OPERAND_CONSTANT,      "p",    "",   HAS_HIDDEN_EFFECT},
	[EM_STS] = {"sts", OPERAND_OPTIONAL_SIZE, "?pa",  "",   WRITES_MEMORY},
	[EM_TEQ] = {"teq", OPERAND_NONE,          "w",    "w",  0},
	[EM_TGE] = {"tge", OPERAND_NONE,          "w",    "w",  0},
	[EM_TGT] = {"tgt", OPERAND_NONE,          "w",    "w",  0},
	[EM_TLE] = {"tle", OPERAND_NONE,          "w",    "w",  0},
	[EM_TLT] = {"tlt", OPERAND_NONE,          "w",    "w",  0},
	[EM_TNE] = {"tne", OPERAND_NONE,          "w",    "w",  0},
	[EM_TRP] = {"trp", OPERAND_NONE,          "w",    "",   DOES_ANYTHING},
	[EM_XOR] = {"xor", OPERAND_OPTIONAL_SIZE, "aa",   "a",  0},
	[EM_ZEQ] = {"zeq", OPERAND_LABEL,         "w",    "",   0},
	[EM_ZER] = {"zer", OPERAND_OPTIONAL_SIZE, "",     "a",  0},
	[EM_ZGE] = {"zge", OPERAND_LABEL,         "w",    "",   0},
	[EM_ZGT] = {"zgt", OPERAND_LABEL,         "w",    "",   0},
	[EM_ZLE] = {"zle", OPERAND_LABEL,         "w",    "",   0},
	[EM_ZLT] = {"zlt", OPERAND_LABEL,         "w",    "",   0},
	[EM_ZNE] = {"zne", OPERAND_LABEL,         "w",    "",   0},
	[EM_ZRE] = {"zre", OPERAND_GLOBAL,        "",     "",   WRITES_MEMORY},
	[EM_ZRF] = {"zrf", OPERAND_OPTIONAL_SIZE, "",     "a",  GIVES_FLOAT},
	[EM_ZRL] = {"zrl", OPERAND_LOCAL,         "",     "",   WRITES_MEMORY},

	[EM_BSS] = {"bss", OPERAND_LIST, "", "", 0},
	[EM_CON] = {"con", OPERAND_LIST, "", "", 0},
	[EM_END] = {"end", OPERAND_LIST, "", "", 0},
	[EM_EXA] = {"exa", OPERAND_LIST, "", "", 0},
	[EM_EXC] = {"exc", OPERAND_LIST, "", "", 0},
	[EM_EXP] = {"exp", OPERAND_LIST, "", "", 0},
	[EM_HOL] = {"hol", OPERAND_LIST, "", "", 0},
	[EM_INA] = {"ina", OPERAND_LIST, "", "", 0},
	[EM_INP] = {"inp", OPERAND_LIST, "", "", 0},
	[EM_MES] = {"mes", OPERAND_LIST, "", "", 0},
	[EM_PRO] = {"pro", OPERAND_LIST, "", "", 0},
	[EM_ROM] = {"rom", OPERAND_LIST, "", "", 0},

	[EM_LABEL] = {"label", OPERAND_LIST, "", "", 0},
	[EM_DATA_LABEL] = {"data label", OPERAND_LIST, "", "", 0},
};
/* clang-format on */

/* Instructions are numbered in the order of the alphabet, and so are pseudo-instructions. */
static Opcode search_between(const char *mnemonic, int first, int last)
{
	while (first <= last) {
		int middle = (first + last) / 2;
		int order = memcmp(mnemonic, instructions[middle].mnemonic, MNEMONIC_LENGTH);
		if (order == 0)
			return (Opcode)middle;
		if (order < 0)
			last = middle - 1;
		else
			first = middle + 1;
	}
	return EM_INVALID;
}

Opcode find_opcode(const char *mnemonic, size_t length)
{
	if (length != MNEMONIC_LENGTH)
		return EM_INVALID;
	char lower[MNEMONIC_LENGTH];
	for (int i = 0; i < MNEMONIC_LENGTH; i++)
		lower[i] = (char)(mnemonic[i] >= 'A' && mnemonic[i] <= 'Z' ? mnemonic[i] - 'A' + 'a' : mnemonic[i]);
	Opcode opcode = search_between(lower, EM_AAR, EM_ZRL);
	return opcode != EM_INVALID ? opcode : search_between(lower, EM_BSS, EM_ROM);
}

int64_t stack_bytes(const char *slots, int64_t argument, int word_size, int pointer_size)
{
	int64_t total = 0;
	for (; *slots; slots++) {
		int64_t bytes = slot_bytes(*slots, argument, word_size, pointer_size);
		if (bytes == UNKNOWN_BYTES)
			return UNKNOWN_BYTES;
		total += bytes;
	}
	return total;
}
