/* The EM that ego-ack appends to an object. Few mutations would get past the checksum, so it is put right first. */
#include "ego/ack/attachment.h"
#include "tests/fuzz/harness.h"

void try_input(Trial *trial)
{
	enum { CHECKSUM_SIZE = 4 };
	const char *problem = NULL;
	read_attachment(&trial->scratch, (Bytes){trial->bytes, trial->length}, 0, &problem);
	buffer_put(&trial->text, trial->bytes, trial->length - (trial->length < CHECKSUM_SIZE ? 0 : CHECKSUM_SIZE));
	append_checksum(&trial->text);
	Attachment attachment =
	        read_attachment(&trial->scratch, (Bytes){trial->text.bytes, trial->text.length}, 0, &problem);
	if (!attachment.modules.count)
		return;

	append_attachment(&trial->text_again, &attachment);
	Attachment again = read_attachment(&trial->scratch, (Bytes){trial->text_again.bytes, trial->text_again.length},
	                                   0, &problem);
	REQUIRE(!problem && again.modules.count == attachment.modules.count &&
	        again.options.count == attachment.options.count);
}
