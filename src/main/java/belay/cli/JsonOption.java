package belay.cli;

import picocli.CommandLine.Option;

/** Whether a command answers for a program or for people. */
final class JsonOption {
    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean wanted;

    boolean isSet() {
        return wanted;
    }
}
