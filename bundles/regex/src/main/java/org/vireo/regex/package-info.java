/** The pattern dialects of vi, translated to Joni, and the shared search state. */
@NullMarked
package org.vireo.regex;

import org.jspecify.annotations.NullMarked;
