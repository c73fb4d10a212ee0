package org.bearingwatch.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.NativeLibraryLoader;
import org.rocksdb.Options;

/** The stores are mostly written and seldom read, so they need next to no memory. Kafka Streams makes this. */
public final class SmallRocksDb implements RocksDBConfigSetter {
    private final Cache cache = new LRUCache(512 << 10, 0);

    /** In the temporary folder each crash would leave a copy behind, and a container may forbid running it there. */
    static void loadLibraryInto(Path folder) {
        try {
            NativeLibraryLoader.getInstance()
                    .loadLibrary(
                            Files.createDirectories(folder).toAbsolutePath().toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void setConfig(String store, Options options, Map<String, Object> settings) {
        BlockBasedTableConfig table = (BlockBasedTableConfig) options.tableFormatConfig();
        options.setTableFormatConfig(table.setBlockCache(cache))
                .setWriteBufferSize(2 << 20)
                .setMaxWriteBufferNumber(2);
    }

    @Override
    public void close(String store, Options options) {
        cache.close();
    }
}
