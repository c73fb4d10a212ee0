package org.bearingwatch.standards.din4227;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.bearingwatch.model.member.ConcreteLayer;

/**
 * Rectangles of concrete with bonded steel, whose sections stay plane. Lengths are in mm from the top. Forces are in kN
 * and kNm about the concrete's centroid, positive in tension and in sagging.
 */
public record BondedSection(List<ConcreteLayer> layers, List<Steel> steel, double modulusMPa) {
    private static final int HALVINGS = 60;
    private static final int SLICES = 200;
    private static final double CRUSHING = 0.0035;
    private static final double PEAK = 0.002;
    private static final double GREATEST_STRETCH = 0.005;

    /** @param forceKN its prestress */
    public record Steel(double areaMm2, double depthMm, double modulusMPa, double yieldMPa, double forceKN) {}

    /** A straight line of strain, positive in tension. */
    public record Strain(double top, double perMm) {
        public double at(double depthMm) {
            return top + perMm * depthMm;
        }

        /** Where it is zero. */
        public double axisMm() {
            return -top / perMm;
        }
    }

    /** The ultimate state, seen from the pressed edge. */
    public record Ultimate(Strain strain, double concreteKN, double steelKN, double momentKNm) {}

    private record Forces(double normal, double moment) {
        Forces plus(double newtons, double leverMm) {
            return new Forces(normal + newtons, moment + newtons * leverMm);
        }
    }

    public double depthMm() {
        return layers.stream().mapToDouble(ConcreteLayer::heightMm).sum();
    }

    /** The integral of depth to this power over the concrete between two depths. */
    private double integral(int power, double fromMm, double toMm) {
        double sum = 0;
        double top = 0;
        for (ConcreteLayer layer : layers) {
            double from = Math.max(top, fromMm);
            top += layer.heightMm();
            double to = Math.min(top, toMm);
            if (to > from) {
                sum += layer.widthMm() * (Math.pow(to, power + 1) - Math.pow(from, power + 1)) / (power + 1);
            }
        }
        return sum;
    }

    public double areaMm2(double fromMm, double toMm) {
        return integral(0, fromMm, toMm);
    }

    public double areaMm2() {
        return areaMm2(0, depthMm());
    }

    public double centroidMm() {
        return integral(1, 0, depthMm()) / areaMm2();
    }

    /** Of the concrete alone. */
    public double inertiaMm4() {
        return integral(2, 0, depthMm()) - areaMm2() * Math.pow(centroidMm(), 2);
    }

    public double prestressKN() {
        return steel.stream().mapToDouble(Steel::forceKN).sum();
    }

    /** The statically determinate moment of the prestress. */
    public double prestressKNm() {
        double centroid = centroidMm();
        return steel.stream()
                .mapToDouble(one -> one.forceKN() * (centroid - one.depthMm()) / 1000)
                .sum();
    }

    /** Upside down, which turns hogging into sagging. */
    public BondedSection turned() {
        List<ConcreteLayer> reversed = new ArrayList<>(layers);
        Collections.reverse(reversed);
        double depth = depthMm();
        return new BondedSection(
                reversed,
                steel.stream()
                        .map(one -> new Steel(
                                one.areaMm2(), depth - one.depthMm(), one.modulusMPa(), one.yieldMPa(), one.forceKN()))
                        .toList(),
                modulusMPa);
    }

