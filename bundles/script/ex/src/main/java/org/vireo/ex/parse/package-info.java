/** Turns command lines into values, without running them. */
@NullMarked
package org.vireo.ex.parse;

import org.jspecify.annotations.NullMarked;
