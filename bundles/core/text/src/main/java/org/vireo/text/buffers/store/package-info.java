/** The piece tree, and the memory and files that its pieces lie in. */
@NullMarked
package org.vireo.text.buffers.store;

import org.jspecify.annotations.NullMarked;
