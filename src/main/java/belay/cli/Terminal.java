package belay.cli;

import belay.api.Result;
import belay.io.json.JsonOutput;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** A command's two output streams. Control characters in users' names are shown as escapes, never sent to the terminal. */
record Terminal(PrintWriter out, PrintWriter err, List<String> warnings) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    Terminal(PrintWriter out, PrintWriter err) {
        this(out, err, new CopyOnWriteArrayList<>());
    }

    static Terminal of(CommandSpec spec) {
        return new Terminal(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    void result(String text) {
        print(out, text);
    }

    /** A result in either form, after its warnings. */
    void print(Result result, boolean asJson) {
        result.warnings().forEach(this::warn);
        if (asJson) {
            json(result.toJson(), List.of());
        } else {
            Optional.of(result.toString()).filter(summary -> !summary.isEmpty()).ifPresent(this::result);
        }
    }

    /** A result's object with more members, and the warnings so far. */
    void json(String result, List<String> more) {
        String told = JsonOutput.member("warnings", JsonOutput.list(warnings, JsonOutput::string));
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
        print(out, text.replace("\u00A0", "\\u00a0"));
    }

    void message(String text) {
        print(err, text);
    }

    private static void print(PrintWriter stream, String text) {
        stream.println(CONTROL.matcher(text.replace('\u00A0', ' '))
                .replaceAll(
                        match -> String.format("\\\\u%04x", (int) match.group().charAt(0))));
        stream.flush();
    }
}
