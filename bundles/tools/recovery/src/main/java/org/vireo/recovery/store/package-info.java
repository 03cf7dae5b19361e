/** Where journals lie, who owns them, and the thread that writes them. */
@NullMarked
package org.vireo.recovery.store;

import org.jspecify.annotations.NullMarked;
