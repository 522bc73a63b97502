package belay.cli;

import java.io.PrintWriter;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** A command's two output streams. Control characters in users' names are shown as escapes, never sent to the terminal. */
record Terminal(PrintWriter out, PrintWriter err) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    static Terminal of(CommandSpec spec) {
        return new Terminal(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    void result(String text) {
        print(out, text);
    }

    /** Unlike in text for people, a no-break space in a name is kept. */
    void json(String text) {
        print(out, text.replace("\u00A0", "\\u00a0"));
    }

    void message(String text) {
        print(err, text);
    }

    /** A labelled line of a summary. */
    void field(String label, Object value) {
        result(String.format("%-13s%s", label, value));
    }

    private static void print(PrintWriter stream, String text) {
        stream.println(CONTROL.matcher(text.replace('\u00A0', ' '))
                .replaceAll(
                        match -> String.format("\\\\u%04x", (int) match.group().charAt(0))));
        stream.flush();
    }
}
