/** Control flow, aliases and autocommands for ex scripts. */
@NullMarked
package org.vireo.evaluator.script;

import org.jspecify.annotations.NullMarked;
