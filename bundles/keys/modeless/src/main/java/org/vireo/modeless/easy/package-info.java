/** Easy mode. */
@NullMarked
package org.vireo.modeless.easy;

import org.jspecify.annotations.NullMarked;
