/** The journal's format on disk: see docs/recovery.md. */
@NullMarked
package org.vireo.recovery.format;

import org.jspecify.annotations.NullMarked;
