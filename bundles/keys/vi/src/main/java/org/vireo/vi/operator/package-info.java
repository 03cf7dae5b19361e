/** Operators, and the other commands that change text. */
@NullMarked
package org.vireo.vi.operator;

import org.jspecify.annotations.NullMarked;
