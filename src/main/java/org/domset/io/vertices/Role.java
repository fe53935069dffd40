package org.domset.io.vertices;

import java.util.regex.Pattern;
import org.domset.io.table.ColumnNames;
import org.domset.io.values.Axis;

/** What the name of a column in a table of vertices says about it. The first are the surest ids. */
enum Role {
  ID("id|(node|vertex|element)(id)?|nodes|vertices|ids|osmid"),
  /** Such as "stop_id" and "Bus ID". */
  SOME_ID(""),
  /** A kind of thing that is often a vertex. As a cell, it may be a type. */
  THING("town|city|station|stop|site|place|bus|person|user|gene|protein|airport|code|key|nr|no"),
  LABEL("label"),
  NAME("(shared|display|full|node|vertex|stop|station|bus|town|city|site|user)?name"),
  COST("costs?|weights?|price"),
  COORDINATE(""),
  /** What pandas and R write above their row numbers. */
  INDEX(""),
  OTHER("");

  private static final Pattern ENDS_IN_ID = Pattern.compile(".*(\\P{L}[iI][dD]|\\p{Ll}I[dD])");

  private final Pattern names;

  Role(String names) {
    this.names = Pattern.compile(names);
  }

  static Role of(String name) {
    String plain = ColumnNames.plain(name);
    if (ColumnNames.isIndex(name)) {
      return INDEX;
    }
    for (Role role : values()) {
      if (role.names.matcher(plain).matches()) {
        return role;
      }
    }
    if (ENDS_IN_ID.matcher(name).matches()) {
      return SOME_ID;
    }
    return Axis.of(name) == Axis.NONE ? OTHER : COORDINATE;
  }
}
