package org.vireo.api.window;

import java.util.List;

/**
 * How some windows share a rectangle: one alone, or several tilings stacked or side by side.
 *
 * @param first the window at its top left
 * @param parts none, if that window is alone
 */
public record Tiling(Window first, boolean stacked, List<Tiling> parts) {}
