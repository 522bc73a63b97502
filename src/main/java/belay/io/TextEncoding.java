package belay.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * How a file wrote its text, so that an edited text can be written the same way. An unchanged text gives the same bytes.
 *
 * @param raw the text as it was decoded, with its byte-order mark and its own line endings
 */
public record TextEncoding(Charset charset, String raw) {
    /** For a text that has no file yet. */
    public static final TextEncoding PLAIN = new TextEncoding(StandardCharsets.UTF_8, "");

    private static final String MARK = "\uFEFF";
    private static final Pattern ENDING = Pattern.compile("\r\n|\r|\n");

    /** Without the byte-order mark, and with every line ending made {@code \n}. */
    public String text() {
        return TextFile.of("", unmarked()).text();
    }

    private String unmarked() {
        return raw.startsWith(MARK) ? raw.substring(1) : raw;
    }

    /** This encoding, or UTF-8 if this one lacks a character of the text. */
    public TextEncoding fitting(String text) {
        return charset.newEncoder().canEncode(text) ? this : new TextEncoding(StandardCharsets.UTF_8, raw);
    }

    /** A line that was in the file keeps its ending, and a new one gets the file's commonest. */
    public byte[] bytesOf(String text) {
        List<String> old = List.of(ENDING.split(unmarked(), -1));
        List<String> endings =
                ENDING.matcher(raw).results().map(MatchResult::group).toList();
        Map<String, Deque<String>> byLine = new HashMap<>();
        for (int line = 0; line < endings.size(); line++) {
            byLine.computeIfAbsent(old.get(line), unused -> new ArrayDeque<>()).add(endings.get(line));
        }
        String usual = Collections.max(
                List.of("\n", "\r\n", "\r"), Comparator.comparingInt(ending -> Collections.frequency(endings, ending)));
        StringBuilder written = new StringBuilder(raw.startsWith(MARK) ? MARK : "");
        String[] lines = text.split("\n", -1);
        String previous = "";
        for (int line = 0; line < lines.length - 1; line++) {
            Deque<String> own = byLine.get(lines[line]);
            String ending = own == null || own.isEmpty() ? usual : own.remove();
            // A \r and then an empty line's \n would be read as one ending.
            previous = lines[line].isEmpty() && previous.equals("\r") && ending.equals("\n") ? "\r" : ending;
            written.append(lines[line]).append(previous);
        }
        return written.append(lines[lines.length - 1]).toString().getBytes(fitting(text).charset);
    }
}
