/** An example of a display mode, written to be copied. Read it from {@code CsvBundle} on. */
@NullMarked
package org.vireo.example.csv;

import org.jspecify.annotations.NullMarked;
