package org.vireo.editor.files;

import java.nio.file.Path;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.FileNameResolver;
import org.vireo.api.core.Editor;
import org.vireo.api.ex.FileNames;
import org.vireo.api.window.ChangeGuard;
import org.vireo.api.window.Window;
import org.vireo.api.window.Workspace;

/** What the layers below need of the workspace and of file names. */
final class WorkspaceHooks implements ChangeGuard, FileNameResolver {
    @Override
    public void show(Editor editor, Buffer buffer) {
        editor.get(Workspace.class).visit(buffer, false);
    }

    @Override
    public void close(Editor editor, Window window) {
        editor.get(Workspace.class).close(window, false);
    }

    @Override
    public Path resolve(Editor editor, String name) {
        return editor.get(FileNames.class).expandOne(name);
    }

    @Override
    public List<String> complete(Editor editor, String start) {
        return editor.get(FileNames.class).complete(start);
    }
}
