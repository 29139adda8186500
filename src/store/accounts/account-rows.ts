export type Role = 'operator' | 'admin';

export interface Account {
  id: string;
  name: string;
  role: Role;
}

/** What is kept of a password or recovery code. Salt and hash are hexadecimal. */
export interface Secret {
  salt: string;
  iterations: number;
  hash: string;
}

export interface AccountRow extends Account {
  /** The name without case, spacing or Unicode form. */
  key: string;
  password: Secret;
}

/** Times are milliseconds since 1970. */
export interface SessionRow {
  id: 'current';
  accountId: string;
  /** The last sign of life, a running station included. */
  activeAt: number;
  /** The last sign of a person. Null once an admin's rights have lapsed. */
  attendedAt: number | null;
}

/** The failed tries at one secret, and the time of the last. */
export interface RetryRow {
  key: string;
  failures: number;
  at: number;
}
