/** Options, events, messages, trust and the files along elvispath. */
@NullMarked
package org.vireo.settings;

import org.jspecify.annotations.NullMarked;
