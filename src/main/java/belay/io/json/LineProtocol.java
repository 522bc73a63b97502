package belay.io.json;

import belay.check.simulation.Monitor;
import belay.io.FileException;
import belay.io.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The protocol of {@code belay run}: each line of JSON gets one in answer. A bad request gets an error, and changes nothing. */
public final class LineProtocol {
    /** In characters. */
    private static final int LONGEST_LINE = 1 << 20;

    private static final String USAGE =
            "a request is one of {\"observe\": \"NAME\"}, {\"take\": \"NAME\"} and {\"reset\": true}";

    private final Monitor monitor;

    public LineProtocol(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Until the requests end, or {@code answers} returns false. Returns how many were answered. */
    public long serve(Reader requests, Predicate<String> answers) throws IOException {
        Reader in = new BufferedReader(requests);
        StringBuilder line = new StringBuilder();
        long answered = 0;
        for (int next = in.read(); next >= 0 || !line.isEmpty(); next = in.read()) {
            if (next == '\n' || next < 0) {
                answered++;
                if (!answers.test(answer(line.toString()))) {
                    break;
                }
                line.setLength(0);
            } else if (line.length() <= LONGEST_LINE) {
                line.append((char) next);
            }
        }
        return answered;
    }

    public String answer(String line) {
        if (line.length() > LONGEST_LINE) {
            return error("the line is longer than the limit of 1,048,576 characters");
        }
        Json request;
        try {
            request = JsonReader.parse(TextFile.of("", line.startsWith("\uFEFF") ? line.substring(1) : line));
        } catch (FileException e) {
            Optional<String> column = e.diagnostic().place().map(place -> " at column " + place.column());
            return error("the line is not JSON" + column.orElse("") + "; " + USAGE);
        }
        try {
            return answer(request);
        } catch (FileException e) {
            return error(e.diagnostic().message() + "; " + USAGE);
        } catch (Monitor.Misuse e) {
            return error(String.valueOf(e.getMessage()));
        }
    }

    private String answer(Json request) {
        if (!request.is(Json.Kind.OBJECT) || request.map(Function.identity()).size() != 1) {
            return error(USAGE);
        }
        request.allowOnly("observe", "take", "reset");
        JsonObject answer = new JsonObject();
        if (request.optional("observe").isPresent()) {
            answer.put("enabled", JsonOutput.strings(monitor.observe(request.string("observe"))));
        } else if (request.optional("take").isPresent()) {
            monitor.take(request.string("take"));
        } else if (request.optional("reset").map(Json::truth).orElse(false)) {
            monitor.reset();
        } else {
            return error(USAGE);
        }
        return answer.put("step", monitor.step()).toString();
    }

    private static String error(String message) {
        return new JsonObject().text("error", message).toString();
    }
}
