/** Where scripts are found, and how far they are trusted. */
@NullMarked
package org.vireo.settings.scripts;

import org.jspecify.annotations.NullMarked;
