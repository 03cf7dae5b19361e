/** Line ends, and writing that cannot destroy a file. */
@NullMarked
package org.vireo.text.buffers.file;

import org.jspecify.annotations.NullMarked;
