package org.vireo.editor.shell;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.shell.Job;
import org.vireo.api.shell.Jobs;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;

/** Keeps all that a job writes, for one who wants only its result. */
final class ResultGatherer implements Job.Listener {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private final Consumer<Shell.Result> ended;
    private Runnable kill = () -> {};

    private ResultGatherer(Consumer<Shell.Result> ended) {
        this.ended = ended;
    }

    static Subscription start(Editor editor, List<String> arguments, Text input, Consumer<Shell.Result> ended) {
        ResultGatherer gatherer = new ResultGatherer(ended);
        Job job = ((JobList) editor.get(Jobs.class)).start(Job.Request.of(arguments), gatherer, editor.scopeOf(ended));
        gatherer.kill = job::kill;
        job.write(input);
        job.end();
        return job;
    }

    @Override
    public void output(Text piece) {
        keep(output, piece);
    }

    @Override
    public void errors(Text piece) {
        keep(errors, piece);
    }

    @Override
    public void exited(int status) {
        ended.accept(new Shell.Result(status, Text.of(output.toByteArray()), Text.of(errors.toByteArray())));
    }

    /** A program that writes without end is killed before it fills the heap. */
    private void keep(ByteArrayOutputStream kept, Text piece) {
        piece.slice(0, Math.min(piece.length(), ProcessControl.MOST_COLLECTED - kept.size()))
                .forEachRun(kept::write);
        if (kept.size() == ProcessControl.MOST_COLLECTED) {
            kill.run();
        }
    }
}
