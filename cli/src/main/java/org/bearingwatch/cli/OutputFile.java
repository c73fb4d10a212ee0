package org.bearingwatch.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The file that {@code --out} names. It is checked before the work starts. */
public record OutputFile(Path file, String ending) {
    public static OutputFile of(Path file, List<Path> inputs, String... endings) throws CommandFailure, IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String ending = name.substring(name.lastIndexOf('.') + 1);
        if (!name.contains(".") || !List.of(endings).contains(ending)) {
            throw new CommandFailure("--out " + file + ": the name must end in ."
                    + String.join(", .", endings).replaceFirst(", (?=[^,]*$)", " or "));
        }
        if (Files.isDirectory(file)
                || !Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new CommandFailure("--out " + file + ": must name a file in a folder that exists");
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new CommandFailure("--out " + file + ": is one of the inputs, and would be overwritten");
            }
        }
        return new OutputFile(file, ending);
    }

    public void write(byte[] content) throws CommandFailure {
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw new CommandFailure("--out " + file + ": cannot be written: " + e);
        }
    }
}
