/* fread and fwrite on ACK's own streams. The originals call getc or putc for each byte. These copy at once all that the
 * buffer holds or has room for, and leave to the library just the bytes for which those macros would call it. */
#include "file.h"

void copy_bytes(char *to, const char *from, Size count);

/* No more than the address space can be moved, so the product need not be exact beyond that. */
static Size bytes_in(Size size, Size count)
{
	Size half = (Size)1 << 4 * sizeof(Size);
	if ((size >= half || count >= half) && size > 1 && count > (Size)-1 / size)
		count = (Size)-1 / size;
	return size * count;
}

Size read_items(Byte *bytes, Size size, Size count, File *file)
{
	Size total = bytes_in(size, count), left = total;
	int c;

	while (left) {
		if (file->count > 0) {
			Size part = left < (Size)file->count ? left : file->count;
			copy_bytes((char *)bytes, (char *)file->next, part);
			file->count -= (int)part;
			file->next += part;
			bytes += part;
			left -= part;
			continue;
		}
		file->count--;
		if ((c = __fillbuf(file)) == END_OF_FILE)
			return (total - left) / size;
		*bytes++ = c;
		left--;
	}
	return size ? count : 0;
}

/* A stream that is buffered by lines counts its bytes downwards from 0. */
Size write_items(const Byte *bytes, Size size, Size count, File *file)
{
	Size total = bytes_in(size, count), left = total;

	while (left) {
		if (file->count > 0) {
			Size part = left < (Size)file->count ? left : file->count;
			copy_bytes((char *)file->next, (const char *)bytes, part);
			file->count -= (int)part;
			file->next += part;
			bytes += part;
			left -= part;
			continue;
		}
		file->count--;
		if (__flushbuf(*bytes++, file) == END_OF_FILE)
			return (total - left) / size;
		left--;
	}
	return size ? count : 0;
}
