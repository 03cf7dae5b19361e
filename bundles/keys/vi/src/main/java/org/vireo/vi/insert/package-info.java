/** Insert and replace mode. */
@NullMarked
package org.vireo.vi.insert;

import org.jspecify.annotations.NullMarked;
