package org.bearingwatch.history.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedStoreTest extends StoreContract {
    @TempDir
    Path folder;

    @Override
    SeriesStore connect() {
        return new EmbeddedStore(folder);
    }

    @Override
    void markAsFormat(int version) throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("series"))) {
            connection.createStatement().execute("UPDATE store SET format_version = " + version);
        }
    }

    @Test
    void aStoreFromBeforeMarksTakesThem() throws Exception {
        String identity = store.open();
        store.close();
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("series"))) {
            connection.createStatement().execute("DROP TABLE marks");
        }
        assertThat(store.open()).isEqualTo(identity);
        store.write(List.of(point(0, 1)));
        assertThat(values(ALWAYS, 1)).containsExactly(1.0);
    }
}
