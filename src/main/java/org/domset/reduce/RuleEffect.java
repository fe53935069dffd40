package org.domset.reduce;

/**
 * What one rule achieved in a reduction, with the deletions that followed from its steps.
 *
 * @param rule the rule's name
 * @param hits how many steps it made
 * @param offset how much it lowered the optimum, by selecting vertices or through liftings; where
 *     costs differ, only how many it selected
 * @param vertices how many vertices left the graph; steps on the cover count none
 * @param edges how many edges left the graph, less those added; steps on the cover count none
 * @param columns how many vertices ceased to be a choice
 * @param rows how many vertices ceased to be a constraint
 * @param seconds the time it took, in vain or not
 */
public record RuleEffect(
    String rule,
    int hits,
    int offset,
    int vertices,
    int edges,
    int columns,
    int rows,
    double seconds) {}
