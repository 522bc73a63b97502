package belay.pctl;

import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Operator;
import belay.pctl.monitor.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A task in plain words. Each phrase can follow "to". A part with no plain reading is quoted as it is written. */
record TaskWords(Function<Span, String> source, Function<Temporal, Window> windows) {
    /** The forms of a verb, for a state, an action and an observation. */
    private enum Form {
        BE("be in", "do", "see"),
        REACH("reach", "do", "see"),
        STAY("stay in", "always do", "always see"),
        AVOID("avoid", "avoid doing", "avoid seeing"),
        IS("is in", "does", "sees"),
        REACHES("reaches", "does", "sees"),
        WHILE("while in", "while doing", "while seeing"),
        WITHOUT("while avoiding", "without doing", "without seeing");

        private final String forAState;
        private final String forAnAction;
        private final String forAnObservation;

        Form(String forAState, String forAnAction, String forAnObservation) {
            this.forAState = forAState;
            this.forAnAction = forAnAction;
            this.forAnObservation = forAnObservation;
        }
    }

    String of(Expression expression, boolean positive) {
        if (negated(expression).isPresent()) {
            return of(negated(expression).get(), !positive);
        }
        if (expression instanceof Temporal temporal) {
            return of(temporal, positive, windows.apply(temporal));
        }
        if (!expression.isTemporal()) {
            return (positive ? "" : "not ") + say(Form.BE, expression);
        }
        List<Expression> operands = expression.operands();
        Operator operator = ((Expression.Application) expression).operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            boolean all = (operator == Operator.AND) == positive;
            return (all ? "" : "either ")
                    + operands.stream()
                            .map(own -> grouped(own, positive))
                            .collect(Collectors.joining(all ? ", and " : ", or "));
        }
        return operator == Operator.IMPLIES && positive && !operands.get(0).isTemporal()
                ? grouped(operands.get(1), true) + " if it " + say(Form.IS, operands.get(0))
                : quoted(expression, positive);
    }

    /** With what is left of its window. */
    String of(Temporal temporal, boolean positive, Window window) {
        Expression hold = temporal.hold();
        Expression goal = temporal.goal();
        boolean simple = !hold.isTemporal() && !goal.isTemporal();
        return switch (temporal.kind()) {
            case NEXT ->
                grouped(goal, positive) + (goal.isTemporal() ? ", counting from the next step" : " at the next step");
            case EVENTUALLY, UNTIL -> positive ? reaching(temporal, window) : missing(temporal, window);
            case ALWAYS -> positive ? keeping(goal, window) : "at some step " + grouped(goal, false) + deadline(window);
            case WEAK_UNTIL ->
                simple && positive
                        ? lasting(hold) + duration(window) + " unless it first " + say(Form.REACHES, goal)
                        : quoted(temporal, positive);
            case RELEASE ->
                simple && positive
                        ? lasting(goal) + duration(window) + ", up to a step at which it " + say(Form.IS, hold)
                        : quoted(temporal, positive);
        };
    }

    private String reaching(Temporal temporal, Window window) {
        Expression hold = temporal.hold();
        Expression goal = temporal.goal();
        if (times(temporal) > 1) {
            return say(Form.BE, goal.operands().get(0)) + " at least " + times(temporal) + " times";
        }
        String meanwhile = isTrue(hold)
                ? ""
                : hold.isTemporal()
                        ? ", and at each step before that " + grouped(hold, true)
                        : " "
                                + negated(hold)
                                        .map(avoided -> say(Form.WITHOUT, avoided))
                                        .orElseGet(() -> say(Form.WHILE, hold));
        if (isSequence(goal)) {
            Expression then = goal.operands().get(1);
            return say(Form.REACH, goal.operands().get(0)) + deadline(window) + meanwhile + ", then "
                    + grouped(then, true);
        }
        boolean plain = !goal.isTemporal() && negated(goal).isEmpty();
        return (plain ? say(Form.REACH, goal) : "at some step " + grouped(goal, true)) + deadline(window) + meanwhile;
    }

    private String missing(Temporal temporal, Window window) {
        Expression goal = temporal.goal();
        if (times(temporal) > 1) {
            return say(Form.BE, goal.operands().get(0)) + " at most "
                    + (times(temporal) == 2 ? "once" : times(temporal) - 1 + " times");
        }
        return isTrue(temporal.hold()) && !goal.isTemporal()
                ? avoiding(goal, window)
                : "not (" + reaching(temporal, window) + ")";
    }

    private String keeping(Expression rule, Window window) {
        if (!rule.isTemporal() && !is(rule, Operator.IMPLIES)) {
            return negated(rule)
                    .map(avoided -> avoiding(avoided, window))
                    .orElseGet(() -> lasting(rule) + duration(window));
        }
        if (!is(rule, Operator.IMPLIES) || rule.operands().get(0).isTemporal()) {
            return "at every step " + grouped(rule, true) + duration(window);
        }
        Expression cause = rule.operands().get(0);
        Expression effect = rule.operands().get(1);
        boolean twice = negated(effect).orElse(null) instanceof Temporal next
                && next.kind() == Temporal.Kind.NEXT
                && isSame(next.goal(), cause);
        String words = twice
                ? "never " + say(Form.BE, cause) + " twice in a row"
                : grouped(effect, true) + " each time it " + say(Form.IS, cause);
        return window.equals(Window.ALWAYS) ? words : words + "," + duration(window);
    }

    private String avoiding(Expression condition, Window window) {
        return window.equals(Window.ALWAYS)
                ? "never " + say(Form.REACH, condition)
                : say(Form.AVOID, condition) + duration(window);
    }

    private String lasting(Expression condition) {
        return negated(condition).map(avoided -> say(Form.AVOID, avoided)).orElseGet(() -> say(Form.STAY, condition));
    }

    /** How often {@code F (a & X F (a & …))} wants its condition; 1 for any other formula. */
    private int times(Temporal temporal) {
        Expression goal = temporal.goal();
        if (isOpenEnded(temporal)
                && isSequence(goal)
                && goal.operands().get(1) instanceof Temporal next
                && next.kind() == Temporal.Kind.NEXT
                && next.goal() instanceof Temporal again
                && isOpenEnded(again)) {
            int later = times(again);
            return isSame(
                            goal.operands().get(0),
                            later > 1 ? again.goal().operands().get(0) : again.goal())
                    ? later + 1
                    : 1;
        }
        return 1;
    }

    private boolean isOpenEnded(Temporal temporal) {
        return temporal.kind() == Temporal.Kind.EVENTUALLY
                && windows.apply(temporal).equals(Window.ALWAYS);
    }

    /** Whether it is a condition and then a path formula. */
    private static boolean isSequence(Expression expression) {
        List<Expression> operands = expression.operands();
        return is(expression, Operator.AND)
                && operands.size() == 2
                && !operands.get(0).isTemporal()
                && operands.get(1).isTemporal();
    }

    private static String deadline(Window window) {
        if (window.reward().isPresent()) {
            return " with " + spent(window);
        }
        int first = window.firstStep();
        return window.lastStep()
                .map(last -> first == 0
                        ? " within " + Paraphrase.steps(last)
                        : " after " + (first == last ? "exactly " : first + " to ") + Paraphrase.steps(last))
                .orElse("");
    }

    private static String duration(Window window) {
        if (window.reward().isPresent()) {
            return " as long as it has " + spent(window);
        }
        int first = window.firstStep();
        return window.lastStep()
                .map(last -> first == 0
                        ? " for " + Paraphrase.steps(last)
                        : first == last
                                ? " at step " + last + " from there"
                                : " from step " + first + " to step " + last + " from there")
                .orElse("");
    }

    private static String spent(Window window) {
        Stream<String> least = window.least().stream()
                .map(end -> (end.strict() ? "more than " : "at least ") + Rationals.exact(end.amount()));
        Stream<String> most = window.most().stream()
                .map(end -> (end.strict() ? "less than " : "at most ") + Rationals.exact(end.amount()));
        String amount = Stream.concat(least, most).collect(Collectors.joining(" and "));
        return (amount.isEmpty() ? "any amount" : amount) + " of “"
                + window.reward().orElseThrow() + "” spent";
    }

    private String grouped(Expression expression, boolean positive) {
        Expression inner = negated(expression).orElse(expression);
        boolean joined = inner.isTemporal()
                && (is(inner, Operator.AND) || is(inner, Operator.OR) || is(inner, Operator.IMPLIES));
        return joined ? "(" + of(expression, positive) + ")" : of(expression, positive);
    }

    private String quoted(Expression expression, boolean positive) {
        return (positive ? "satisfy " : "violate ") + source.apply(expression.span());
    }

    private String say(Form form, Expression condition) {
        if (condition instanceof Expression.Event event) {
            return (event.isAction() ? form.forAnAction : form.forAnObservation) + " “" + event.name() + "”";
        }
        return form.forAState + " "
                + (condition instanceof Expression.Name name
                        ? "“" + name.name() + "”"
                        : source.apply(condition.span()));
    }

    private boolean isSame(Expression one, Expression other) {
        return source.apply(one.span()).equals(source.apply(other.span()));
    }

    private static boolean isTrue(Expression expression) {
        return expression instanceof Expression.Literal literal
                && literal.value().equals(new Value.Truth(true));
    }

    private static boolean is(Expression expression, Operator operator) {
        return expression instanceof Expression.Application applied && applied.operator() == operator;
    }

    private static Optional<Expression> negated(Expression expression) {
        return is(expression, Operator.NOT) ? Optional.of(expression.operands().get(0)) : Optional.empty();
    }
}
