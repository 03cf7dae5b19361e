/** The options of elvis and nvi that few start-up files set. */
@NullMarked
package org.vireo.oldoptions;

import org.jspecify.annotations.NullMarked;
