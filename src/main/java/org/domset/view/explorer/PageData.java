package org.domset.view.explorer;

import java.util.List;
import org.domset.view.graph.Mark;
import org.domset.view.graph.Stroke;
import org.jspecify.annotations.Nullable;

/**
 * All that the scripts know. The page numbers its own vertices, among which are the rows and
 * whatever the rules added.
 *
 * @param tally what the tally of a frame is called until the lifting
 * @param centre the vertex at which the page opens, if one was asked for
 * @param marks the looks that a vertex can have; the first is that of one which is absent
 * @param strokes the same for edges
 * @param removed how the present step shows an edge that it removed
 * @param added the same for one that it added
 * @param unit the distance of close neighbours in {@code x} and {@code y}
 * @param ends the two vertices of each edge
 * @param why for each vertex, pieces to join: texts, and numbers that stand for a frame's text
 */
@SuppressWarnings("ArrayRecordComponent") // written out once, and never compared
public record PageData(
    String title,
    String facts,
    List<String> notes,
    String tally,
    @Nullable Integer centre,
    List<Mark.Style> marks,
    List<Stroke.Style> strokes,
    Stroke.Style removed,
    Stroke.Style added,
    List<String> labels,
    int unit,
    int[] x,
    int[] y,
    int[] ends,
    List<List<Object>> why,
    List<Frame> frames) {}
