package belay.cli;

import belay.api.Result;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's two output streams, for a program or for people. Control characters in users' names are shown as escapes, never sent to the terminal. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    boolean wantsJson() {
        return json;
    }

    /** False once nobody reads the results any more. */
    boolean isRead() {
        return !spec.commandLine().getOut().checkError();
    }

    void result(String text) {
        print(spec.commandLine().getOut(), text);
    }

    /** Beside JSON, a trace goes to standard error. */
    void trace(String text) {
        if (json) {
            message(text);
        } else {
            result(text);
        }
    }

    /** A result in either form, after its warnings. */
    void print(Result result) {
        result.warnings().forEach(this::warn);
        if (json) {
            json(result.toJson(), List.of());
        } else {
            String summary = result.toString();
            if (!summary.isEmpty()) {
                result(summary);
            }
        }
    }

    /** Ends a command whose whole work was to write a file. {@code losses} are what that could not hold. */
    int written(Path out, List<String> losses) {
        losses.forEach(note -> message(out + ": warning: " + note));
        if (json) {
            List<String> all = Stream.concat(losses.stream(), warnings.stream()).toList();
            json(new JsonObject()
                    .text("written", out.toString())
                    .put("warnings", JsonOutput.strings(all))
                    .toString());
        }
        return ExitStatus.SUCCESS;
    }

    /** A result's object with more members, and the warnings so far. */
    void json(String result, List<String> more) {
        String told = JsonOutput.member("warnings", JsonOutput.strings(warnings));
        json(JsonOutput.extended(
                List.of(), result, Stream.concat(more.stream(), Stream.of(told)).toList()));
    }

    /** A message that goes into the JSON too. It is given once. */
    void warn(String text) {
        if (!warnings.contains(text)) {
            warnings.add(text);
            message(text);
        }
    }

    /** Unlike in text for people, a no-break space in a name is kept. */
    void json(String text) {
        result(text.replace("\u00A0", "\\u00a0"));
    }

    void message(String text) {
        print(spec.commandLine().getErr(), text);
    }

    static void print(PrintWriter stream, String text) {
        Matcher controls = CONTROL.matcher(text.replace('\u00A0', ' '));
        stream.println(controls.replaceAll(
                match -> String.format("\\\\u%04x", (int) match.group().charAt(0))));
        stream.flush();
    }
}
