/** Gives bytes their faces. It knows nothing of editors, and can stop and resume between any two lines. */
@NullMarked
package org.vireo.display.syntax.lexer;

import org.jspecify.annotations.NullMarked;
