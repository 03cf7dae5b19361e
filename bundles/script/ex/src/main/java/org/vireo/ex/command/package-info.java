/** The commands that work on lines. */
@NullMarked
package org.vireo.ex.command;

import org.jspecify.annotations.NullMarked;
