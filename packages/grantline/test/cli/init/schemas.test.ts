// What `init` makes of a schema, as `--dry-run --json` tells it.
import { describe, expect, test } from "vitest";
import { HEADER } from "./apps.ts";
import { ofTeams, reportOn, run, schemaOf, tenantsIn } from "./schema-reports.ts";

describe("tenants", () => {
  test.each(["Team", "Space", "Project", "Kitchen"])(
    "a %s with seats is not passed over",
    async (name) => {
      const lines = ["User", name, `Seat: user User, place ${name}`, `Recipe: place ${name}`];
      expect(await reportOn(lines)).toContain(
        `--tenant-model ${name}  covers 3 models, with members in Seat`,
      );
      expect(tenantsIn(await reportOn(lines, "--no-tenant-field")).Recipe).toBeNull();
    },
  );

  test.each(["teamId", "space_id", "projectId"])("nor is a bare %s", async (field) => {
    expect(await reportOn(["User", `Recipe: ${field} String?`])).toContain(
      `--tenant-field ${field}`,
    );
  });

  test("each level is offered, with what it covers", async () => {
    const lines = [
      "User",
      "Org",
      "Kitchen: org Org",
      "Recipe: kitchen Kitchen",
      "Menu: kitchen Kitchen",
    ];
    expect(await reportOn(lines)).toMatch(/Org +covers 4 [^]*Kitchen +covers 3 /);
  });

  test("each model gets its surest path", async () => {
    const report = await ofTeams([
      "Recipe: team Team",
      "Step: recipe Recipe",
      "Photo: team? Team, step Step",
      "Draft: team? Team, user? User",
      "Tag: teamId String, name String, @@id([name, teamId])",
      "Transfer: source Team, team Team",
      "Setting: user User, lastTeam? Team",
      "Country",
    ]);
    expect(tenantsIn(report)).toEqual({
      User: null,
      Team: "id",
      Recipe: "teamId",
      Step: "recipe.teamId",
      Photo: "step.recipe.teamId",
      Draft: "teamId",
      Tag: "teamId",
      Transfer: "teamId",
      Setting: null,
    });
    expect(report.leftOut).toEqual([
      { model: "Country", reason: expect.stringContaining("tenant: null") },
    ]);
    expect(report.notes).toContain("The tenant of Transfer is teamId, and not sourceId.");
  });

  test("a model is not put under what it merely refers to, and is told what it lacks", async () => {
    const lines = [
      "User",
      "Team",
      "Site: team Team",
      "Visit: siteId String",
      "Banner: lastEditor User",
    ];
    const text = `${schemaOf([...lines, "Look: preview? Site"])}
      model Page {
        id String @id
        teamId String
        lookId String @unique
        look Look @relation(fields: [lookId], references: [id])
      }`.replace("model Look {", "$&\n page Page?");
    const { leftOut } = await run(HEADER + text, "--tenant-model", "Team");
    expect(leftOut.map(({ model, reason }) => `${model}: ${reason}`)).toEqual([
      expect.stringMatching(/^Visit: siteId would lead/),
      expect.stringMatching(/^Banner: nothing ties it/),
      expect.stringMatching(/^Look: its key is in Page/),
    ]);
  });

  test("what the catalog would refuse is left out, with what lies behind it", async () => {
    const lines = ["Day: team Team, at DateTime @id", "Recipe: team Team", "Step: recipe Recipe"];
    const { leftOut } = await ofTeams(lines, "--models", "Day", "Step", "Team");
    expect(leftOut).toEqual([
      { model: "Day", reason: expect.stringContaining(`needs "at", as String`) },
      { model: "Step", reason: expect.stringContaining("recipe.teamId, leads through") },
      { model: "User", reason: "--models does not name it" },
      { model: "Recipe", reason: "--models does not name it" },
    ]);
  });
});

