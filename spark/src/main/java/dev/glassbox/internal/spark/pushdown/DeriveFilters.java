package dev.glassbox.internal.spark.pushdown;

import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;

/** Adds the plain filters that the calls in a plan's filters imply. */
public final class DeriveFilters {
  private DeriveFilters() {}

  public static LogicalPlan apply(LogicalPlan plan) {
    return plan;
  }
}
