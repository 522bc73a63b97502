/**
 * The benchmarks, which print the tables of docs/performance.md. All but those of the window use only the command line
 * and classes that have been released, so that they run against a baseline jar too.
 */
package belay.bench;
