/* An attachment is a magic string, a version, the length of its fields, the fields, and a checksum of the whole file up
 * to there. A field is a letter, a length and that many bytes. A reader passes over fields that it does not know, so
 * the version changes only when an old reader would go wrong. */
#include "ego/ack/attachment.h"

static const char ATTACHMENT_MAGIC[] = "\211ego-ack";

enum { ATTACHMENT_VERSION = 1, MAGIC_SIZE = sizeof ATTACHMENT_MAGIC - 1, NUMBER_SIZE = 4 };
enum { HEAD_SIZE = MAGIC_SIZE + 2 * NUMBER_SIZE, FIELD_HEAD_SIZE = 1 + NUMBER_SIZE };
enum { FIELD_PLATFORM = 'p', FIELD_LANGUAGE = 'l', FIELD_OPTION = 'o', FIELD_MODULE = 'm' };

/* The CRC-32 of gzip and PNG. */
static uint32_t crc32_of(const uint8_t *bytes, size_t length)
{
	uint32_t crc = UINT32_MAX;
	for (size_t i = 0; i < length; i++) {
		crc ^= bytes[i];
		for (int bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? UINT32_C(0xedb88320) : 0);
	}
	return ~crc;
}

static void put_number(Buffer *out, size_t number)
{
	uint8_t bytes[NUMBER_SIZE];
	set_fixed(bytes, number, NUMBER_SIZE);
	buffer_put(out, bytes, NUMBER_SIZE);
}

static void put_field(Buffer *out, uint8_t letter, const void *bytes, size_t length)
{
	buffer_put_byte(out, letter);
	put_number(out, length);
	buffer_put(out, bytes, length);
}

static void put_word_fields(Buffer *out, uint8_t letter, Words words)
{
	FOR_EACH (const char *, word, words)
		put_field(out, letter, word, strlen(word));
}

void append_checksum(Buffer *file)
{
	put_number(file, crc32_of(file->bytes, file->length));
}

void append_attachment(Buffer *object, const Attachment *attachment)
{
	Buffer fields = {0};
	put_field(&fields, FIELD_PLATFORM, attachment->platform, strlen(attachment->platform));
	put_word_fields(&fields, FIELD_LANGUAGE, attachment->languages);
	put_word_fields(&fields, FIELD_OPTION, attachment->options);
	FOR_EACH (Bytes, module, attachment->modules)
		put_field(&fields, FIELD_MODULE, module.start, module.length);

	buffer_put_string(object, ATTACHMENT_MAGIC);
	put_number(object, ATTACHMENT_VERSION);
	put_number(object, fields.length);
	buffer_put(object, fields.bytes, fields.length);
	append_checksum(object);
	buffer_free(&fields);
}

static void take_field(Arena *arena, Attachment *attachment, uint8_t letter, Bytes value)
{
	const char *word = letter == FIELD_MODULE ? NULL : arena_string(arena, (const char *)value.start, value.length);
	if (letter == FIELD_MODULE)
		PUSH(arena, attachment->modules, value);
	else if (letter == FIELD_PLATFORM)
		attachment->platform = word;
	else if (letter == FIELD_LANGUAGE)
		PUSH(arena, attachment->languages, word);
	else if (letter == FIELD_OPTION)
		PUSH(arena, attachment->options, word);
}

static bool read_fields(Arena *arena, Attachment *attachment, const uint8_t *next, const uint8_t *end)
{
	while (end - next >= FIELD_HEAD_SIZE) {
		Bytes value = {next + FIELD_HEAD_SIZE, fixed_at(next + 1, NUMBER_SIZE)};
		if (value.length > (size_t)(end - value.start))
			return false;
		take_field(arena, attachment, *next, value);
		next = value.start + value.length;
	}
	return next == end && attachment->platform && attachment->modules.count;
}

/* Returns the problem, or NULL. */
static const char *check_and_read(Arena *arena, Attachment *attachment, Bytes file, size_t object_length)
{
	const uint8_t *head = file.start + object_length;
	size_t room = file.length - object_length;
	if (room < HEAD_SIZE + NUMBER_SIZE)
		return "is cut off";
	if (memcmp(head, ATTACHMENT_MAGIC, MAGIC_SIZE) != 0)
		return "is damaged";
	if (fixed_at(head + MAGIC_SIZE, NUMBER_SIZE) > ATTACHMENT_VERSION)
		return "is from a newer ego-ack";
	size_t length = fixed_at(head + MAGIC_SIZE + NUMBER_SIZE, NUMBER_SIZE);
	if (length > room - HEAD_SIZE - NUMBER_SIZE)
		return "is cut off";
	const uint8_t *end = head + HEAD_SIZE + length;
	bool is_intact = fixed_at(end, NUMBER_SIZE) == crc32_of(file.start, (size_t)(end - file.start));
	return is_intact && read_fields(arena, attachment, head + HEAD_SIZE, end) ? NULL : "is damaged";
}

/* Other tools pad files, with zeros or with CP/M's end-of-file mark. */
static bool is_padding(const uint8_t *next, const uint8_t *end)
{
	enum { CONTROL_Z = 26 };
	while (next < end && (*next == 0 || *next == CONTROL_Z))
		next++;
	return next == end;
}

Attachment read_attachment(Arena *arena, Bytes file, size_t object_length, const char **problem)
{
	Attachment attachment = {0};
	bool is_absent = is_padding(file.start + object_length, file.start + file.length);
	*problem = is_absent ? NULL : check_and_read(arena, &attachment, file, object_length);
	return *problem ? (Attachment){0} : attachment;
}