describe("the table of members", () => {
  test("is told from other ties between a user and a team", async () => {
    const { roles } = await ofTeams([
      "Recipe: team Team",
      "RecipeMember: user User, team Team, recipe Recipe, role String",
      "MemberInvite: user User, team Team, role String",
      "Comment: user User, team Team",
      `TeamUser: invitedBy? User, user User, team Team, role String @default("VIEWER"), accepted Boolean, status String, expiresAt DateTime?`,
    ]);
    expect(roles).toEqual([
      {
        from: "TeamUser",
        user: "userId",
        tenant: "teamId",
        role: "role",
        names: {
          OWNER: "team-owner",
          ADMIN: "team-admin",
          MEMBER: "team-member",
          VIEWER: "team-viewer",
        },
        where: {
          accepted: true,
          status: { in: expect.arrayContaining(["active"]) },
          expiresAt: null,
        },
      },
    ]);
  });

  test("is asked for where two fit", async () => {
    const lines = ["Seat: user User, team Team", "Member: user User, team Team"];
    expect(await ofTeams(lines)).toMatchObject({
      roles: [],
      question: expect.stringMatching(/--members-model Seat[^]*--members-model Member/),
    });
    expect((await ofTeams(lines, "--members-model", "Member")).roles).toMatchObject([
      { from: "Member", role: { fixed: "member" } },
    ]);
  });

  test("makes the users no team's own, whatever column they have", async () => {
    const lines = ["User: team Team", "Team"];
    const flags = ["--tenant-model", "Team"];
    expect(tenantsIn(await reportOn(lines, ...flags)).User).toBe("teamId");
    expect(
      tenantsIn(await reportOn([...lines, "Seat: user User, team Team"], ...flags)).User,
    ).toBeNull();
  });
});

test("what may be a secret cannot leave the server, and a fact about one can", async () => {
  const secret =
    `credentials Json, inviteCode String, pin Int, licenseKey String, access_token String,
    hashedKey String, apikey String, twoFactorBackupCodes String, webhookUrl String, clientSecret Bytes,
    connectionString String, shareId String, headers Json`.replace(/\s+/g, " ");
  const plain = `apiKeyId String, tokenizerName String, askForPassword Boolean, inputTokens Int,
    countryCode String, statusCode Int, publicKey String, tokenExpiresAt DateTime, hashtag String,
    keywords String`.replace(/\s+/g, " ");
  const { resources, leftOut } = await reportOn([
    `Hookup: ${secret}, ${plain}`,
    "Option: key String, value String",
    "Secret: key String, value String",
    "WebhookCall: url String, requestBody Json, event String",
    "Ticket: token String @id",
  ]);
  const plainNames = plain.split(", ").map((it) => it.split(" ")[0]);
  expect(resources.map(({ fields }) => fields)).toEqual([
    ["id", ...plainNames],
    ["id", "key", "value"],
    ["id", "key"],
    ["id", "event"],
  ]);
  expect(leftOut).toEqual([{ model: "Ticket", reason: 'its key "token" may be a secret' }]);
});

test("tables for signing in stay out, and an app's own of those names stay in", async () => {
  const ofSignIn = [
    "PasswordResetToken",
    "OAuthCode",
    "verification_tokens",
    "Passkey",
    "TwoFactor",
  ];
  const { leftOut } = await reportOn([
    ...ofSignIn,
    "Account: provider String",
    "Session: expires DateTime, userId String",
  ]);
  expect(leftOut.map(({ model }) => model)).toEqual([...ofSignIn, "Account", "Session"]);
  expect((await reportOn(["Account: balance Int", "Session: expiresAt DateTime"])).leftOut).toEqual(
    [],
  );
});

test("a schema of Prisma 6 is read, with features that have since gone", async () => {
  const { resources } = await run(`generator client {
      provider = "prisma-client-js"
      previewFeatures = ["driverAdapters", "postgresqlExtensions", "neverHeardOf"]
    }
    datasource db {
      provider  = "postgresql"
      url       = env("DATABASE_URL")
      directUrl = env("DIRECT_URL")
      extensions = [citext]
    }
    ${schemaOf(["User"])}`);
  expect(resources).toMatchObject([{ name: "users", model: "User", fields: ["id"] }]);
});
