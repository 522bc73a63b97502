package belay.model;

/** Where the author drew a state; y grows downwards. */
public record Position(double x, double y) {}
