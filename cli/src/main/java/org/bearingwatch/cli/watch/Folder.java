package org.bearingwatch.cli.watch;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.bearingwatch.cli.CommandFailure;
import org.bearingwatch.formats.text.Messages;

/** The files of a folder and those below it. It is polled, because network drives report no changes. */
final class Folder {
    private static final int DEEPEST = 6;

    /** Hidden files, and those that an editor, a browser or an FTP server is not done with. */
    private static final Pattern PASSED_OVER =
            Pattern.compile("(?is)[.~].*|.*(\\.(tmp|part|filepart|crdownload|lock)|~)");

    private final Path root;
    private final PathMatcher names;
    private final Set<Path> ownFiles;

    /** @param name from the folder on */
    record Entry(Path path, String name, long size, Instant modified) {
        /** Of the first bytes; −1 if it no longer has so many. */
        long checksum(long length) throws IOException {
            try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(path), new CRC32C())) {
                byte[] buffer = new byte[1 << 16];
                for (long left = length; left > 0; ) {
                    int read = in.read(buffer, 0, (int) Math.min(left, buffer.length));
                    if (read < 0) {
                        return -1;
                    }
                    left -= read;
                }
                return in.getChecksum().getValue();
            }
        }
    }

    /** @param ownFiles are no data, even if they lie in the folder */
    Folder(Path root, String glob, List<Path> ownFiles) {
        this.root = root.toAbsolutePath().normalize();
        this.names = root.getFileSystem().getPathMatcher("glob:" + glob);
        this.ownFiles =
                ownFiles.stream().map(file -> file.toAbsolutePath().normalize()).collect(Collectors.toSet());
    }

    List<Entry> list() throws CommandFailure {
        List<Entry> entries = new ArrayList<>();
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return folder.equals(root) || !isPassedOver(folder)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()
                            && attributes.size() > 0
                            && !isPassedOver(file)
                            && names.matches(file.getFileName())) {
                        entries.add(new Entry(
                                file,
                                root.relativize(file).toString(),
                                attributes.size(),
                                attributes.lastModifiedTime().toInstant()));
                    }
                    return FileVisitResult.CONTINUE;
                }

                /** A file may be renamed while the folder is listed. */
                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                    if (file.equals(root)) {
                        throw failure;
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new CommandFailure(root + ": " + Messages.whyUnreadable(e));
        }
        entries.sort(Comparator.comparing(Entry::name));
        return entries;
    }

    private boolean isPassedOver(Path path) {
        return ownFiles.contains(path)
                || PASSED_OVER.matcher(String.valueOf(path.getFileName())).matches();
    }
}
