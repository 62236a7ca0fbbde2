package org.uadpspec.spec.message;

import org.uadpspec.spec.value.Value;

/** The ActionHeader. Bit 0 of its flags marks a request; bits 1 to 4 announce the members. */
public record ActionHeader(
    int flags,
    Value.Text responseAddress,
    Value.Text correlationData,
    Value.Variant requestorId,
    double timeoutHint) {}
