package belay.ui.supervisor;

/** One of the things that can be done with a supervisor, at the right of the view. */
interface SupervisorTool {
    void show(CheckedSupervisor checked);

    /** Ends what is under way, for the tool or its supervisor is going out of sight. */
    default void stop() {}
}
