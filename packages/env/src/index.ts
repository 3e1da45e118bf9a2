import { z } from "zod";

const httpUrl = z.url({ protocol: /^https?$/, error: "must be an http:// or https:// URL" });

const postgresUrl = z.url({ protocol: /^postgres(ql)?$/, error: "must be a postgresql:// URL" });

const claimMappings = z.array(
  z.strictObject({
    claim: z.string().min(1),
    value: z.string().min(1),
    role: z.string().min(1),
    // Required, because a forgotten tenant would grant the role in every workspace.
    tenant: z.string().min(1).nullable(),
  }),
);

const json = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue("must be JSON");
    return z.NEVER;
  }
});

const port = "must be a number from 1 to 65535";
const share = "must be a number from 0 to 1";
const days = "must be a number above 0";

const variables = z.object({
  PORT: z.coerce.number(port).int(port).min(1, port).max(65_535, port).default(3000),
  REST_PORT: z.coerce.number(port).int(port).min(1, port).max(65_535, port).default(3010),
  LISTEN_HOST: z.union([z.ipv4(), z.ipv6()], "must be an IP address").optional(),
  DATA_FOLDER: z.string().default(".data"),
  DATABASE_URL: postgresUrl.optional(),
  DATABASE_DIRECT_URL: postgresUrl.optional(),
  NEXTAUTH_SECRET: z.string().min(32, "must have 32 characters or more").optional(),
  NEXTAUTH_URL: httpUrl.optional(),
  DEMO_PASSWORD: z.string().max(200, "can have 200 characters").optional(),
  GITHUB_ID: z.string().optional(),
  GITHUB_SECRET: z.string().optional(),
  GITHUB_ENTERPRISE_URL: httpUrl.optional(),
  OIDC_ISSUER: httpUrl.optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default("single sign-on"),
  OIDC_SCOPE: z.string().default("openid email profile"),
  OIDC_ROLES: json.pipe(claimMappings).default([]),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  AUDIT_ALLOWED_READS: z.coerce.number(share).min(0, share).max(1, share).optional(),
  AUDIT_RETENTION_DAYS: z.coerce.number(days).positive(days).optional(),
  GRANTLINE_VERIFY: z.stringbool({ error: "must be true or false" }).optional(),
  /** The password of the demo accounts. Only the launcher sets it, for its own database. */
  GRANTLINE_DEMO: z.string().optional(),
});

export type Env = z.output<typeof variables>;
export type ServerEnv = Env & { DATABASE_URL: string; NEXTAUTH_SECRET: string };

type Name = keyof Env;
type Source = Record<string, string | undefined>;

const TOGETHER: Name[][] = [
  ["GITHUB_ID", "GITHUB_SECRET"],
  ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"],
];

/** Validates the environment, and throws one error that names every fault. Empty means unset. */
export function readEnv(source: Source, required: readonly Name[] = []): Env {
  const given: Source = Object.fromEntries(Object.entries(source).filter(([, value]) => value));
  given.NEXTAUTH_SECRET ??= given.AUTH_SECRET;
  const { data, error } = variables.safeParse(given);
  const faults = [
    ...(error?.issues ?? []).map(({ path, message }) => `${path.join(".")}: ${message}`),
    ...required.filter((name) => !given[name]).map((name) => `${name}: ${howToSet(name)}`),
    ...(given.DATABASE_DIRECT_URL && !given.DATABASE_URL
      ? ["DATABASE_URL: is needed with DATABASE_DIRECT_URL"]
      : []),
    ...TOGETHER.flatMap((names) => {
      const set = names.find((name) => given[name]);
      return names
        .filter((name) => set && !given[name])
        .map((name) => `${name}: is needed with ${set}`);
    }),
  ];
  if (data && faults.length === 0) return data;
  throw new Error(`The environment is not valid:\n${faults.map((it) => `  ${it}`).join("\n")}`);
}

function howToSet(name: Name): string {
  return name === "NEXTAUTH_SECRET"
    ? 'is needed with DATABASE_URL. Make one with "openssl rand -base64 32"'
    : "is needed";
}

let cached: ServerEnv | undefined;

/** The running server's environment. It is read on first use, so a build needs none. */
export function serverEnv(): ServerEnv {
  return (cached ??= readEnv(process.env, ["DATABASE_URL", "NEXTAUTH_SECRET"]) as ServerEnv);
}
