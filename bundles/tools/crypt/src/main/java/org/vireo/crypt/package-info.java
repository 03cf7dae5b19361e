/** Encrypts files and journals, with the JDK's AES-GCM and PBKDF2. */
@NullMarked
package org.vireo.crypt;

import org.jspecify.annotations.NullMarked;
