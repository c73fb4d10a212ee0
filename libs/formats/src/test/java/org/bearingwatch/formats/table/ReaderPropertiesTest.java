package org.bearingwatch.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.bearingwatch.formats.text.Encodings;
import org.bearingwatch.model.reading.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReaderPropertiesTest {
    private static final byte[] NOISE = "\";,.:/-+\n\r\t 09eZ\0ü{}[]<>=&".getBytes(UTF_8);
    private static final String CATMAN = """
            HBM_CATMAN_DATAFILE_40\n\nSEPARATOR: 9\nMAXLINES: 2\n\nZeit 1\tw CH=1\tBrücke\ns\tmm\t°C
            T0 =26.10.2025 02:30:30\tT0 =26.10.2025 01:30:30\tT0 =06.05.2025 11:30:30\ndt =200 ms\tdt =200 ms\tdt =1 s\n\n0\t1,5\t2\t\n0,2\t1,6\t3\t
            """;

    @TempDir
    Path folder;

    private Read read(byte[] content) throws IOException, DataFileException {
        return Read.of(Spelling.BRIDGE, folder, content, ReadOptions.NONE);
    }

    @Test
    void everySpellingOfATableReadsTheSame() throws Exception {
        for (int seed = 0; seed < 1_000; seed++) {
            Spelling spelling = new Spelling(seed);
            byte[] content = spelling.bytes();
            try {
                Read read = read(content);
                assertThat(read.report().rejected()).isEmpty();
                assertThat(read.readings()).isEqualTo(spelling.readings());
                assertThat(DataColumn.in(DataFile.of(folder.resolve("data")), ReadOptions.NONE, Read.NOW))
                        .filteredOn(column -> column.name().matches("(?iu)w.*|t|brücke.*"))
                        .extracting(DataColumn::count)
                        .containsExactly(16L, 16L);
            } catch (DataFileException | AssertionError e) {
                throw new AssertionError("seed " + seed + ":\n" + Encodings.decode(content), e);
            }
        }
    }

    @Test
    void noBytesMakeAReaderCrash() throws Exception {
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < 2_000; round++) {
            byte[] sound = round % 6 == 0 ? CATMAN.getBytes(UTF_8) : new Spelling(round).bytes();
            byte[] damaged =
                    sound[0] == 'P' && random.nextBoolean() ? damagedInside(sound, random) : damaged(sound, random);
            try {
                assertThat(read(damaged).readings())
                        .isSortedAccordingTo(Comparator.comparing(Reading::time))
                        .allMatch(reading -> Double.isFinite(reading.value()));
                DataColumn.in(DataFile.of(folder.resolve("data")), ReadOptions.NONE, Read.NOW);
                read++;
            } catch (DataFileException refusal) {
                assertThat(refusal.getMessage()).contains("data").doesNotContain("\n");
            } catch (RuntimeException e) {
                throw new AssertionError("round " + round + ":\n" + Encodings.decode(damaged), e);
            }
        }
        assertThat(read).isGreaterThan(600);
    }

    private static byte[] damaged(byte[] sound, Random random) {
        byte[] bytes = random.nextInt(5) == 0 ? Arrays.copyOf(sound, 1 + random.nextInt(sound.length)) : sound.clone();
        for (int hit = random.nextInt(6); hit > 0; hit--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt(256) : NOISE[random.nextInt(NOISE.length)];
        }
        return bytes;
    }

    private static byte[] damagedInside(byte[] workbook, Random random) throws IOException {
        return repacked(workbook, (name, part) -> random.nextInt(4) == 0 ? damaged(part, random) : part);
    }

    private static byte[] repacked(byte[] workbook, BiFunction<String, byte[], byte[]> change) throws IOException {
        Path file = Files.write(Files.createTempFile("workbook", ".xlsx"), workbook);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(change.apply(part.getName(), in.getInputStream(part).readAllBytes()));
            }
        } finally {
            Files.delete(file);
        }
        return bytes.toByteArray();
    }

    private static byte[] workbookWith(UnaryOperator<String> change) throws IOException {
        for (int seed = 0; ; seed++) {
            byte[] bytes = new Spelling(seed).bytes();
            if (bytes[0] == 'P') {
                return repacked(
                        bytes,
                        (name, part) -> name.contains("worksheets/")
                                ? change.apply(new String(part, UTF_8)).getBytes(UTF_8)
                                : part);
            }
        }
    }

    @Test
    void whatIsPastALimitIsRefused() throws Exception {
        byte[] row = "2025-01-01 00:00,1\n".getBytes(UTF_8);
        Map<String, byte[]> files = Map.of(
                "200 times its size",
                        Read.gzip(("time,w\n" + (" ".repeat(200_000) + "\n").repeat(200)).getBytes(UTF_8)),
                "262144 characters", Read.gzip(("time,w\n" + "x".repeat(300_000)).getBytes(UTF_8)),
                "10000 columns", ("time,w" + ",x".repeat(10_000)).getBytes(UTF_8),
                "deeper than 32", ("[{\"a\":" + "[".repeat(50)).getBytes(UTF_8),
                "is not text", Read.gzip(Read.gzip(row)),
                "more than 10000 columns", workbookWith(xml -> xml.replace("r=\"C", "r=\"ZZZZZZ")),
                "a cell has more", workbookWith(xml -> xml.replaceFirst("<v>", "<v>" + "1".repeat(300_000))));

        files.forEach((message, content) -> assertThatThrownBy(() -> read(content))
                .isInstanceOf(DataFileException.class)
                .hasMessageContaining(message));
    }

    @Test
    void aGzipFileThatIsCutOffGivesWhatItHasAndSaysSo() throws Exception {
        String table = IntStream.range(0, 5_000)
                .mapToObj(row -> (1_750_000_000 + 60 * row) + "," + row)
                .collect(Collectors.joining("\n", "time,w\n", "\n"));
        byte[] packed = Read.gzip(table.getBytes(UTF_8));

        Read read = read(Arrays.copyOf(packed, packed.length / 2));

        assertThat(read.readings())
                .hasSizeBetween(2_000, 3_000)
                .allMatch(reading -> reading.time().getEpochSecond() == 1_750_000_000 + 60 * reading.value());
        assertThat(read.report().rejected()).singleElement().asString().contains("gzip file is cut off");
    }

    @Test
    void theQuickWayToReadANumberRoundsAsJavaDoes() throws Exception {
        Random random = new Random(3);
        for (int round = 0; round < 100_000; round++) {
            String text = BigDecimal.valueOf(random.nextLong(-999_999_999_999L, 999_999_999_999L), random.nextInt(12))
                    .toPlainString();
            assertThat(NumberText.parse(text, '.', false)).isEqualTo(Double.parseDouble(text));
        }
    }
}
