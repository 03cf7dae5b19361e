/** Elvis's expressions and functions, control flow, aliases and autocommands. */
@NullMarked
package org.vireo.evaluator;

import org.jspecify.annotations.NullMarked;
