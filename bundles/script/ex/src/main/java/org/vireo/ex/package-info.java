/** The ex interpreter. */
@NullMarked
package org.vireo.ex;

import org.jspecify.annotations.NullMarked;
