package belay.analysis.exercise;

import belay.learn.Handlers;
import belay.learn.language.Target;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;

/**
 * One problem for a student.
 *
 * @param plain whether the model is a DFA, to be learnt by plain L*; otherwise its first formula is the task
 */
public record Exercise(Pomdp model, boolean plain) {
    /** A run with no steps yet, with the settings for which every exercise is made. Throws an {@link IllegalArgumentException} for the user. */
    public Run run() {
        if (plain) {
            Target drawn = Target.ofModel(model);
            return new Run(
                    new Target("the language of " + drawn.description(), drawn.letters(), drawn.dfa()),
                    Handlers.DEFAULT);
        }
        if (model.specifications().isEmpty()) {
            throw new IllegalArgumentException("an exercise needs a formula");
        }
        return new Run(Formula.parse(model.specifications().get(0), new Dynamics(model)), BanStrategy.TWINS);
    }
}
