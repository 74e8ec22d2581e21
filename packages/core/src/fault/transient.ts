const TRANSIENT_STATUSES = [408, 425, 429, 502, 503, 504] as const;

export type TransientStatus = (typeof TRANSIENT_STATUSES)[number];

/** Whether a status asks the client to try again later. */
export function isTransientStatus(status: unknown): status is TransientStatus {
  return TRANSIENT_STATUSES.includes(status as TransientStatus);
}
