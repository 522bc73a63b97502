package belay.io.json;

import belay.check.Work;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Objective;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** SHA-256 digests by which a shield knows the model and the formula that it was made for. */
final class Fingerprint {
    private static final int BYTES_KEPT = 16;

    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Of the symbols, the start and every row. The names of states, labels and drawings play no part. */
    static String of(Dynamics dynamics) {
        Fingerprint print = new Fingerprint();
        Alphabet alphabet = dynamics.alphabet();
        for (int symbol = 0; symbol < alphabet.size(); symbol++) {
            print.add(JsonOutput.string(alphabet.observationName(symbol))
                    + JsonOutput.string(alphabet.actionName(symbol)));
        }
        print.add(dynamics.origin().states());
        print.add(dynamics.firstObservations());
        for (int state = 0; state < dynamics.stateCount(); state++) {
            Work.checkpoint();
            for (int action = 0; action < alphabet.actions().size(); action++) {
                print.add(dynamics.next(state, action));
                print.add(dynamics.observations(action, state));
            }
        }
        return print.finish();
    }

    /** Of which paths are bad, however the formula puts it. Its bound plays no part. */
    static String of(Objective objective, Dynamics dynamics) {
        Fingerprint print = new Fingerprint();
        if (objective.task().isPresent()) {
            print.add("task " + objective.horizon() + " " + objective.badMeansFalse());
            objective.task().get().shape().forEach(number -> print.add(String.valueOf(number)));
            return print.finish();
        }
        print.add(objective.horizon() + " " + objective.undecidedIsBad());
        IntStream.range(0, objective.stateCount())
                .forEach(state -> print.add(objective.fateAtStart(state) + " " + objective.fate(state)));
        if (objective.hasCosts()) {
            print.add(Rationals.fraction(objective.scale().low()) + " "
                    + Rationals.fraction(objective.scale().high()));
            int actions = dynamics.alphabet().actions().size();
            for (int index = 0; index < objective.stateCount() * actions; index++) {
                print.add(Rationals.fraction(objective.cost(index / actions, index % actions)));
            }
        }
        return print.finish();
    }

    private void add(List<Chance> row) {
        StringBuilder text = new StringBuilder();
        row.forEach(chance -> text.append(chance.index() + "=" + Rationals.fraction(chance.probability()) + " "));
        add(text.toString());
    }

    private void add(String line) {
        digest.update((line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private String finish() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }
}
