/** Looks tags up in the files that ctags makes, and keeps the tag stack. */
@NullMarked
package org.vireo.tags;

import org.jspecify.annotations.NullMarked;
