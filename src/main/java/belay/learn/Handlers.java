package belay.learn;

import java.util.List;
import java.util.stream.Collectors;

/** The counterexample handlers that are offered. */
public final class Handlers {
    public static final CounterexampleHandler DEFAULT = new Angluin();
    public static final List<CounterexampleHandler> ALL = List.of(DEFAULT, new MalerPnueli(), new RivestSchapire());

    private Handlers() {}

    /** Throws an {@link IllegalArgumentException} with a message for the user. */
    public static CounterexampleHandler named(String name) {
        String names = ALL.stream().map(CounterexampleHandler::name).collect(Collectors.joining(", "));
        return ALL.stream()
                .filter(handler -> handler.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no handler \"" + name + "\"; there are " + names));
    }
}
