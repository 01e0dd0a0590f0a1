/* The accesses to a procedure's frame, gathered into clusters that overlap. */
#ifndef EGO_TRANSFORM_FRAME_ACCESSES_H
#define EGO_TRANSFORM_FRAME_ACCESSES_H

#include "share/alias/alias.h"

typedef struct FrameAccess {
	int region;
	int64_t low;
	int64_t high;
	int sequence; /* in the layout, with a statement's reads before its write */
	Mode mode;
	/* A load, store or block move of just these bytes, which a variable can replace. */
	bool is_plain;
	Statement *statement;
	Node *load;
	Node *signed_extension; /* of a narrow load, if that is its only use */
} FrameAccess;

typedef struct Cluster {
	int region;
	int64_t low;
	int64_t high;
	FrameAccess *accesses; /* by offset */
	int count;
} Cluster;

typedef VECTOR(Cluster) Clusters;

/* Sorts the accesses by region and offset, equals as they were, and gathers those that overlap. */
Clusters cluster_accesses(const FrameAccess *accesses, int count, Arena *scratch);
/* The clusters that nothing but their own plain accesses can reach. */
Clusters find_private_clusters(Procedure *procedure, const Effects *effects, Arena *scratch);

#endif
