/** Buffers and their files, patterns, and the editing that every key set shares. */
@NullMarked
package org.vireo.text;

import org.jspecify.annotations.NullMarked;
