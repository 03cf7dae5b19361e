package org.vireo.api.display;

import java.util.function.LongSupplier;
import org.vireo.api.option.Settings;

/**
 * The room that a layout has.
 *
 * @param leftColumn how far the window is scrolled sideways just now; 0 when it wraps
 */
public record Page(Settings settings, int width, boolean wraps, LongSupplier leftColumn) {}
