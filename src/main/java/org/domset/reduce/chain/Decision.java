package org.domset.reduce.chain;

import java.util.Optional;
import org.domset.reduce.Step;

/** Who took a vertex out of the choices, in a word and in sentences, and in which step. */
public record Decision(String by, String account, Optional<Step> step) {}
