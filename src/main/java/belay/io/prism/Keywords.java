package belay.io.prism;

import java.util.Set;

/** The words of the PRISM language. */
final class Keywords {
    /** What no name can be, even to a lenient reader. */
    static final Set<String> STRUCTURAL = words(
            "bool const double endmodule endobservables endrewards false formula global init int label module observable observables rewards true");

    /** What PRISM refuses as a name. */
    static final Set<String> RESERVED = words(String.join(" ", STRUCTURAL)
            + " A C E F G I P R S U W X Pmax Pmin Rmax Rmin Rminmin Rminmax Rmaxmin Rmaxmax Pminmin Pminmax Pmaxmin Pmaxmax clock csg ctmc ctmdp deadlock"
            + " dtmc endinit endinvariant endplayer endsystem filter func invariant lts max mdp min nondeterministic of player pomdp popta prob"
            + " probabilistic pta rate smg stochastic system");

    private Keywords() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}
