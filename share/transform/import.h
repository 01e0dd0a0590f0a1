/* ego's own routines (routines/ in the sources): a phase takes what a program needs, as internal procedures.
 *
 *	Importer *importer = new_importer(context);
 *	give_setting(importer, "setting_unaligned_words", 1);
 *	Procedure *copy = import_routine(importer, "copy_bytes");
 *	...
 *	refresh_effects(context);
 *
 * An import adds to the program's tables, so it belongs in a phase's whole_program step. Nothing is read until the
 * first import. */
#ifndef EGO_TRANSFORM_IMPORT_H
#define EGO_TRANSFORM_IMPORT_H

#include "share/pass/phase.h"

typedef struct Importer Importer;

/* It lives in the program's arena. */
Importer *new_importer(const Context *context);

/* A routine reads a setting as `extern const int setting_NAME`. It is 0 unless it is given before the routines that
 * read it are imported. What a setting rules out is not imported, nor is anything that only that code needs. */
void give_setting(Importer *importer, const char *name, int64_t value);

/* The routine, with all the procedures and data that it needs. A name that the routines use but do not define is the
 * program's external of that name. One importer gives the same procedure each time. Another gives a new copy, as the
 * phases in between may have fitted the first to its callers. */
Procedure *import_routine(Importer *importer, const char *name);

/* These make the routine, or the data, the definition of a name that the program leaves undefined, so that all its
 * mentions follow. Settings may still be given until finish_import, which brings the bodies. The data is internal. */
void plan_routine(Importer *importer, const char *name, int procedure);
void plan_data(Importer *importer, const char *name, int object);
/* The other way round: a name that the routines leave undefined is to mean this object of the program's. */
void give_data(Importer *importer, const char *name, int object);
void finish_import(Importer *importer);

/* The external of this name, defined or not, or NONE. */
int external_procedure(const Program *program, const char *name);
int external_object(const Program *program, const char *name);

#endif
