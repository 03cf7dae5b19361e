/** The pattern dialects of vi, translated to Joni, and the shared search state. */
@NullMarked
package org.vireo.text.regex;

import org.jspecify.annotations.NullMarked;
