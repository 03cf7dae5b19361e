package org.vireo.evaluator;

import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.shell.Shell;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.evaluator.expr.ExprServices;
import org.vireo.evaluator.script.ScriptServices;

/** Elvis's expressions and functions, control flow, aliases and autocommands. */
@Provides({
    "ExpressionEvaluator/sole",
    "Part/org.vireo.api.expr.Expressions",
    "ExCommand/calculate",
    "ExCommand/let",
    "ExCommand/eval",
    "ExCommand/execute",
    "Option/true",
    "Option/True",
    "Option/false",
    "Option/False",
    "Option/a",
    "Option/b",
    "Option/c",
    "Option/d",
    "Option/e",
    "Option/f",
    "Option/g",
    "Option/h",
    "Option/i",
    "Option/j",
    "Option/k",
    "Option/l",
    "Option/m",
    "Option/n",
    "Option/o",
    "Option/p",
    "Option/q",
    "Option/r",
    "Option/s",
    "Option/t",
    "Option/u",
    "Option/v",
    "Option/w",
    "Option/x",
    "Option/y",
    "Option/z",
    "Part/org.vireo.api.event.Autocommands",
    "SavedState/aliases",
    "SavedState/autocommands",
    "ExCommand/mkexrc",
    "Option/mkexrcfile",
    "Option/rc",
    "ExCommand/if",
    "ExCommand/then",
    "ExCommand/else",
    "ExCommand/try",
    "ExCommand/while",
    "ExCommand/foreach",
    "ExCommand/doloop",
    "ExCommand/switch",
    "ExCommand/case",
    "ExCommand/default",
    "ExCommand/echo",
    "ExCommand/message",
    "ExCommand/warning",
    "ExCommand/error",
    "ExCommand/local",
    "ExCommand/all",
    "ExCommand/goto",
    "ExCommand/alias",
    "ExCommand/unalias",
    "ExCommand/autocmd",
    "ExCommand/augroup",
    "ExCommand/auevent",
    "ExCommand/doautocmd",
    "Option/auevent",
    "Option/ev",
    "Option/aufilename",
    "Option/afile",
    "Option/eventignore",
    "Option/ei",
    "Option/eventerrors",
    "Option/ee"
})
@Uses({
    Registers.class,
    Buffers.class,
    Events.class,
    Ex.class,
    FileNames.class,
    Messages.class,
    Options.class,
    Patterns.class,
    Shell.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class EvaluatorBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        ExprServices.offerTo(registry);
        ScriptServices.offerTo(registry);
    }
}
