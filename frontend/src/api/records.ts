/** The server's records, as /openapi.json describes them. Times are RFC 3339 in UTC. */

import type { Role } from "../../client/index.ts";

export type { Role };

export type User = {
  id: number;
  username: string;
  email: string;
  name: string;
  role: Role;
  disabled: boolean;
  version: number;
  createdAt: string;
  updatedAt: string;
  lastLoginAt: string | null;
  invited: boolean;
  sample: boolean;
  totp: boolean;
  passkeys: number;
};

export type Session = {
  id: string;
  userId: number;
  username: string;
  browser: string;
  system: string;
  userAgent: string;
  address: string;
  amr: string[];
  remember: boolean;
  current: boolean;
  createdAt: string;
  lastUsedAt: string;
  expiresAt: string;
};

export type AuditEvent = {
  id: number;
  kind: string;
  createdAt: string;
  actorId: number | null;
  actorName: string;
  targetId: number | null;
  targetName: string;
  source: "web" | "api_key" | "cli" | "system";
  address: string;
  detail: string;
  changes: { field: string; from: string; to: string }[];
};

export type Day = { date: string; signIns: number; failures: number };

export type Stats = {
  users: number;
  disabledUsers: number;
  admins: number;
  sampleUsers: number;
  sessions: number;
  days: Day[];
  securityEvents: AuditEvent[];
};

export type Info = {
  version: string;
  publicUrl: string;
  minPasswordLength: number;
  requireSecondFactor: "" | "admins" | "all";
  demo: boolean;
  demoAccounts: { role: Role; username: string; password: string }[];
};

export type OneTimeLink = { url: string; expiresAt: string };

export type Passkey = { id: number; name: string; createdAt: string; lastUsedAt: string | null };

export type Factors = {
  totp: boolean;
  recoveryCodesLeft: number;
  required: boolean;
  passkeys: Passkey[];
};

export type ApiKey = {
  id: number;
  name: string;
  role: Role;
  createdAt: string;
  expiresAt: string;
  lastUsedAt: string | null;
};

export type ImportReport = {
  dryRun: boolean;
  rows: number;
  created: number;
  skipped: number;
  errorCount: number;
  errors: { line: number; column: string; message: string }[];
  existing: { line: number; username: string }[];
  unknownColumns: string[];
  notes: string[];
  preview: ({ line: number } & Pick<User, "username" | "email" | "name" | "role" | "disabled">)[];
};

export type ImportProgress = { phase: "checking" | "importing"; done: number; total: number };
