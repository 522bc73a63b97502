package belay.synthesis.shield;

import belay.check.product.SupervisorState;
import java.util.List;

/** A shield after some history. An observation with no node leaves nothing to guard. */
public final class ShieldState implements SupervisorState {
    private final Shield shield;
    private final int step;
    private final List<ShieldNode> positions;
    private final boolean tracksRisks;

    /** With {@code tracksRisks}, a node with nothing left to guard stays, on an infinite budget, to report risks. */
    ShieldState(Shield shield, int step, List<ShieldNode> positions, boolean tracksRisks) {
        this.tracksRisks = tracksRisks;
        this.shield = shield;
        this.step = step;
        this.positions = positions;
    }

    @Override
    public ShieldDecision observe(int observation) {
        for (ShieldNode position : positions) {
            if (position.observation() == observation) {
                return new ShieldDecision(shield, step, position, tracksRisks);
            }
        }
        return new ShieldDecision(shield, step, new ShieldNode(observation, 0, List.of()), tracksRisks);
    }

    public List<ShieldNode> positions() {
        return positions;
    }
}
