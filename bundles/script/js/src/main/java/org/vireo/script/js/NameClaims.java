package org.vireo.script.js;

import java.util.HashMap;
import java.util.Map;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Subscription;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;

/**
 * Who first declared each option and function. Other code trusts their values, and an option's outlives its declaration.
 * So a plugin that could take over a name would borrow the permissions of whoever reads it.
 */
public final class NameClaims {
    /** Stands for the user's own scripts. No plugin has this name. */
    private static final String USER = "";

    private final Editor editor;
    private final Map<String, String> owners = new HashMap<>();

    NameClaims(Editor editor) {
        this.editor = editor;
    }

    public Subscription offer(Option option) {
        boolean builtIn = !owners.containsKey("option " + option.name())
                && editor.extensions().find(Option.class, option.name()).isPresent();
        claim("option " + option.name(), builtIn, false);
        return editor.offer(Option.class, option);
    }

    public Subscription offer(ExFunction function) {
        boolean builtIn = !owners.containsKey("function " + function.name())
                && editor.extensions().find(ExFunction.class, function.name()).isPresent();
        claim("function " + function.name(), builtIn, true);
        return editor.offer(ExFunction.class, function);
    }

    private void claim(String name, boolean builtIn, boolean mayHide) {
        Authority authority = editor.actors().authority();
        String claimant = authority.owner().map(PluginScope::name).orElse(USER);
        boolean taken = builtIn || !owners.getOrDefault(name, claimant).equals(claimant);
        if ((taken && authority.isLimited()) || (builtIn && !mayHide)) {
            throw new EditorException("The " + name + " exists already");
        }
        owners.putIfAbsent(name, builtIn ? USER : claimant);
    }
}
