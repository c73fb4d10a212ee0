package org.bearingwatch.history.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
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
}
