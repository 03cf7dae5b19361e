/** Keeps a journal of each changed buffer, and brings text back from those that an editor left behind. */
@NullMarked
package org.vireo.recovery;

import org.jspecify.annotations.NullMarked;
