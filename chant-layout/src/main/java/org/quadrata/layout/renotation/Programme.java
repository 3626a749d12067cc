package org.quadrata.layout.renotation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A quadratic programme over the distances between a row of symbols. Only this class loads ojAlgo. */
final class Programme {
    /** The solver's last digits are noise, and must not reach the output. */
    private static final double GRAIN = 1e-4;

    static {
        // Without this ojAlgo prints a notice to standard output, where the picture may be going.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private final List<Soft> soft;
    private final List<Bound> bounds = new ArrayList<>();

    /** Draws the distance from one symbol to the next toward a length. */
    record Soft(double length, double weight) {}

    /** Holds the distance between two symbols, counted from 0, within limits; either may be infinite. */
    record Bound(int from, int to, double least, double most) {}

    Programme(List<Soft> soft) {
        this.soft = soft;
    }

    void add(Bound bound) {
        bounds.add(bound);
    }

    /** Where each symbol stands from the first, or null if the bounds contradict each other. */
    double @Nullable [] solve() {
        double[] places = new double[soft.size() + 1];
        Optimisation.Result result = bounds.isEmpty() ? null : model().minimise();
        if (result != null && !result.getState().isFeasible()) {
            return null;
        }
        for (int i = 0; i < soft.size(); i++) {
            places[i + 1] = places[i] + soft.get(i).length() + (result == null ? 0 : result.doubleValue(i));
        }
        for (int i = 0; i < places.length; i++) {
            places[i] = Math.rint(places[i] / GRAIN) * GRAIN;
        }
        return places;
    }

    /** The variables are the departures from the soft lengths, so the objective is a plain weighted sum of squares. */
    private ExpressionsBasedModel model() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Expression objective = model.addExpression().weight(1);
        List<Variable> departures = new ArrayList<>();
        for (Soft edge : soft) {
            Variable departure = model.addVariable();
            objective.set(departure, departure, edge.weight());
            departures.add(departure);
        }
        for (Bound bound : bounds) {
            Expression distance = model.addExpression();
            double wanted = 0;
            for (int i = bound.from(); i < bound.to(); i++) {
                distance.set(departures.get(i), 1);
                wanted += soft.get(i).length();
            }
            if (Double.isFinite(bound.least())) {
                distance.lower(bound.least() - wanted);
            }
            if (Double.isFinite(bound.most())) {
                distance.upper(bound.most() - wanted);
            }
        }
        return model;
    }
}
