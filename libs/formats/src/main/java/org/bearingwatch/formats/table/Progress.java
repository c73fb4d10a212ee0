package org.bearingwatch.formats.table;

/** Hears now and then how far reading has got. */
public interface Progress {
    Progress NONE = (file, share) -> {};

    /** @param share of all files' bytes, from 0 to 1 */
    void reading(String file, double share);
}
