/** The vi key set: reads each command, and joins motions to operators. */
@NullMarked
package org.vireo.vi;

import org.jspecify.annotations.NullMarked;
