package org.vireo.api.window;

import java.util.function.Function;
import org.vireo.api.platform.Extension;

/**
 * Words at the right of each status line, or where {@code statusline} has {@code %{name}}. With no status lines, they
 * stand beside the ruler.
 *
 * @param text is asked at every frame, so it must answer at once and change nothing. One that fails is asked no more
 */
public record StatusItem(String name, Function<Window, String> text) implements Extension {}
