package belay.api;

import belay.io.text.RuleNarration;
import java.util.ArrayList;
import java.util.List;

/**
 * What a supervisor forbids, in words.
 *
 * @param complete false if these are only the top few
 * @param scope what they cover and what their figures mean, in words
 */
public record Rules(List<Rule> rules, boolean complete, String scope) {
    /**
     * One ban.
     *
     * @param sentence when, and which action
     * @param reason how often it bites, and the risk that it averts
     * @param bites how often in a run, on average, for a controller that picks evenly among the enabled actions
     */
    public record Rule(String action, String sentence, String reason, double bites) {}

    static Rules of(RuleNarration words) {
        List<Rule> rules = new ArrayList<>();
        words.book().rules().forEach(rule -> {
            String sentence = words.sentence(rule).toString();
            rules.add(new Rule(
                    words.actionName(rule), sentence, words.reason(rule).toString(), rule.frequency()));
        });
        return new Rules(List.copyOf(rules), words.book().complete(), words.scope());
    }
}
