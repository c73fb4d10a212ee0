package org.bearingwatch.history.store;

/** The store cannot be used now. Nothing is wrong with the request, and it can be made again. */
public final class StoreDownException extends Exception {
    private static final long serialVersionUID = 1L;

    public StoreDownException(String message) {
        super(message);
    }

    StoreDownException(String message, Throwable cause) {
        super(message, cause);
    }

    static void requireReadable(String store, int formatVersion) throws StoreDownException {
        if (formatVersion > SeriesStore.FORMAT_VERSION) {
            throw new StoreDownException("%s has format version %d, and this release reads up to %d: upgrade"
                    .formatted(store, formatVersion, SeriesStore.FORMAT_VERSION));
        }
    }
}
