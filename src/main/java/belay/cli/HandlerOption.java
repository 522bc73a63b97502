package belay.cli;

import picocli.CommandLine.Option;

final class HandlerOption {
    @Option(
            names = "--handler",
            paramLabel = "NAME",
            description = "How L* uses a counterexample: angluin (the default), maler-pnueli or rivest-schapire.")
    private String name = "angluin";

    String name() {
        return name;
    }
}
