import { DefaultFailureConverter } from '@temporalio/common';

/** Moves a failure's message and stack into a payload. Only payloads pass through the codec that encrypts them. */
export const failureConverter = new DefaultFailureConverter({ encodeCommonAttributes: true });
