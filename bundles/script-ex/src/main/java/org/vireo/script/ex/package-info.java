/** Control flow, aliases and autocommands for ex scripts. */
@NullMarked
package org.vireo.script.ex;

import org.jspecify.annotations.NullMarked;
