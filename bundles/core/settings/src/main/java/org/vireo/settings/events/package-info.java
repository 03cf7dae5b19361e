/** Delivers events to listeners. */
@NullMarked
package org.vireo.settings.events;

import org.jspecify.annotations.NullMarked;
