package org.bearingwatch.console.pages;

import org.bearingwatch.console.state.AlertState;
import org.bearingwatch.console.state.SensorState;
import org.bearingwatch.model.bridge.Deck;
import org.bearingwatch.model.bridge.Measures;
import org.bearingwatch.model.bridge.Standard;
import org.bearingwatch.model.diagnosis.TemperatureSource;
import org.bearingwatch.model.inspection.InspectionKind;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.report.Text;
import org.bearingwatch.standards.Grade;

/** What the pages call the model's constants. */
final class Names {
    private Names() {}

    static Text of(Measures measures) {
        return switch (measures) {
            case DISPLACEMENT -> new Text("Displacement", "Verschiebung");
            case TRANSVERSE_DISPLACEMENT -> new Text("Transverse displacement", "Querverschiebung");
            case ROTATION -> new Text("Rotation", "Verdrehung");
            case SLIDING_GAP -> new Text("Sliding gap", "Gleitspalt");
            case DECK_TEMPERATURE -> new Text("Deck temperature", "Überbautemperatur");
            case TOP_TEMPERATURE -> new Text("Top temperature", "Temperatur Oberseite");
            case BOTTOM_TEMPERATURE -> new Text("Bottom temperature", "Temperatur Unterseite");
            case MEMBER_TEMPERATURE -> new Text("Member temperature", "Bauteiltemperatur");
            case BEARING_TEMPERATURE -> new Text("Bearing temperature", "Lagertemperatur");
            case AIR_TEMPERATURE -> new Text("Air temperature", "Lufttemperatur");
        };
    }

    static Text of(Deck deck) {
        return switch (deck) {
            case STEEL -> new Text("Steel", "Stahl");
            case COMPOSITE -> new Text("Composite", "Verbund");
            case CONCRETE -> new Text("Concrete", "Beton");
        };
    }

    static Text of(Standard standard) {
        return Text.same(
                switch (standard) {
                    case DIN1072_1985 -> "DIN 1072:1985";
                    case DIN1072_1967 -> "DIN 1072:1967";
                    case EN1991_1_5 -> "EN 1991-1-5";
                });
    }

    static Text of(TemperatureSource source) {
        return switch (source) {
            case DECK -> new Text("Deck", "Überbau");
            case TOP_AND_BOTTOM -> new Text("Top and bottom", "Ober- und Unterseite");
            case OTHER_STRUCTURE -> new Text("Other structure", "Andere Bauteile");
            case AIR -> new Text("Air", "Luft");
        };
    }

    static Text of(InspectionKind kind) {
        return switch (kind) {
            case MAIN -> new Text("Main inspection", "Hauptprüfung");
            case SIMPLE -> new Text("Simple inspection", "Einfache Prüfung");
            case SPECIAL -> new Text("Special inspection", "Sonderprüfung");
        };
    }

    static Text of(RejectionCause cause) {
        return switch (cause) {
            case MALFORMED -> new Text("Malformed", "Nicht lesbar");
            case UNKNOWN_BRIDGE -> new Text("Unknown bridge", "Unbekannte Brücke");
            case UNKNOWN_SENSOR -> new Text("Unknown sensor", "Unbekannter Sensor");
            case NO_VALUE -> new Text("No value", "Kein Wert");
            case BAD_TIME -> new Text("Bad time", "Ungültige Zeit");
            case FUTURE_TIME -> new Text("Future time", "Zeit in der Zukunft");
            case NOT_STORED -> new Text("Not stored", "Nicht gespeichert");
        };
    }

    static Text of(SensorState.Health health) {
        return switch (health) {
            case FAULTY -> new Text("Faulty", "Gestört");
            case STALE -> new Text("Stale", "Veraltet");
            case NO_DATA -> new Text("No data", "Keine Daten");
            case FRESH -> new Text("Fresh", "Aktuell");
        };
    }

    static Text of(AlertState state) {
        return switch (state) {
            case INBOX -> new Text("To be dealt with", "Zu bearbeiten");
            case NEW -> new Text("Not acknowledged", "Nicht quittiert");
            case ACKNOWLEDGED -> new Text("Acknowledged", "Quittiert");
            case OPEN -> new Text("Beyond a limit now", "Anstehend");
            case CLEARED -> new Text("Cleared", "Abgeklungen");
            case CLOSED -> new Text("Closed", "Abgeschlossen");
            case HISTORIC -> new Text("From old data", "Aus Altdaten");
            case ALL -> new Text("All", "Alle");
        };
    }

    static Text of(Grade grade) {
        return new Text(
                grade.meaning(),
                switch (grade) {
                    case A -> "im Normtext nachgelesen";
                    case B -> "aus einer Sekundärquelle";
                    case C -> "nicht an der Norm geprüft";
                });
    }
}
