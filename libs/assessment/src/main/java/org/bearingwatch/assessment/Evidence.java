package org.bearingwatch.assessment;

import java.util.List;
import org.bearingwatch.model.alert.Finding;
import org.bearingwatch.model.diagnosis.Diagnosis;
import org.bearingwatch.model.inspection.Inspection;

/**
 * All that is known of a bridge besides its description. The order of the lists does not matter.
 *
 * @param sensors those with at least one sound reading
 * @param findings the monitor's, open and cleared
 * @param inspections one for each key
 */
public record Evidence(
        List<SensorHistory> sensors, List<Diagnosis> diagnoses, List<Finding> findings, List<Inspection> inspections) {}
