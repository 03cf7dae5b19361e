package org.vireo.api.event;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Subscription;

/** Delivers events. A listener that fails is reported, and stops nothing unless it throws a {@link Veto}. */
@ProviderType
public interface Events {
    /** The events that the product knows. A bundle may fire others, which a user declares with {@code :auevent}. */
    List<String> NAMES = List.of("""
            AliasEnter AliasLeave BgChanged BufCreate BufDelete BufEnter BufFilePost BufFilePre BufHidden BufLeave
            BufNewFile BufReadPost BufReadPre BufUnload BufWritePost BufWritePre ColorScheme CursorHold CursorMoved
            CursorMovedI DispMapEnter DispMapLeave DisplayEnter DisplayLeave Edit FileAppendPost FileAppendPre
            FileChangedShell FileChangedShellPost FileEncoding FileReadPost FileReadPre FileType FileWritePost FileWritePre FilterReadPost
            FilterReadPre FilterWritePost FilterWritePre FocusGained FocusLost GUIEnter InsertEnter InsertLeave
            ModeChanged OptChanged OptSet QuickFixCmdPost QuickFixCmdPre
            ScriptEnter ScriptLeave ShellCmdPost StdinReadPost StdinReadPre Syntax
            TermChanged TextChanged TextChangedI TextYankPost User VimEnter VimLeave VimLeavePre VimResized WinEnter
            WinLeave""".split("[ \n]"));

    /** Fired before any command or start-up file, so only a {@link Listener} hears it: see also {@link #catchUp}. */
    String STARTING = "EditorStarting";

    /**
     * Fired with the name of an option that has no effect, when the user changes it. Only a {@link Listener} hears it.
     */
    String FUTILE_SETTING = "FutileSetting";

    /** Fired at the start, and when {@code elvispath} is set, if there are translated messages along it. */
    String MESSAGES_FOUND = "MessagesFound";

    /** Fired when a window has been put at the top of a file that was just read, before any +command. */
    String OPENED = "FileOpened";

    void fire(String name, String subject);

    /** Whether anyone listens, for an event that is frequent and whose subject has a cost. */
    boolean isHeard(String name);

    /** Hooks an event in this editor alone. */
    default Subscription subscribe(String name, Consumer<Event> action) {
        return subscribe(name, Set.of(), action);
    }

    /** Hooks an event in this editor alone, for some subjects: see {@link Listener#subjects}. */
    Subscription subscribe(String name, Set<String> subjects, Consumer<Event> action);

    /**
     * Lets a bundle that has started again take up its work: its listeners hear {@link #STARTING} once more, and of each
     * option that they follow.
     */
    void catchUp(String bundle);
}
