package org.domset.notebook;

import org.domset.notebook.help.Page;

/** What {@link Domset#help} says. It shows itself in a notebook; elsewhere, print it. */
public final class Help {
  private final Page page;

  Help(Page page) {
    this.page = page;
  }

  String html() {
    return page.html();
  }

  @Override
  public String toString() {
    return page.text();
  }
}
