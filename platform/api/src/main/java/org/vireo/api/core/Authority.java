package org.vireo.api.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The plugins that have a hand in some work. It has only the permissions that all of them have. Whatever keeps commands
 * or keys for later keeps this beside them.
 *
 * @param plugins the one that came last owns what the work defines; with none, the work is the user's
 */
public record Authority(List<PluginScope> plugins) {
    public static final Authority USER = new Authority(List.of());

    public boolean isUser() {
        return plugins.isEmpty();
    }

    public Authority and(Authority later) {
        if (later.isUser() || isUser()) {
            return isUser() ? later : this;
        }
        List<PluginScope> both = new ArrayList<>(plugins);
        both.removeAll(later.plugins);
        both.addAll(later.plugins);
        return new Authority(List.copyOf(both));
    }

    public Optional<PluginScope> owner() {
        return isUser() ? Optional.empty() : Optional.of(plugins.get(plugins.size() - 1));
    }

    /** A plugin that keeps the work from having a permission. */
    public Optional<PluginScope> lacking(Permission permission) {
        for (PluginScope plugin : plugins) {
            if (!plugin.permissions().contains(permission)) {
                return Optional.of(plugin);
            }
        }
        return Optional.empty();
    }

    public boolean has(Permission permission) {
        return lacking(permission).isEmpty();
    }

    /** Whether any permission is lacking. */
    public boolean isLimited() {
        return !has(Permission.PROGRAMS) || !has(Permission.FILES);
    }
}
