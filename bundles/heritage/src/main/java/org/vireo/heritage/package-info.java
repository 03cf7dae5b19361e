/** The options of elvis and nvi that few start-up files set. */
@NullMarked
package org.vireo.heritage;

import org.jspecify.annotations.NullMarked;
