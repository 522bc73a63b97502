package belay.cli;

import belay.io.json.JsonOutput;
import belay.pointbased.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code check} has to say of one formula.
 *
 * @param json the members of its object
 * @param fields the lines for people, by their labels
 * @param trouble what stopped it, or is wrong with it
 */
record Finding(int status, List<String> json, List<Map.Entry<String, String>> fields, Optional<String> trouble) {
    static Finding without(int status, Optional<Bounds> bounds, String trouble) {
        return new Finding(status, ResultJson.of(Ruling.undecided(bounds), false), List.of(), Optional.of(trouble));
    }

    /** With the formula that it is about, as an item of {@code results}. */
    String asResult(FormulaSource source) {
        List<String> members = new ArrayList<>(List.of(
                JsonOutput.member("formula", JsonOutput.string(source.text())),
                JsonOutput.member("status", String.valueOf(status))));
        members.addAll(json);
        members.add(JsonOutput.member("error", ResultJson.orNull(trouble, JsonOutput::string)));
        return JsonOutput.block('{', members, '}');
    }
}
