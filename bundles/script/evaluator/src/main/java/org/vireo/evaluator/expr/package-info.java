/** The expression parser and evaluator, the built-in functions, and the commands that use them. */
@NullMarked
package org.vireo.evaluator.expr;

import org.jspecify.annotations.NullMarked;
