package belay.io.json;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.execution.Monitor;
import belay.io.FileException;
import belay.io.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The protocol of {@code belay run}: each line of JSON gets one in answer. A bad request gets an error, and changes nothing. */
public final class LineProtocol {
    /** In characters. A reader need keep no more of a line than one past this. */
    public static final int LONGEST_LINE = 1 << 20;

    private static final String USAGE =
            "a request is one of {\"observe\": \"NAME\"}, {\"take\": \"NAME\"} and {\"reset\": true}";

    private final Monitor monitor;

    public LineProtocol(Monitor monitor) {
        this.monitor = monitor;
    }

    public String answer(String line) {
        if (line.length() > LONGEST_LINE) {
            return error("the line is longer than the limit of 1,048,576 characters");
        }
        Json request;
        try {
            request = JsonText.parse(TextFile.of("", line.startsWith("\uFEFF") ? line.substring(1) : line));
        } catch (FileException e) {
            return error("the line is not JSON"
                    + e.diagnostic()
                            .place()
                            .map(place -> " at column " + place.column())
                            .orElse("") + "; " + USAGE);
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
        List<String> members = new ArrayList<>();
        if (request.optional("observe").isPresent()) {
            members.add(member(
                    "enabled", list(monitor.observe(request.get("observe").string()), JsonOutput::string)));
        } else if (request.optional("take").isPresent()) {
            monitor.take(request.get("take").string());
        } else if (request.optional("reset").map(Json::truth).orElse(false)) {
            monitor.reset();
        } else {
            return error(USAGE);
        }
        members.add(member("step", String.valueOf(monitor.step())));
        return object(members);
    }

    private static String error(String message) {
        return object(List.of(member("error", string(message))));
    }
}
