package belay.cli;

import belay.api.StoppedException;
import belay.io.json.JsonOutput;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How a command ends whose whole work is to write a file. */
final class Writing {
    private Writing() {}

    /** Does the work, which returns what the file could not hold, and returns the exit status. {@code what} names the work. */
    static int of(
            Path out, String what, Timeout timeout, boolean json, Terminal terminal, Supplier<List<String>> work) {
        List<String> warnings;
        try {
            warnings = timeout.limit(work);
        } catch (StoppedException e) {
            throw new Refusal(
                    ExitStatus.STOPPED,
                    "stopped with nothing written: "
                            + (e.reason() == StoppedException.Reason.UNDECIDED
                                    ? e.getMessage()
                                    : what + " " + timeout.why(e.reason()))
                            + ".");
        }
        warnings.forEach(note -> terminal.message(out + ": warning: " + note));
        if (json) {
            terminal.json(JsonOutput.object(List.of(
                    JsonOutput.member("written", JsonOutput.string(out.toString())),
                    JsonOutput.member(
                            "warnings",
                            JsonOutput.list(
                                    Stream.concat(warnings.stream(), terminal.warnings().stream())
                                            .toList(),
                                    JsonOutput::string)))));
        }
        return ExitStatus.SUCCESS;
    }
}
