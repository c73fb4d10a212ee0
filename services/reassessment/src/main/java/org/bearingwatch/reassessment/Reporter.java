package org.bearingwatch.reassessment;

import org.bearingwatch.model.report.Report;

/** Makes a report. It may be slow, and it changes nothing, so an attempt can be given up at any point. */
interface Reporter {
    Report report(Dossier dossier) throws NotYetException, InterruptedException;
}
