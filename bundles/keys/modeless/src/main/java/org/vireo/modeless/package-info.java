/** The editing that key sets without modes share. */
@NullMarked
package org.vireo.modeless;

import org.jspecify.annotations.NullMarked;
