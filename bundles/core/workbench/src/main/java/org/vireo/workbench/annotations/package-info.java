/** What is shown with the text and is no part of it. */
@NullMarked
package org.vireo.workbench.annotations;

import org.jspecify.annotations.NullMarked;
