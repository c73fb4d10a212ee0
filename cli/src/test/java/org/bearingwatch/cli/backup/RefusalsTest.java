package org.bearingwatch.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bearingwatch.cli.Invocation;
import org.bearingwatch.testkit.TestEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefusalsTest {
    private static final Path FIXTURE =
            TestEnvironment.root().resolve("system-tests/src/test/resources/format-1/backup.zip");

    @TempDir
    Path folder;

    private void assertRefused(byte[] archive, String reason) throws IOException {
        Path target = folder.resolve("target");
        Invocation run = Invocation.of("restore", Files.write(folder.resolve("bad.zip"), archive), "--data", target);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("bad.zip", reason);
        assertThat(target).doesNotExist();
    }

    private static byte[] zip(String name, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void aTruncatedOrDamagedBackupChangesNothing() throws IOException {
        assertThat(Invocation.of("restore", FIXTURE, "--verify-only").out()).contains("is whole");
        byte[] whole = Files.readAllBytes(FIXTURE);
        for (int length : new int[] {0, whole.length / 2, whole.length - 1}) {
            assertRefused(Arrays.copyOf(whole, length), "damaged, cut short or not a backup");
        }
        // Within the first entry's data.
        whole[1000] ^= 1;
        assertRefused(whole, "damaged");
    }

    @Test
    void otherArchivesAndNewerFormatsAreRefused() throws IOException {
        assertRefused(zip("notes.txt", "hello"), "manifest.json is missing");
        assertRefused(zip("manifest.json", "{\"formatVersion\":1,\"other\":1}"), "manifest.json is incomplete");
        assertRefused(zip("manifest.json", "{\"formatVersion\":2,\"other\":1}"), "newer release");
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path kept = Files.writeString(folder.resolve("kept.zip"), "kept");
        assertThat(Invocation.of("restore", FIXTURE, "--data", folder).err()).contains("is not empty");
        assertThat(Invocation.of("backup", kept, "--data", folder).err()).contains("must name a new file");
        assertThat(Invocation.of("backup", folder.resolve("new.zip"), "--data", folder)
                        .err())
                .contains("holds no Kafka data");
        assertThat(folder.toFile().list()).containsExactly("kept.zip");
        assertThat(kept).hasContent("kept");
    }
}
