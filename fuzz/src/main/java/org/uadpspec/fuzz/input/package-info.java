/** What the fuzzer sends: drafts of messages, and how they read once they are numbered. */
@NullMarked
package org.uadpspec.fuzz.input;

import org.jspecify.annotations.NullMarked;
