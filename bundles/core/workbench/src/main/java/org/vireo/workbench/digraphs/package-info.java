/** Digraphs. */
@NullMarked
package org.vireo.workbench.digraphs;

import org.jspecify.annotations.NullMarked;
