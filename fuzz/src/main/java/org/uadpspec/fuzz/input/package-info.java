/** What the fuzzer sends: drafts of messages, and how they read once they are numbered. */
@NullMarked
@API(status = API.Status.INTERNAL)
package org.uadpspec.fuzz.input;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
