/** The commands: they read arguments, call the other modules and print. */
@NullMarked
package org.uadpspec.cli;

import org.jspecify.annotations.NullMarked;
