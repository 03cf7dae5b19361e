/** Syntax colouring, from descriptions of languages. */
@NullMarked
package org.vireo.display.syntax;

import org.jspecify.annotations.NullMarked;
