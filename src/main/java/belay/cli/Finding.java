package belay.cli;

import belay.api.Result;
import belay.io.json.JsonOutput;
import belay.io.result.ResultJson;
import java.util.List;
import java.util.Optional;

/**
 * What {@code check} has to say of one formula.
 *
 * @param summary the lines for people; empty if there is no verdict
 * @param trouble what stopped it, or is wrong with it
 */
record Finding(int status, String json, String summary, Optional<String> trouble) {
    static Finding without(int status, Optional<Result> partial, String trouble) {
        return new Finding(
                status, partial.map(Result::toJson).orElseGet(ResultJson::ofNothing), "", Optional.of(trouble));
    }

    /** With the formula that it is about, as an item of {@code results}. */
    String asResult(FormulaSource source) {
        String formula = JsonOutput.member("formula", JsonOutput.string(source.text()));
        String error =
                JsonOutput.member("error", trouble.map(JsonOutput::string).orElse("null"));
        return JsonOutput.extended(
                List.of(formula, JsonOutput.member("status", String.valueOf(status))), json, List.of(error));
    }
}
