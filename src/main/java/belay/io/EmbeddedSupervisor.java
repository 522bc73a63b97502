package belay.io;

/**
 * A supervisor that is saved inside its model's file. It is kept as text, so that it survives even while it does not fit the model.
 *
 * @param origin where it came from, in words
 * @param text what a file of its own would hold
 * @param method by which the window would make it again; empty if that is not known
 */
public record EmbeddedSupervisor(String origin, String text, String method) {}
