/** Times Vireo and other editors on the same work, as whole processes. */
@NullMarked
package org.vireo.bench.compare;

import org.jspecify.annotations.NullMarked;
