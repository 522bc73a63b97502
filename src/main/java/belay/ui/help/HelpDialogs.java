package belay.ui.help;

import belay.ui.common.Dialogs;
import belay.ui.common.FactTable;
import belay.ui.common.Widgets;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;

/** The terms of the algorithm, and the shortcuts. */
public final class HelpDialogs {
    private static final List<String> TERMS = List.of(
            "POMDP: A system whose state is hidden. Actions move it by chance, and each state shows an observation by chance.",
            "Belief: The probability of each hidden state, given all that has been seen and done.",
            "Symbol: An observation together with the action that is then taken. A string of symbols is a history.",
            "Policy: A controller's way of picking an action after each history. The safest has the least risk, and the worst the greatest.",
            "za-DFA: The supervisor: an automaton over symbols, where z is the observation and a the action. It enables the actions that keep it in an accepting state.",
            "Budget: The risk that the bound tolerates: p under P<=p, and 1 − p under P>=p.",
            "Membership: A string gets 1 if no prefix of it is banned and its own risk is within the budget.",
            "Closed: Every row of Y·Σ equals some row of Y. If one does not, its string joins Y.",
            "Consistent: Equal rows of Y stay equal after any one symbol. If two do not, that symbol and the column where they differ make a new column.",
            "Hypothesis: The automaton of a closed and consistent table, with one state for each different row.",
            "Counterexample: A string on which the teacher or an oracle finds the hypothesis wrong.",
            "Handler: How a counterexample is used: its prefixes join Y, its suffixes join E, or a binary search finds one suffix.",
            "Equivalence query: In plain L*, the question to the teacher whether a hypothesis accepts just the language.",
            "OracleP: Checks that the hypothesis accepts every string of the safest policy. That keeps the learner from forbidding too much.",
            "OracleB: Checks that the hypothesis never blocks: each observation that can occur leaves an action. It bans the strings that run into a dead end.",
            "Dark state: A state of the product of POMDP and hypothesis in which every action is disabled or leads to another dark state.",
            "OracleS: Checks that even the worst policy that the hypothesis allows keeps the bound. If not, it bans that policy's likeliest way to fail.",
            "Evidence: A string on whose last step the formula can fail. Its weight is the probability that the string occurs and fails there.",
            "Twins: Strings of one length that end with the same action on the same belief, and so are banned together.",
            "Maximal: Enabling any one more action after any one history would break the bound.",
            "Freedom: The share of the actions that are enabled, on average, for a controller that picks among them at random. 1 means no interference.",
            "Shield: A supervisor that is computed as the run goes. It tracks the belief and the budget left, which is the risk that it may still allow.",
            "Alpha vector: The risk of one policy from each hidden state. A shield stores them, to bound the risk of any belief.",
            "Widening: Enabling more actions, for as long as the bound still holds.",
            "POMCP: A checker that samples. It can find a real violation, but can never prove that there is none.");

    private HelpDialogs() {}

    public static void showTerms(Dialogs dialogs) {
        FactTable facts = new FactTable();
        TERMS.forEach(term -> facts.with(term.substring(0, term.indexOf(':')), term.substring(term.indexOf(':') + 2)));
        show(dialogs, "Terms", facts);
    }

    /** They are read from the menus, so the list cannot go out of date. */
    public static void showShortcuts(Dialogs dialogs, MenuBar menus) {
        FactTable facts = new FactTable();
        menus.getMenus().forEach(menu -> list(menu, "", facts));
        facts.with("Page Down, Page Up", "Step, as a clicker does");
        facts.with("1 to 4", "Enlarge a pane while presenting");
        show(dialogs, "Shortcuts", facts.with("Space", "On the graph, select the next state"));
    }

    private static void list(Menu menu, String lead, FactTable facts) {
        for (MenuItem item : menu.getItems()) {
            if (item instanceof Menu below) {
                list(below, below.getText() + ": ", facts);
            } else if (item.getAccelerator() != null) {
                facts.with(item.getAccelerator().getDisplayText(), lead + item.getText());
            }
        }
    }

    private static void show(Dialogs dialogs, String title, FactTable facts) {
        ScrollPane scroll = Widgets.scrollingList(facts);
        scroll.setFocusTraversable(true);
        dialogs.show(title, scroll, Dialogs.dismiss("Close"));
        scroll.requestFocus();
    }

    public static void showAbout(Dialogs dialogs) {
        dialogs.show(
                "Belay",
                "Belay learns supervisors for POMDPs with L* and three oracles. The algorithm is from X. Zhang, B. Wu and H. Lin,"
                        + " “Supervisor Synthesis of POMDP based on Automata Learning”, arXiv 1703.08262.",
                Dialogs.dismiss("Close"));
    }
}
