package io.github.ringsizer.examples.cli;

import io.github.ringsizer.examples.table.TableException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;

/** The entry point of {@code ring-sizer.jar}. */
public final class Main {
    static final int ALL_MEASURED = 0;
    static final int NOT_MEASURED = 1;
    static final int WRONG_USAGE = 2;
    static final int NOT_WRITTEN = 3;

    private Main() {}

    public static void main(String[] args) {
        // System.out would swallow a failure to write.
        PrintWriter out = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(run(out, err, args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        return new CommandLine(new MeasureCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                // "ring" is a finger and may be a folder, as well as a subcommand.
                .setAllowSubcommandsAsOptionParameters(true)
                .registerConverter(Path.class, PathArguments::parse)
                .registerConverter(
                        Locale.class,
                        tag -> new Locale.Builder()
                                .setLanguageTag(tag.replace('_', '-'))
                                .build())
                .setExecutionStrategy(parsed -> {
                    if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty()) {
                        throw new CommandLine.ParameterException(
                                parsed.commandSpec().commandLine(),
                                "Put " + parsed.matchedOptions().get(0).longestName() + " after "
                                        + parsed.subcommand().commandSpec().name());
                    }
                    int status = new CommandLine.RunLast().execute(parsed);
                    if (out.checkError()) {
                        err.println("ring-sizer: standard output could not be written");
                        return NOT_WRITTEN;
                    }
                    return status;
                })
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((problem, arguments) -> {
                    err.println(printable(String.valueOf(problem.getMessage())));
                    err.println(
                            "See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return WRONG_USAGE;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    err.println("ring-sizer: " + describe(problem));
                    return problem instanceof TableException
                            ? WRONG_USAGE
                            : problem instanceof OutputException ? NOT_WRITTEN : NOT_MEASURED;
                })
                .execute(args);
    }

    /** What went wrong, in one line and without a stack trace. */
    static String describe(Throwable problem) {
        Throwable cause =
                problem instanceof UncheckedIOException && problem.getCause() != null ? problem.getCause() : problem;
        String kind = cause instanceof NoSuchFileException
                ? "no such file: "
                : cause instanceof AccessDeniedException
                        ? "permission denied: "
                        : cause instanceof FileAlreadyExistsException ? "not a folder: " : "";
        return printable(kind + Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
    }

    /** File names and table cells may hold control characters, which a terminal would obey. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
