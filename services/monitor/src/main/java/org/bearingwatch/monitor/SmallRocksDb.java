package org.bearingwatch.monitor;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;

/** The store is written all the time and read only at a start, so it needs next to no memory. Kafka Streams makes this. */
public final class SmallRocksDb implements RocksDBConfigSetter {
    private final Cache cache = new LRUCache(512 << 10, 0);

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
