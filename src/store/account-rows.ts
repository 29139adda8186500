export type Role = 'admin' | 'operator';

export interface AccountRow {
  id: string;
  name: string;
  role: Role;
}

export interface SessionRow {
  id: 'current';
  accountId: string;
}
