package io.github.ringsizer.examples.cli;

import picocli.CommandLine.Option;

/** The help flag of the subcommands. Picocli's standard one would add a version flag to each. */
final class HelpOption {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    boolean requested;
}
