/** Delivers events to listeners. */
@NullMarked
package org.vireo.events;

import org.jspecify.annotations.NullMarked;
