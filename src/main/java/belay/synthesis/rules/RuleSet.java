package belay.synthesis.rules;

import belay.check.Supervisor;
import belay.pctl.Formula;
import belay.synthesis.shield.Shield;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a supervisor forbids while the formula is undecided and the system can still move, the rule that applies most often first.
 *
 * @param complete whether the rules cover every ban
 * @param coverage the share of the bans in a run that they cover, on average
 * @param runs for a shield, how many the figures are estimated from; 0 for an automaton
 */
public record RuleSet(List<Rule> rules, boolean complete, double coverage, int runs) {
    /** At most this many rules that are true of an automaton. With several bounds, they are about the paths of the longest. A query may stand in for a bound. */
    public static RuleSet of(List<Formula> bounds, Supervisor supervisor, int most) {
        return new AutomatonRules(bounds, supervisor).find(most);
    }

    /** Where a shield steps in most often, each with the share of those decisions on which it does. */
    public static RuleSet of(Shield shield, int most) {
        return Interventions.of(shield, most);
    }

    static List<Rule> ranked(Stream<Rule> rules) {
        return rules.sorted(Comparator.comparingDouble(Rule::frequency).reversed())
                .toList();
    }
}
