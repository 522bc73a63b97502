package belay.ui.document;

import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.model.Validation;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Optional;

/**
 * What a version of the document means, as far as can be told without checking it.
 *
 * @param dynamics nothing if the model has errors
 * @param formula nothing if the model has errors or the formula has a fault
 */
public record Reading(
        Pomdp model,
        String text,
        List<Problem> problems,
        Optional<Dynamics> dynamics,
        Optional<Formula> formula,
        Optional<FormulaException> fault) {

    /** Where an edit changes no meaning, the previous dynamics and formula are kept, and with them all their results. */
    static Reading of(Pomdp model, String text, Optional<Reading> previous) {
        Optional<Reading> alike = previous.filter(earlier -> earlier.model.behavesLike(model));
        List<Problem> problems = alike.map(Reading::problems).orElseGet(() -> Validation.problems(model));
        if (problems.stream().anyMatch(Problem::isError)) {
            return new Reading(model, text, problems, Optional.empty(), Optional.empty(), Optional.empty());
        }
        Dynamics dynamics = alike.flatMap(Reading::dynamics).orElseGet(() -> new Dynamics(model));
        try {
            Formula formula = alike.filter(earlier -> earlier.text.equals(text))
                    .flatMap(Reading::formula)
                    .orElseGet(() -> Formula.parse(text, dynamics));
            // The formula keeps what this finds, so that the JavaFX thread need not search.
            formula.slips();
            return new Reading(model, text, problems, Optional.of(dynamics), Optional.of(formula), Optional.empty());
        } catch (FormulaException e) {
            return new Reading(model, text, problems, Optional.of(dynamics), Optional.empty(), Optional.of(e));
        }
    }

    /** The formula, if it is one for which a supervisor can be learned. */
    public Optional<Formula> requirement() {
        return formula.filter(Formula::isRequirement);
    }

    /** The formula, if it joins several bounds. */
    public Optional<Formula> conjunction() {
        return formula.filter(Formula::isConjunction);
    }

    /** The formula, if a supervisor can be found for it in some way. */
    public Optional<Formula> demand() {
        return requirement().or(this::conjunction);
    }

    /** The {@link #requirement}, if it has a step bound, as diagnosis needs. */
    public Optional<Formula> boundedRequirement() {
        return requirement().filter(found -> !found.isUnbounded());
    }

    /** The formula, if L* can learn a supervisor for it. */
    public Optional<Formula> learnable() {
        return boundedRequirement().or(this::conjunction);
    }

    /** Whether a step bound is all that it needs to be a {@link #requirement}. */
    public boolean lacksHorizon() {
        return formula.filter(found -> found.question().isPresent())
                .flatMap(Formula::soleOperator)
                .flatMap(ProbabilityOperator::bound)
                .isPresent();
    }

    /** Why there is no {@link #boundedRequirement}, and what to do about it. */
    public String obstacle() {
        if (requirement().filter(Formula::isUnbounded).isPresent()) {
            return "This view needs a step bound, such as <=10. With none, Learn > Find a Supervisor gives one that holds for ever.";
        }
        if (conjunction().isPresent()) {
            return "This takes one bound at a time. Learn > Find a Supervisor looks for one that keeps them all.";
        }
        if (formula.filter(Formula::isOptimisation).isPresent()) {
            return "This view needs a bound such as P<=0.1. The formula above asks for a value: the Supervisor view finds the controller that achieves it.";
        }
        if (lacksHorizon()) {
            return "A supervisor needs a step bound, such as <=10, unless nothing bad may ever happen. Click Add a horizon, above.";
        }
        if (dynamics.isEmpty() && model.states().isEmpty()) {
            return "The model has no states yet.";
        }
        if (dynamics.isEmpty()) {
            long errors = problems.stream().filter(Problem::isError).count();
            return "The model has " + Prose.count(errors, "error") + ". The Model view lists what to fix.";
        }
        if (text.isBlank()) {
            return "Type a formula above, such as P<=0.1 [ F<=5 \"fail\" ].";
        }
        return fault.map(found -> "Fix the formula above: " + found.getMessage())
                .orElse("A supervisor needs a bound such as P<=0.1 [ F<=5 \"fail\" ], or several joined by &."
                        + " The formula above can only be checked.");
    }
}
