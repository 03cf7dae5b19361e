/** Easy mode. */
@NullMarked
package org.vireo.keys.easy;

import org.jspecify.annotations.NullMarked;
