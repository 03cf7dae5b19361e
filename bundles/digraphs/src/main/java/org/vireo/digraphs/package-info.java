/** Digraphs. */
@NullMarked
package org.vireo.digraphs;

import org.jspecify.annotations.NullMarked;
