/** What Vireo's own tests share. It needs a checkout, and is no part of what a release promises. */
@NullMarked
package org.vireo.testkit.product;

import org.jspecify.annotations.NullMarked;
