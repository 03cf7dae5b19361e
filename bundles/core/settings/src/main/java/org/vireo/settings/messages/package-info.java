/** What the editor tells the user, wherever that goes. */
@NullMarked
package org.vireo.settings.messages;

import org.jspecify.annotations.NullMarked;
