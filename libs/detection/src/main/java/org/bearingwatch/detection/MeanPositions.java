package org.bearingwatch.detection;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** Three integers an entry, in place of an object: a monitor holds years of these for thousands of sensors. */
final class MeanPositions extends AbstractList<MeanPosition> implements RandomAccess {
    private static final int FIELDS = 3;

    private int[] packed = new int[0];

    @Override
    public int size() {
        return packed.length / FIELDS;
    }

    @Override
    public MeanPosition get(int index) {
        int at = FIELDS * index;
        return new MeanPosition(packed[at], packed[at + 1] / 1000.0, packed[at + 2] / 1000.0);
    }

    @Override
    public MeanPosition set(int index, MeanPosition level) {
        MeanPosition before = get(index);
        int at = FIELDS * index;
        packed[at] = Math.toIntExact(level.hour());
        packed[at + 1] = (int) Math.rint(level.position() * 1000);
        packed[at + 2] = (int) Math.rint(level.temperature() * 1000);
        return before;
    }

    @Override
    public void add(int index, MeanPosition level) {
        int[] longer = Arrays.copyOf(packed, packed.length + FIELDS);
        System.arraycopy(packed, FIELDS * index, longer, FIELDS * (index + 1), packed.length - FIELDS * index);
        packed = longer;
        set(index, level);
    }

    @Override
    public MeanPosition remove(int index) {
        MeanPosition removed = get(index);
        int[] shorter = Arrays.copyOf(packed, packed.length - FIELDS);
        System.arraycopy(packed, FIELDS * (index + 1), shorter, FIELDS * index, shorter.length - FIELDS * index);
        packed = shorter;
        return removed;
    }
}
