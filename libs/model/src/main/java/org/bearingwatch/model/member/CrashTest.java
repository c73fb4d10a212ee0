package org.bearingwatch.model.member;

/** The greatest forces measured on the rig of BASt B 88 §3.3: three blocks of 4 m. */
public record CrashTest(
        double blockHorizontalKN,
        double totalHorizontalKN,
        double blockVerticalKN,
        double totalVerticalKN,
        double spreadM) {}
