/** The commands: they read arguments, call the other modules and print. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