    /** State II: linear, and the concrete takes no tension. The prestress is part of the forces. */
    public Strain cracked(double normalKN, double momentKNm) {
        double depth = depthMm();
        double normal = 1e3 * normalKN;
        double moment = 1e6 * momentKNm / depth;
        // The forces turn as the strain does, and never lie a quarter turn or more from it.
        double before = Math.atan2(moment, normal) - Math.PI / 2;
        double beyond = before + Math.PI;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double angle = (before + beyond) / 2;
            Forces found = elastic(strain(angle, 1));
            if (normal * found.moment() / depth < moment * found.normal()) {
                before = angle;
            } else {
                beyond = angle;
            }
        }
        Forces unit = elastic(strain(before, 1));
        return strain(before, Math.hypot(normal, moment) / Math.hypot(unit.normal(), unit.moment() / depth));
    }

    private Strain strain(double angle, double size) {
        double perMm = size * Math.sin(angle) / depthMm();
        return new Strain(size * Math.cos(angle) - perMm * centroidMm(), perMm);
    }

    private Forces elastic(Strain strain) {
        double centroid = centroidMm();
        double axis = strain.perMm() == 0 ? Math.signum(-strain.top()) * depthMm() : strain.axisMm();
        double from = strain.perMm() < 0 ? axis : 0;
        double to = strain.perMm() < 0 ? depthMm() : axis;
        double force = modulusMPa * (strain.top() * integral(0, from, to) + strain.perMm() * integral(1, from, to));
        double aboutTop = modulusMPa * (strain.top() * integral(1, from, to) + strain.perMm() * integral(2, from, to));
        Forces forces = new Forces(force, aboutTop - force * centroid);
        for (Steel one : steel) {
            forces = forces.plus(one.areaMm2() * one.modulusMPa() * strain.at(one.depthMm()), one.depthMm() - centroid);
        }
        return forces;
    }

    /**
     * In sagging, when the top is pressed by 3.5 ‰ or the lowest steel is stretched by 5 ‰ beyond its prestrain.
     *
     * @return empty if no such state balances the normal force, as when all of the section is pressed or pulled
     */
    public Optional<Ultimate> ultimate(double normalKN, double strengthMPa) {
        double before = 0;
        double beyond = 2;
        if (excess(limit(before, strengthMPa), normalKN) < 0 || excess(limit(beyond, strengthMPa), normalKN) > 0) {
            return Optional.empty();
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double stage = (before + beyond) / 2;
            if (excess(limit(stage, strengthMPa), normalKN) > 0) {
                before = stage;
            } else {
                beyond = stage;
            }
        }
        return Optional.of(limit(before, strengthMPa));
    }

    private static double excess(Ultimate state, double normalKN) {
        return state.steelKN() - state.concreteKN() - normalKN;
    }

    /** From 0 to 1 the pressure at the top grows; from 1 to 2 the axis sinks to the bottom. */
    private Ultimate limit(double stage, double strengthMPa) {
        double lowest = steel.stream().mapToDouble(Steel::depthMm).max().orElse(depthMm());
        double top = -CRUSHING * Math.min(1, stage);
        double balanced = lowest * CRUSHING / (CRUSHING + GREATEST_STRETCH);
        Strain strain = new Strain(
                top,
                stage <= 1
                        ? (GREATEST_STRETCH - top) / lowest
                        : CRUSHING / (balanced + (stage - 1) * (depthMm() - balanced)));
        double centroid = centroidMm();
        double slice = strain.axisMm() / SLICES;
        Forces concrete = new Forces(0, 0);
        for (int index = 0; index < SLICES; index++) {
            double middle = (index + 0.5) * slice;
            double share = Math.min(1, -strain.at(middle) / PEAK);
            double area = areaMm2(index * slice, (index + 1) * slice);
            concrete = concrete.plus(-strengthMPa * share * (2 - share) * area, middle - centroid);
        }
        Forces pulled = new Forces(0, 0);
        for (Steel one : steel) {
            double most = one.areaMm2() * one.yieldMPa();
            double force = 1e3 * one.forceKN() + one.areaMm2() * one.modulusMPa() * strain.at(one.depthMm());
            pulled = pulled.plus(Math.max(-most, Math.min(most, force)), one.depthMm() - centroid);
        }
        return new Ultimate(
                strain, -concrete.normal() / 1e3, pulled.normal() / 1e3, (concrete.moment() + pulled.moment()) / 1e6);
    }
}
