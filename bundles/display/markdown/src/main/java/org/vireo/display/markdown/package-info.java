/** Markdown, on commonmark-java. */
@NullMarked
package org.vireo.display.markdown;

import org.jspecify.annotations.NullMarked;
